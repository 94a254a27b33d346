package io.fixvenue.acceptor.session;

import io.fixvenue.acceptor.Fault;
import io.fixvenue.acceptor.quickfixj.Fields;
import io.fixvenue.acceptor.quickfixj.Received;
import io.fixvenue.dictionary.FixDictionary;
import java.util.regex.Pattern;
import quickfix.ApplicationAdapter;
import quickfix.FieldException;
import quickfix.FieldNotFound;
import quickfix.IncorrectDataFormat;
import quickfix.IncorrectTagValue;
import quickfix.Log;
import quickfix.Message;
import quickfix.SessionID;
import quickfix.field.BeginSeqNo;
import quickfix.field.EndSeqNo;
import quickfix.field.GapFillFlag;
import quickfix.field.MsgSeqNum;
import quickfix.field.MsgType;
import quickfix.field.NewSeqNo;
import quickfix.field.NextExpectedMsgSeqNum;
import quickfix.field.RefSeqNum;
import quickfix.field.RefTagID;
import quickfix.field.SessionRejectReason;
import quickfix.field.TestReqID;
import quickfix.field.Text;

/** What QuickFIX/J tells the venue about one session. A {@code FieldException} that is thrown here becomes a Reject. */
final class Callbacks extends ApplicationAdapter implements Log {
    /** QuickFIX/J counts up to a NewSeqNo from 1, which for a high one stalls the venue for many seconds. */
    private static final int HIGHEST_COUNTED = 100_000;

    private static final String DISCONNECTING = "Disconnecting: ";
    private static final String GARBLED = "Invalid message: ";
    private static final Pattern UNKNOWN_TAG = Pattern.compile("(?i)invalid tag|not defined|unknown (tag|field)");

    private final Gateway gateway;
    private final Protocol protocol;
    private final FixSession session;
    private final SessionStore store;
    /** Where a Logon's NextExpectedMsgSeqNum asks for a resend from; 0 if it does not. */
    private int resendFrom;

    private String incoming = "";

    Callbacks(Gateway gateway, Protocol protocol) {
        this.gateway = gateway;
        this.protocol = protocol;
        this.session = protocol.session();
        this.store = session.store();
    }

    @Override
    public void fromApp(Message message, SessionID id) {
        ((Received) message).raiseFlaw();
        session.keptNumbers().stopAdopting();
        if (session.keptNumbers().isFromBefore(message)) {
            session.warn("did not run message " + store.getNextTargetMsgSeqNum() + Fields.naming(message)
                    + ", which was first sent before this FIX session began");
        } else {
            protocol.connection().handler().receive(session, message);
        }
    }

    @Override
    public void fromAdmin(Message message, SessionID id) throws FieldNotFound, IncorrectDataFormat, IncorrectTagValue {
        String type = Fields.type(message);
        if (store.isResending()) {
            return;
        }
        if (type.equals(MsgType.LOGOUT)) {
            logout(Fields.text(message, Text.FIELD)); // A firm may always leave, however it words it.
            return;
        }
        ((Received) message).raiseFlaw();
        if (message.getException() != null) {
            throw message.getException();
        }
        session.dialect().validate(message);
        if (!type.equals(MsgType.LOGON)) {
            session.keptNumbers().stopAdopting();
        }
        switch (type) {
            case MsgType.LOGON -> logon(message);
            case MsgType.TEST_REQUEST -> require(message, TestReqID.FIELD, "TestReqID");
            case MsgType.RESEND_REQUEST -> resendRequest(message);
            case MsgType.SEQUENCE_RESET -> sequenceReset(message);
            case MsgType.REJECT -> reject(message);
            default -> {}
        }
    }

    @Override
    public void toAdmin(Message message, SessionID id) {
        switch (Fields.type(message)) {
            case MsgType.LOGON -> protocol.loggingOn();
            case MsgType.LOGOUT -> protocol.loggingOut(Fields.text(message, Text.FIELD));
            case MsgType.RESEND_REQUEST -> protocol.gap().asked();
            case MsgType.HEARTBEAT -> {
                if (gateway.faults().get(session.key().firm(), Fault.Kind.WITHHOLD_HEARTBEATS) != null) {
                    protocol.output().withhold();
                }
            }
            default -> {}
        }
        session.finish(message);
    }

    @Override
    public void toApp(Message message, SessionID id) {
        if (store.isResending()) {
            ((Received) message).keepBody();
        } else {
            session.finish(message);
        }
    }

    @Override
    public void onLogon(SessionID id) {
        if (resendFrom > 0) {
            protocol.connection().outbox().addResend(protocol, resendFrom, store.getNextSenderMsgSeqNum() - 1);
        }
    }

    @Override
    public void onErrorEvent(String text) {
        String masked = FixDictionary.mask(text);
        if (text.startsWith(DISCONNECTING)) {
            protocol.willEnd(masked.substring(DISCONNECTING.length()));
        } else if (text.startsWith(GARBLED)) {
            protocol.garbled(incoming, masked.substring(GARBLED.length()));
        } else if (!text.startsWith("Rejecting invalid message")) { // The Reject that follows is logged.
            session.warn(masked);
        }
    }

