package io.fixvenue.acceptor.session;

import io.fixvenue.acceptor.SessionStatus;
import io.fixvenue.acceptor.dialect.Dialect;
import io.fixvenue.acceptor.journal.SavedSession;
import io.fixvenue.acceptor.quickfixj.SessionKey;
import io.fixvenue.core.order.Sender;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import quickfix.Message;

/**
 * A FIX session as it outlives connections and restarts. A report for a firm that is away takes its number and waits in
 * the store for the ResendRequest. Each Logon gets a new QuickFIX/J {@code Session} over that store, so nothing that is
 * left of one connection can reach the next.
 */
public final class FixSession {
    private final Gateway gateway;
    private final FixSessions sessions;
    private final Sender sender;
    private final Dialect dialect;
    private final SessionStore store;
    private final UnreadReports unread;
    private final KeptNumbers keptNumbers;
    private SessionKey key;
    /** False for a session that a tester set up, until a Logon gives it a SenderSubID or none. */
    private boolean claimed;

    private Map<Integer, String> mirrored = Map.of();
    private String mirroredText = "";
    private boolean unsaved;
    private @Nullable Protocol protocol;

    FixSession(Gateway gateway, FixSessions sessions, SavedSession saved, Dialect dialect) {
        this.gateway = gateway;
        this.sessions = sessions;
        this.dialect = dialect;
        String subId = saved.subId();
        claimed = subId != null;
        key = new SessionKey(saved.beginString(), saved.firm(), subId == null ? "" : subId, saved.venueCompId());
        sender = new Sender(saved.firm(), saved.name());
        store = new SessionStore(this, sessions.storage(), saved.sent(), saved.createdMillis());
        store.setNextTargetMsgSeqNum(saved.nextIn());
        store.setNextSenderMsgSeqNum(saved.nextOut());
        unread = new UnreadReports(saved.waiting());
        keptNumbers = new KeptNumbers(store);
        Map<Integer, String> header = new TreeMap<>();
        Pattern.compile("(\\d+)=([^\001]+)")
                .matcher(saved.mirroredHeader())
                .results()
                .forEach(field -> header.put(Integer.valueOf(field.group(1)), field.group(2)));
        mirror(header);
    }

    /** Sends an application message, or stores it if the firm is away. The firm's faults act on the way. */
    public void send(Message message) {
        Protocol current = protocol();
        if (current.takesReports()) {
            current.output().report(message);
        } else {
            store.setNextSenderMsgSeqNum(unread.add(store.getNextSenderMsgSeqNum()));
            current.output().store(message);
        }
    }

    public SessionKey key() {
        return key;
    }

    /** Such as {@code FIX.4.2:OMS1->EDGX}. Orders carry it, so it never changes. */
    public String name() {
        return sender.port();
    }

    public Sender sender() {
        return sender;
    }

    public Dialect dialect() {
        return dialect;
    }

    public SessionStatus status() {
        Protocol live = live();
        return new SessionStatus(
                name(),
                key.firm(),
                key.subId(),
                key.beginString(),
                key.venueCompId(),
                live != null,
                live == null ? null : live.connection().remoteAddress(),
                live == null ? 0 : live.heartbeatSeconds(),
                store.getNextTargetMsgSeqNum(),
                store.getNextSenderMsgSeqNum());
    }

    public SavedSession saved() {
        return new SavedSession(
                name(),
                key.beginString(),
                key.firm(),
                claimed ? key.subId() : null,
                key.venueCompId(),
                mirroredText,
                store.getNextTargetMsgSeqNum(),
                store.getNextSenderMsgSeqNum(),
                store.createdMillis(),
                store.sent(),
                unread.waiting());
    }

    SessionStore store() {
        return store;
    }

    UnreadReports unread() {
        return unread;
    }

    KeptNumbers keptNumbers() {
        return keptNumbers;
    }

    boolean answersTo(SessionKey named) {
        return key.beginString().equals(named.beginString())
                && key.venueCompId().equals(named.venueCompId())
                && (!claimed || key.subId().equals(named.subId()));
    }

    /** Binds the session to a connection whose Logon has passed the gate. */
    Protocol connect(Connection connection, SessionKey named, Message logon) {
        key = named;
        claimed = true;
        mirror(dialect.mirroredHeader(logon));
        protocol = new Protocol(gateway, this, connection, logon);
        return protocol;
    }

    void disconnect() {
        protocol = null;
    }

    /** Null while the firm is away. */
    @Nullable
    Protocol live() {
        return protocol != null && protocol.isConnected() ? protocol : null;
    }

    /** Adds the fields that are mirrored from the Logon, where the message has none of its own, and cuts its Text. */
    void finish(Message message) {
        for (Map.Entry<Integer, String> field : mirrored.entrySet()) {
            if (!message.getHeader().isSetField(field.getKey())) {
                message.getHeader().setString(field.getKey(), field.getValue());
            }
        }
        dialect.limitText(message);
    }

    void note(boolean inbound, String frame) {
        gateway.note(key, name(), dialect, inbound, frame, true);
    }

    public void info(String what) {
        gateway.log().info(name(), what);
        gateway.files().event(key.sessionId(), what);
    }

    public void warn(String what) {
        gateway.log().warn(name(), what);
        gateway.files().event(key.sessionId(), what);
    }

    void wasReset() {
        int discarded = unread.reset();
        if (discarded > 0) {
            warn("the reset of its sequence numbers discarded " + discarded + " reports that it had not been sent");
        }
        keptNumbers.stopAdopting();
        changed();
    }

    void changed() {
        if (!unsaved) {
            unsaved = true;
            sessions.changed(this);
        }
    }

    void wasSaved() {
        unsaved = false;
    }

    private Protocol protocol() {
        if (protocol == null) {
            protocol = new Protocol(gateway, this, null, null);
        }
        return protocol;
    }

    private void mirror(Map<Integer, String> header) {
        mirrored = new TreeMap<>(header);
        StringBuilder text = new StringBuilder();
        mirrored.forEach(
                (tag, value) -> text.append(tag).append('=').append(value).append('\001'));
        mirroredText = text.toString();
        changed();
    }
}
