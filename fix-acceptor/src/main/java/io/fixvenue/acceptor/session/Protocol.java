package io.fixvenue.acceptor.session;

import io.fixvenue.acceptor.SessionStatus;
import io.fixvenue.acceptor.VenueException;
import io.fixvenue.acceptor.batch.TimerThread;
import io.fixvenue.acceptor.quickfixj.CheckSums;
import io.fixvenue.acceptor.quickfixj.Fields;
import io.fixvenue.acceptor.quickfixj.Received;
import io.fixvenue.acceptor.quickfixj.ResendRequests;
import io.fixvenue.acceptor.quickfixj.Unparsable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import quickfix.Message;
import quickfix.Session;
import quickfix.field.GapFillFlag;
import quickfix.field.HeartBtInt;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.NextExpectedMsgSeqNum;
import quickfix.field.PossDupFlag;
import quickfix.field.Text;

/**
 * One QuickFIX/J {@code Session}, from a Logon to the end of its connection, and what the venue asks of it. One without
 * a connection numbers and stores the reports for a firm that is away.
 */
final class Protocol {
    static final String NEEDS_NUMBER = "MsgSeqNum(34) must be 1 to " + Fields.HIGHEST_NUMBER;

    private final Gateway gateway;
    private final FixSession session;
    private final SessionStore store;
    private final @Nullable Connection connection;
    private final int heartbeatSeconds;
    private final int logonNumber;
    private final GapLimit gap;
    private final Output output;
    private final Session quickFix;

    private boolean loggedOn;
    private boolean ended;
    private long logoutDeadline = Long.MAX_VALUE;
    private String ending = "";

    Protocol(Gateway gateway, FixSession session, @Nullable Connection connection, @Nullable Message logon) {
        this.gateway = gateway;
        this.session = session;
        this.store = session.store();
        this.connection = connection;
        heartbeatSeconds = logon == null ? 0 : Fields.number(logon, HeartBtInt.FIELD);
        logonNumber = logon == null ? 0 : Fields.number(logon.getHeader(), MsgSeqNum.FIELD);
        gap = new GapLimit(this, gateway.settings().limits(), gateway.gaps());
        output = new Output(gateway.faults(), this);
        boolean nextExpected = logon != null && logon.isSetField(NextExpectedMsgSeqNum.FIELD);
        Callbacks callbacks = new Callbacks(gateway, this);
        quickFix = gateway.quickFix()
                .create(session.key(), session.dialect(), callbacks, id -> store, id -> callbacks, nextExpected);
    }

    FixSession session() {
        return session;
    }

    Session quickFix() {
        return quickFix;
    }

    GapLimit gap() {
        return gap;
    }

    Output output() {
        return output;
    }

    Connection connection() {
        return Objects.requireNonNull(connection);
    }

    boolean isConnected() {
        return connection != null;
    }

    boolean hasEnded() {
        return ended;
    }

    boolean takesReports() {
        return loggedOn && !ended && logoutDeadline == Long.MAX_VALUE;
    }

    int heartbeatSeconds() {
        return heartbeatSeconds;
    }

    /** Ends the session if the frame has another BeginString, for which QuickFIX/J would look for a dictionary. */
    boolean hasItsVersion(String frame) {
        String version = session.key().beginString();
        if (frame.startsWith(version, 2) && frame.charAt(2 + version.length()) == '\001') {
            return true;
        }
        if (hasRightCheckSum(frame)) {
            store.incrNextTargetMsgSeqNum();
            logOut("Incorrect BeginString: the session's is " + version);
        }
        return false;
    }

    /** Has QuickFIX/J process a message that it has parsed. */
    void receive(Received message) {
        Message.Header header = message.getHeader();
        String type = Fields.type(message);
        int number = Fields.number(header, MsgSeqNum.FIELD);
        boolean resets = type.equals(MsgType.SEQUENCE_RESET) && !Fields.isYes(message, GapFillFlag.FIELD);
        if (type.equals(MsgType.LOGON)) {
            quickFix.setResponder(output);
        }
        // QuickFIX/J stops at a malformed field, before it has checked the CheckSum.
        if (message.getException() != null
                && quickFix.isValidateChecksum()
                && !hasRightCheckSum(message.toRawString())) {
            return;
        }
        message.mendHeader(session.key());
        if (gateway.settings().strict() && message.getException() == null) {
            message.checkStrictly(session.dialect());
        }
        int expected = store.getNextTargetMsgSeqNum();
        if (number < (resets ? 0 : 1)) {
            logOut((header.isSetField(MsgSeqNum.FIELD) ? "" : "Received message without MsgSeqNum: ") + NEEDS_NUMBER);
        } else if (number <= expected || resets || gap.admit(number, message)) {
            if (number < expected && message.isApp() && Fields.isYes(header, PossDupFlag.FIELD)) {
                session.info(
                        "ignored message " + number + ", a PossDup of one that it has had" + Fields.naming(message));
            }
            next(message);
            gap.afterMessage(resets ? 0 : number, message);
        }
        if (type.equals(MsgType.LOGON) && !loggedOn && !ended) {
            logOut("MsgSeqNum too low, expecting " + expected + " but received " + number);
        }
    }

