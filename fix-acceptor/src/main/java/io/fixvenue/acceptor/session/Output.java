package io.fixvenue.acceptor.session;

import io.fixvenue.acceptor.Fault;
import io.fixvenue.acceptor.quickfixj.CheckSums;
import io.fixvenue.acceptor.quickfixj.Fields;
import quickfix.Message;
import quickfix.Responder;
import quickfix.field.MsgType;
import quickfix.field.OrigSendingTime;
import quickfix.field.PossDupFlag;
import quickfix.field.PossResend;
import quickfix.field.SendingTime;

/** The way from a QuickFIX/J {@code Session} to its outbox, on which a firm's faults act. The store gets no faulty frame. */
final class Output implements Responder {
    private final Faults faults;
    private final Protocol protocol;
    private final FixSession session;
    private final SessionStore store;
    private boolean withholding;
    private boolean garbling;

    Output(Faults faults, Protocol protocol) {
        this.faults = faults;
        this.protocol = protocol;
        this.session = protocol.session();
        this.store = session.store();
    }

    /** Sends an application message to a firm that is logged on. */
    void report(Message message) {
        if (!faults.has(session.key().firm())) {
            protocol.send(message);
        } else if (faults.spend(session.key().firm(), Fault.Kind.DROP) == 1) {
            drop();
            session.send(message);
        } else {
            sendWithFaults(message);
        }
    }

    /** Gives a message its number and stores it, without sending it. */
    void store(Message message) {
        withholding = true;
        protocol.send(message);
        withholding = false;
    }

    /** The session message that QuickFIX/J is about to send neither goes nor takes a number. */
    void withhold() {
        withholding = true;
        store.skipNext();
    }

    void skip(int count) {
        int next = store.getNextSenderMsgSeqNum();
        store.setNextSenderMsgSeqNum(Math.min(next + count, Math.max(next, Fields.HIGHEST_NUMBER)));
        protocol.quickFix().generateHeartbeat();
    }

    void drop() {
        boolean lost = protocol.connection().outbox().discardDelayed();
        protocol.end("the drop fault cut the connection");
        session.unread().inDoubt(lost);
    }

    /** When output may leave, in {@code TimerThread.millis}; 0 for at once. */
    long due() {
        return faults.due(session.key().firm());
    }

    /** All that QuickFIX/J sends comes here, and waits for the batch to be committed. */
    @Override
    public boolean send(String frame) {
        boolean goes = !withholding && !protocol.hasEnded();
        if (goes) {
            String sent = garbling ? CheckSums.garble(frame) : frame;
            session.note(false, sent);
            protocol.connection().outbox().add(sent, store.sent(), store.numberOf(sent), due());
        }
        withholding = false;
        garbling = false;
        return goes;
    }

    @Override
    public void disconnect() {
        protocol.end();
    }

    @Override
    public String getRemoteAddress() {
        return protocol.connection().remoteAddress();
    }

    private void sendWithFaults(Message message) {
        Message.Header header = message.getHeader();
        boolean report = Fields.type(message).equals(MsgType.EXECUTION_REPORT);
        if (report && spend(Fault.Kind.MARK_POSS_RESEND)) {
            header.setBoolean(PossResend.FIELD, true);
        }
        garbling = spend(Fault.Kind.GARBLE);
        protocol.send(message);
        if (spend(Fault.Kind.DUPLICATE)) {
            header.setBoolean(PossDupFlag.FIELD, true);
            header.setString(OrigSendingTime.FIELD, Fields.text(header, SendingTime.FIELD));
            send(message.toString());
        }
        if (report && spend(Fault.Kind.POSS_RESEND)) {
            header.setBoolean(PossResend.FIELD, true);
            protocol.send(message);
        }
    }

    private boolean spend(Fault.Kind kind) {
        return faults.spend(session.key().firm(), kind) > 0;
    }
}
