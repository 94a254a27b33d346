package io.fixvenue.acceptor.quickfixj;

import io.fixvenue.acceptor.dialect.Dialect;
import io.fixvenue.acceptor.dialect.message.Formats;
import io.fixvenue.acceptor.dialect.message.TimedHeader;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import quickfix.DataDictionary;
import quickfix.FieldException;
import quickfix.FieldMap;
import quickfix.FieldType;
import quickfix.Group;
import quickfix.InvalidMessage;
import quickfix.Message;
import quickfix.MessageFactory;
import quickfix.field.MsgType;
import quickfix.field.OrigSendingTime;
import quickfix.field.PossDupFlag;
import quickfix.field.SenderCompID;
import quickfix.field.SendingTime;
import quickfix.field.SessionRejectReason;
import quickfix.field.TargetCompID;

/**
 * A message as QuickFIX/J parses it. QuickFIX/J answers a malformed header by hanging up without a word, or by
 * miscounting. So {@link #mendHeader} gives it a sound one, and the flaw is raised once the message is in sequence,
 * which gives a Reject that names the tag.
 */
public final class Received extends Message {
    private static final long serialVersionUID = 1L;

    /** Needs none of QuickFIX/J's generated classes, whose prices are doubles. */
    public static final MessageFactory FACTORY = new MessageFactory() {
        @Override
        public Message create(String beginString, String msgType) {
            return Fields.message(msgType);
        }

        @Override
        public Group create(String beginString, String msgType, int countTag) {
            throw new UnsupportedOperationException("session messages have no groups");
        }
    };

    private @Nullable FieldException flaw;
    private boolean resent;
    private @Nullable String unparsed;

    @Override
    protected Header newHeader() {
        return new TimedHeader();
    }

    /** Stands for a frame that QuickFIX/J could not parse, with that fault in place of a body. Its header is still empty. */
    static Received inPlaceOf(String frame, FieldException fault) {
        Received message = new Received();
        try {
            // Validation asks for the exception only if the parser has met one, so it is given a repeated tag.
            message.fromString("58=-\00158=-\001", null, false);
        } catch (InvalidMessage e) {
            throw new IllegalStateException(e);
        }
        message.flaw = fault;
        message.unparsed = frame;
        return message;
    }

    @Override
    public @Nullable FieldException getException() {
        return unparsed != null ? flaw : super.getException();
    }

    @Override
    public String toRawString() {
        return unparsed != null ? unparsed : super.toRawString();
    }

    /** @throws FieldException with the first flaw that was found */
    public void raiseFlaw() {
        if (flaw != null) {
            throw flaw;
        }
    }

    public void mendHeader(SessionKey key) {
        require(SenderCompID.FIELD, "SenderCompID", key.firm());
        require(TargetCompID.FIELD, "TargetCompID", key.venueCompId());
        require(MsgType.FIELD, "MsgType", "?");
        require(SendingTime.FIELD, "SendingTime", "?");
        if (!isTime(header, SendingTime.FIELD, "SendingTime")) {
            header.setString(SendingTime.FIELD, Fields.now());
        }
        if (header.isSetField(OrigSendingTime.FIELD) && !isTime(header, OrigSendingTime.FIELD, "OrigSendingTime")) {
            header.setString(OrigSendingTime.FIELD, Fields.text(header, SendingTime.FIELD));
        }
        if (header.isSetField(PossDupFlag.FIELD)
                && !Fields.text(header, PossDupFlag.FIELD).matches("[YN]")) {
            flawed(SessionRejectReason.VALUE_IS_INCORRECT, PossDupFlag.FIELD, "PossDupFlag(43) must be Y or N");
            header.removeField(PossDupFlag.FIELD);
        }
    }

    /** Finds what QuickFIX/J's validation lets through: a header tag that comes twice, and a time or date that is none. */
    public void checkStrictly(Dialect dialect) {
        DataDictionary dictionary = dialect.applicationDictionary();
        String frame = toRawString();
        Set<Integer> seen = new HashSet<>();
        for (int at = 0; at < frame.length(); at = frame.indexOf('\001', at) + 1) {
            int tag = tagAt(frame, at);
            if (!header.isSetField(tag) || header.hasGroup(tag) || dictionary.isDataField(tag)) {
                break;
            }
            if (!seen.add(tag)) {
                flawed(SessionRejectReason.TAG_APPEARS_MORE_THAN_ONCE, tag, "send it once");
            }
        }
        for (int tag : fields.keySet()) {
            FieldType type = dictionary.getFieldType(tag);
            if (type == FieldType.UTCTIMESTAMP) {
                isTime(this, tag, dictionary.getFieldName(tag));
            } else if (type == FieldType.LOCALMKTDATE && dialect.validatedBySession()) {
                String right = Formats.fault(type, Fields.text(this, tag));
                if (right != null) {
                    flawed(SessionRejectReason.INCORRECT_DATA_FORMAT_FOR_VALUE, tag, "it must be " + right);
                }
            }
        }
    }

    /** It is the venue's own, parsed for a resend. Its body goes as it first did, whatever the dictionary makes of it. */
    public void keepBody() {
        resent = true;
    }

    @Override
    protected void calculateString(StringBuilder buffer, int @Nullable [] first, int @Nullable [] last) {
        if (!resent) {
            super.calculateString(buffer, first, last);
            return;
        }
        String frame = toRawString();
        int at = 0;
        while (header.isSetField(tagAt(frame, at))) {
            at = frame.indexOf('\001', at) + 1;
        }
        buffer.append(frame, at, frame.length() - "10=000\001".length());
    }

    /** QuickFIX/J's words for the reason, and then ours. */
    public static FieldException flaw(int reason, int tag, String words) {
        return new FieldException(reason, new FieldException(reason, tag).getMessage() + ": " + words, tag);
    }

    private static int tagAt(String frame, int at) {
        return Integer.parseInt(frame, at, frame.indexOf('=', at), 10);
    }

    private void require(int tag, String name, String standIn) {
        if (Fields.text(header, tag).isEmpty()) {
            int reason = header.isSetField(tag)
                    ? SessionRejectReason.TAG_SPECIFIED_WITHOUT_A_VALUE
                    : SessionRejectReason.REQUIRED_TAG_MISSING;
            flawed(reason, tag, name + "(" + tag + ") is required");
            header.setString(tag, standIn);
        }
    }

    private boolean isTime(FieldMap section, int tag, String name) {
        boolean sound = Fields.millis(section, tag) >= 0;
        if (!sound) {
            String words = name + "(" + tag + ") must be a time such as " + Fields.now();
            flawed(SessionRejectReason.INCORRECT_DATA_FORMAT_FOR_VALUE, tag, words);
        }
        return sound;
    }

    private void flawed(int reason, int tag, String words) {
        flaw = flaw != null ? flaw : flaw(reason, tag, words);
    }
}
