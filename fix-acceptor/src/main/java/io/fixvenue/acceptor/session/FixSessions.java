package io.fixvenue.acceptor.session;

import io.fixvenue.acceptor.Fault;
import io.fixvenue.acceptor.dialect.Dialect;
import io.fixvenue.acceptor.journal.SavedSession;
import io.fixvenue.acceptor.journal.Storage;
import io.fixvenue.acceptor.quickfixj.Fields;
import io.fixvenue.acceptor.quickfixj.SessionKey;
import io.fixvenue.acceptor.quickfixj.VerbatimMessage;
import io.fixvenue.config.Settings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import quickfix.Message;

/** Every FIX session that has logged on, and what a tester or the clock does to them. */
public final class FixSessions {
    private final Map<String, FixSession> byName = new LinkedHashMap<>();
    private final Map<String, List<FixSession>> byFirm = new HashMap<>();
    private final List<FixSession> changed = new ArrayList<>();
    private final Gateway gateway;
    private final Storage storage;
    /** The venue knows nothing of what any firm sent before this. */
    private long beganMillis = System.currentTimeMillis();

    public FixSessions(Gateway gateway, Storage storage) {
        this.gateway = gateway;
        this.storage = storage;
    }

    public @Nullable FixSession find(String name) {
        return byName.get(name);
    }

    public Collection<FixSession> all() {
        return byName.values();
    }

    public List<FixSession> of(String firm) {
        return byFirm.getOrDefault(firm, List.of());
    }

    /** Adds a session from the journal. */
    public void restore(SavedSession saved) {
        add(saved, Objects.requireNonNullElse(saved.subId(), "")).unread().inDoubt(true);
    }

    /** A firm that has no session yet is given one in the venue's own dialect. */
    public void setSequence(String firm, @Nullable Integer nextIn, @Nullable Integer nextOut) {
        checkNumbers(nextIn, nextOut);
        if (of(firm).isEmpty()) {
            LogonGate.checkListed(gateway.settings(), SessionKey.checkFirm(firm));
            open(new SessionKey("FIX.4.2", firm, "", gateway.settings().compId()));
        }
        of(firm).forEach(session -> setNumbers(session, nextIn, nextOut));
    }

    public void setSessionSequence(String name, @Nullable Integer nextIn, @Nullable Integer nextOut) {
        checkNumbers(nextIn, nextOut);
        FixSession session = find(name);
        if (session == null) {
            throw new IllegalArgumentException("there is no FIX session " + name);
        }
        setNumbers(session, nextIn, nextOut);
    }

    private static void checkNumbers(@Nullable Integer nextIn, @Nullable Integer nextOut) {
        for (Integer number : new Integer[] {nextIn, nextOut}) {
            if (number != null && (number < 1 || number > Fields.HIGHEST_NUMBER)) {
                throw new IllegalArgumentException(
                        "a sequence number is 1 to " + Fields.HIGHEST_NUMBER + ", not " + number);
            }
        }
    }

    private static void setNumbers(FixSession session, @Nullable Integer nextIn, @Nullable Integer nextOut) {
        SessionStore store = session.store();
        store.setNextTargetMsgSeqNum(nextIn != null ? nextIn : store.getNextTargetMsgSeqNum());
        store.setNextSenderMsgSeqNum(nextOut != null ? nextOut : store.getNextSenderMsgSeqNum());
        session.keptNumbers().stopAdopting();
    }

    /** Sends a message on each of the firm's logged-on sessions. No fault acts on a session message. */
    public void send(String firm, String msgType, List<Map.Entry<Integer, String>> fields) {
        List<Protocol> connected = live(of(firm));
        if (connected.isEmpty()) {
            throw new IllegalArgumentException(firm + " is not logged on");
        }
        for (Protocol protocol : connected) {
            Message message =
                    new VerbatimMessage(msgType, fields, protocol.session().dialect());
            if (message.isAdmin()) {
                protocol.send(message);
            } else {
                protocol.session().send(message);
            }
        }
    }