    /**
     * Takes a frame that QuickFIX/J could not parse. One that arrived intact would only be sent again as it is, so it gets a
     * Reject if its fault can be named.
     */
    void garbled(String frame, String why) {
        Received intact = loggedOn ? Unparsable.read(frame, session.dialect()) : null;
        if (intact != null) {
            receive(intact);
        } else {
            session.warn("ignored a garbled message: " + why);
        }
    }

    /** Has QuickFIX/J resend the first part of a range. Returns the last number that it covered. */
    int resendPart(int from, int to) {
        int end = store.endOfPart(from, to);
        Message request = ResendRequests.of(session.key(), store.getNextTargetMsgSeqNum(), from, end);
        store.resending(true);
        try {
            next(request);
        } finally {
            store.resending(false);
        }
        session.unread().resentThrough(end);
        session.changed();
        return end;
    }

    void tick(long now) {
        if (now >= logoutDeadline) {
            end();
        } else {
            runTimers();
        }
    }

    void send(Message message) {
        quickFix.send(message);
    }

    /** Sends a Logout, and gives the firm LogoutTimeout to answer. */
    void askToLogOut(String why) {
        quickFix.logout(why);
        runTimers();
    }

    /** Sends a Logout, and waits for nothing. */
    void logOut(String why) {
        if (!ended && logoutDeadline == Long.MAX_VALUE) {
            Message logout = Fields.message(MsgType.LOGOUT);
            logout.setString(Text.FIELD, Fields.printable(why));
            quickFix.setResponder(output);
            quickFix.send(logout);
        }
        end(why);
    }

    /** Ends for the reason that {@link #willEnd} was given. */
    void end() {
        end(ending);
    }

    /** The firm's orders may be cancelled for it, but only after the running command. */
    void end(String why) {
        if (ended || connection == null) {
            return;
        }
        retire();
        session.disconnect();
        connection.end();
        gateway.batches().postpone(() -> disconnectQuickFix(why));
        if (!loggedOn) {
            session.warn("Logon from " + connection().remoteAddress() + " refused: " + why);
            return;
        }
        session.info("logged out: " + why);
        session.unread().inDoubt(why.startsWith("Timed out"));
        if (session.keptNumbers().disconnected()) {
            session.warn("it left without accepting the venue's MsgSeqNum, so the next Logon is numbered "
                    + store.getNextSenderMsgSeqNum() + "; " + KeptNumbers.ADVICE);
        }
        SessionStatus status = session.status();
        gateway.listeners().tell(listener -> listener.onLogout(status, why));
        gateway.batches().postpone(() -> connection.handler().disconnected(session));
    }

    /** Makes way for the protocol of a Logon that resets the numbers on the same connection. */
    void handOverTo(Protocol next) {
        retire();
        next.loggedOn = loggedOn;
    }

    /** QuickFIX/J or the firm has said why the connection is about to end. */
    void willEnd(String why) {
        ending = ending.isEmpty() ? why : ending;
    }

    /** QuickFIX/J is about to send a Logon. */
    void loggingOn() {
        if (!loggedOn) {
            loggedOn = true;
            session.info("logged on from " + connection().remoteAddress());
            gateway.batches().postpone(() -> {
                SessionStatus status = session.status();
                gateway.listeners().tell(listener -> listener.onLogon(status));
            });
        }
    }

    /** QuickFIX/J is about to send a Logout. */
    void loggingOut(String text) {
        willEnd(text.isEmpty() ? "the firm sent a Logout" : text);
        logoutDeadline = Math.min(logoutDeadline, TimerThread.millis() + 1000L * quickFix.getLogoutTimeout());
        if (!loggedOn && couldCostAReport(text)) {
            output.withhold();
        }
    }

    /**
     * FIX demands that a firm be told when its number is too low, so a doubt is not enough to keep that from it. One that
     * begins at 1 has forgotten what it has read, and will ask for everything.
     */
    private boolean couldCostAReport(String refusal) {
        return refusal.startsWith("MsgSeqNum too low")
                ? logonNumber > 1 && session.unread().waiting().count() > 0
                : session.unread().mayExist();
    }

    private void retire() {
        ended = true;
        gap.release();
    }

    private void next(Message message) {
        try {
            quickFix.next(message);
        } catch (Exception e) {
            if (e.getCause() instanceof OutOfMemoryError fatal) {
                throw fatal;
            }
            if (e.getCause() instanceof VenueException fatal) {
                throw fatal;
            }
            gateway.log().defect(session.name() + ": a message could not be handled", e);
            logOut("the venue could not handle message " + Fields.text(message.getHeader(), MsgSeqNum.FIELD));
        }
    }

    private void runTimers() {
        try {
            quickFix.next();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** This is where ResetOnDisconnect acts. */
    private void disconnectQuickFix(String why) {
        try {
            if (quickFix.hasResponder()) {
                quickFix.disconnect(why, false);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean hasRightCheckSum(String frame) {
        boolean right = CheckSums.isRight(frame);
        if (!right) {
            session.warn("ignored a garbled message: its CheckSum(10) is wrong");
        }
        return right;
    }
}