    @Override
    public void onEvent(String text) {
        if (gateway.files().isOn() && protocol.isConnected()) {
            gateway.files().event(session.key().sessionId(), FixDictionary.mask(text));
        }
    }

    /** The connection has noted the frame already. It is kept here in case QuickFIX/J then calls it garbled. */
    @Override
    public void onIncoming(String frame) {
        incoming = frame;
    }

    /** A frame is noted after the faults have acted on it. */
    @Override
    public void onOutgoing(String frame) {}

    @Override
    public void clear() {}

    private void logon(Message logon) {
        if (session.keptNumbers().logon(logon)) {
            session.warn("its Logon has MsgSeqNum " + Fields.text(logon.getHeader(), MsgSeqNum.FIELD)
                    + ", but the venue's numbers start at 1. Requests from before will not run; " + KeptNumbers.ADVICE);
        }
        int expected = Fields.number(logon, NextExpectedMsgSeqNum.FIELD);
        if (expected > 0 && expected < store.getNextSenderMsgSeqNum()) {
            resendFrom = expected;
            logon.setInt(NextExpectedMsgSeqNum.FIELD, store.getNextSenderMsgSeqNum());
        }
    }

    private void logout(String text) {
        if (text.isEmpty()) {
            session.keptNumbers().stopAdopting();
            return;
        }
        if (protocol.takesReports()) {
            protocol.willEnd("the firm sent a Logout: " + text);
        } else {
            session.info("the firm answered the Logout: " + text);
        }
        if (session.keptNumbers().logout(text)) {
            session.warn("the venue goes on from MsgSeqNum " + store.getNextSenderMsgSeqNum()
                    + ", which the firm expects; " + KeptNumbers.ADVICE);
        }
    }

    /** The range is resent in parts, as the socket takes them, so here QuickFIX/J is left an empty one. */
    private void resendRequest(Message request) {
        int from = Math.max(1, number(request, BeginSeqNo.FIELD, "BeginSeqNo"));
        int to = number(request, EndSeqNo.FIELD, "EndSeqNo");
        int last = store.getNextSenderMsgSeqNum() - 1;
        if (from > last) {
            throw incorrect(BeginSeqNo.FIELD, "BeginSeqNo(7) is " + from + ", but the last message sent is " + last);
        }
        // Up to FIX 4.2, 999999 also means all the rest.
        boolean all = to == 0 || (to == 999_999 && session.key().beginString().equals("FIX.4.2"));
        if (!all && to < from) {
            throw incorrect(EndSeqNo.FIELD, "EndSeqNo(16) must be 0, or no lower than BeginSeqNo(7)");
        }
        protocol.connection().outbox().addResend(protocol, from, all ? last : Math.min(to, last));
        request.setInt(EndSeqNo.FIELD, -1);
    }

    private void sequenceReset(Message reset) {
        int next = number(reset, NewSeqNo.FIELD, "NewSeqNo");
        int lowest = store.getNextTargetMsgSeqNum() + (Fields.isYes(reset, GapFillFlag.FIELD) ? 1 : 0);
        if (next < lowest) {
            throw incorrect(
                    NewSeqNo.FIELD, "NewSeqNo(36) must be " + lowest + " or more: a SequenceReset cannot go back");
        }
        if (next > HIGHEST_COUNTED) {
            protocol.gap().strandBelow(next);
            store.setNextTargetMsgSeqNum(next);
        }
    }

    private void reject(Message reject) {
        String text = Fields.text(reject, Text.FIELD);
        String tag = Fields.text(reject, RefTagID.FIELD);
        session.warn("the firm rejected message " + Fields.text(reject, RefSeqNum.FIELD) + ": " + text
                + (tag.isEmpty() ? "" : " (tag " + tag + ")"));
        // An invalid, undefined or misplaced tag, or one whose value the firm's dictionary lacks.
        if (Fields.text(reject, SessionRejectReason.FIELD).matches("[0235]|11")
                || UNKNOWN_TAG.matcher(text).find()) {
            gateway.log()
                    .warnOnce(
                            session.name(),
                            "its dictionary lacks something that the venue sends, so it is dropping reports. Give it"
                                    + " the one that `fixvenue dictionary` prints (DataDictionary=FILE), or set"
                                    + " UseDataDictionary=N, or log on to TargetCompID VENUE for standard FIX");
        }
    }

    private static void require(Message message, int tag, String name) {
        if (Fields.text(message, tag).isEmpty()) {
            throw Received.flaw(SessionRejectReason.REQUIRED_TAG_MISSING, tag, name + "(" + tag + ") is required");
        }
    }

    private static int number(Message message, int tag, String name) {
        require(message, tag, name);
        int number = Fields.number(message, tag);
        if (number < 0) {
            String words = "tag " + tag + " must be 0 to " + Fields.HIGHEST_NUMBER;
            throw Received.flaw(SessionRejectReason.INCORRECT_DATA_FORMAT_FOR_VALUE, tag, words);
        }
        return number;
    }

    private static FieldException incorrect(int tag, String words) {
        return Received.flaw(SessionRejectReason.VALUE_IS_INCORRECT, tag, words);
    }
}