    /** Spends the firm's faults that act at once, if it is logged on. */
    public void strike(String firm) {
        List<Protocol> connected = live(of(firm));
        Faults faults = gateway.faults();
        if (connected.isEmpty()) {
            return;
        }
        Fault skip = faults.remove(firm, Fault.Kind.SKIP_SEQUENCE);
        if (skip != null) {
            connected.forEach(protocol -> protocol.output().skip(skip.amount()));
        }
        Fault logout = faults.remove(firm, Fault.Kind.LOGOUT);
        if (logout != null) {
            String text = logout.text().isEmpty() ? "the venue is logging this session out" : logout.text();
            connected.forEach(protocol -> protocol.askToLogOut(text));
        }
        Fault drop = faults.get(firm, Fault.Kind.DROP);
        if (drop != null && drop.amount() == 0) {
            faults.remove(firm, Fault.Kind.DROP);
            connected.forEach(protocol -> protocol.output().drop());
        }
    }

    /** Sends at once what a delay was holding for firms that have none. */
    public void releaseDelayed() {
        for (Protocol protocol : live(all())) {
            if (gateway.faults().get(protocol.session().key().firm(), Fault.Kind.DELAY) == null) {
                protocol.connection().outbox().releaseDelayed();
            }
        }
    }

    public void logOutAll(String why) {
        live(all()).forEach(protocol -> protocol.logOut(why));
    }

    public void resetAll() {
        logOutAll("daily reset: log on again with MsgSeqNum 1");
        all().forEach(session -> session.store().reset());
    }

    public void forgetAll() {
        logOutAll("the venue has forgotten its sessions: log on again with MsgSeqNum 1");
        gateway.batches().runPostponed();
        all().forEach(session -> session.store().sent().discard());
        byName.clear();
        byFirm.clear();
        beganMillis = System.currentTimeMillis();
    }

    /** Gives the sessions that have changed since the last call. */
    public void drainChanges(Consumer<FixSession> sink) {
        for (FixSession session : changed) {
            session.wasSaved();
            if (find(session.name()) == session) {
                sink.accept(session);
            }
        }
        changed.clear();
    }

    @Nullable
    FixSession find(SessionKey key) {
        return of(key.firm()).stream()
                .filter(session -> session.answersTo(key))
                .findFirst()
                .orElse(null);
    }

    /**
     * Makes a session. A firm's first in each dialect has the plain name, and its others add their SenderSubID.
     *
     * @throws IllegalArgumentException if there are too many
     */
    FixSession open(SessionKey key) {
        Settings settings = gateway.settings();
        int most = settings.limits().firms();
        boolean listed = !settings.firms().isEmpty() || settings.dropCopies().containsKey(key.firm());
        if (!listed && byFirm.size() >= most && !byFirm.containsKey(key.firm())) {
            throw new IllegalArgumentException("the venue knows " + most + " firms already, which is limits.firms");
        }
        String suffix = "";
        while (byName.containsKey(key.name(suffix))) {
            suffix += "/" + key.subId();
        }
        if (!suffix.isEmpty() && byName.size() - byFirm.size() >= 4L * Math.max(most, 250)) {
            throw new IllegalArgumentException("the firms have too many SenderSubIDs for limits.firms");
        }
        FixSession session = add(
                new SavedSession(
                        key.name(suffix),
                        key.beginString(),
                        key.firm(),
                        null,
                        key.venueCompId(),
                        "",
                        1,
                        1,
                        beganMillis,
                        storage.newSentMessages(),
                        SavedSession.Waiting.NONE),
                key.subId());
        if (!settings.strict()) {
            session.keptNumbers().startAdopting();
        }
        return session;
    }

    void changed(FixSession session) {
        changed.add(session);
    }

    Storage storage() {
        return storage;
    }

    private FixSession add(SavedSession saved, String subId) {
        Dialect dialect = gateway.quickFix()
                .dialect(new SessionKey(saved.beginString(), saved.firm(), subId, saved.venueCompId()))
                .orElseThrow();
        FixSession session = new FixSession(gateway, this, saved, dialect);
        byName.put(saved.name(), session);
        byFirm.computeIfAbsent(saved.firm(), firm -> new ArrayList<>()).add(session);
        return session;
    }

    private static List<Protocol> live(Collection<FixSession> sessions) {
        return sessions.stream().map(FixSession::live).filter(Objects::nonNull).toList();
    }
}
