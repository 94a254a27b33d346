package io.fixvenue.acceptor.dialect.orders;

import io.fixvenue.acceptor.dialect.message.Formats;
import io.fixvenue.acceptor.dialect.message.Refusal;
import io.fixvenue.acceptor.dialect.message.Request;
import io.fixvenue.acceptor.dialect.message.Tag;
import io.fixvenue.core.event.Cause;
import io.fixvenue.dictionary.DictionaryId;
import io.fixvenue.dictionary.FieldSpec;
import io.fixvenue.dictionary.FixDictionary;
import io.fixvenue.dictionary.FixFields;
import io.fixvenue.dictionary.Standing;
import io.fixvenue.dictionary.Usage;
import quickfix.DataDictionary;
import quickfix.FieldException;
import quickfix.field.SessionRejectReason;

/**
 * Holds a request to its dialect's dictionary: to the standings in either mode, and to the rest under strict.
 *
 * <p>Under strict, QuickFIX/J's session has validated a request in standard FIX already. A venue's own dialect is
 * checked here, since the venue answers a missing tag or a wrong value by rejecting the order, not with a Reject.
 */
public final class RequestChecks {
    private final Encoding encoding;
    private final FixDictionary dictionary;
    private final boolean strict;
    private final boolean checksFields;

    RequestChecks(Encoding encoding, boolean strict) {
        this.encoding = encoding;
        this.dictionary = encoding.dictionary();
        this.strict = strict;
        this.checksFields = strict && !dictionary.id().isStandard();
    }

    /** Refuses, at the session level, a message that is not well formed. */
    void checkForm(Request request) {
        if (!checksFields) {
            return;
        }
        FieldException broken = request.message().getException();
        if (broken != null) {
            throw request.refusal(
                            broken.getField(),
                            broken.getSessionRejectReason() == SessionRejectReason.TAG_APPEARS_MORE_THAN_ONCE
                                    ? "appears more than once; send it once"
                                    : "is out of place")
                    .atSessionLevel(broken.getSessionRejectReason());
        }
        if (!isDefined(request.msgType())) {
            throw request.wrong(Tag.MSG_TYPE, "a message type of FIX 4.2")
                    .atSessionLevel(SessionRejectReason.INVALID_MSGTYPE);
        }
        DataDictionary parser = dictionary.quickFix().application(true);
        FixFields fields = request.fields();
        for (int i = 0; i < fields.size(); i++) {
            int tag = fields.tag(i);
            if (fields.value(i).isEmpty()) {
                throw request.refusal(tag, "is empty; give it a value or leave it out")
                        .atSessionLevel(SessionRejectReason.TAG_SPECIFIED_WITHOUT_A_VALUE);
            }
            if (parser.isGroup(request.msgType(), tag)) {
                checkCount(request, tag, fields.value(i));
            }
        }
    }

    /** Checks what every request must get right, and notes what it asks for that is not emulated. */
    public void check(Request request) {
        encoding.checkHeader(request);
        FixFields fields = request.fields();
        for (int i = 0; i < fields.size(); i++) {
            if (fields.tag(i) == FixFields.NO_TAG) {
                throw new Refusal(
                        FixFields.NO_TAG,
                        Cause.OTHER,
                        "the field " + Request.quote(fields.value(i)) + " must be tag=value");
            }
            if (checksFields) {
                checkField(request, fields.tag(i), fields.value(i));
            }
        }
        if (strict && !encoding.isMassCancel(request)) {
            dictionary.required(request.msgType()).forEach(request::require);
        }
        for (Usage usage : dictionary.ownOrNotEmulated(fields)) {
            if (usage.standing() == Standing.REJECTED) {
                encoding.refuseNotEmulated(request, usage);
            } else if (usage.standing() == Standing.NOTED) {
                request.noteNotEmulated(usage.tag(), usage.value(), usage.note());
            }
        }
    }

    private void checkField(Request request, int tag, String value) {
        FieldSpec field = dictionary.used(tag);
        if (field == null && !dictionary.quickFix().takesFromUser(tag)) {
            throw request.refusal(tag, "is not part of this dialect; leave it out");
        }
        DataDictionary parser = dictionary.quickFix().application(true);
        if (parser.hasFieldValue(tag) && !parser.isFieldValue(tag, value)) {
            throw request.wrong(tag, field == null ? "a value that its dictionary lists" : request.choices(tag));
        }
        // A field that the venue acts on is refused where it is read, in words that fit it. A flag may go unread.
        if (field == null
                || field.usage().standing() != Standing.EMULATED
                || field.type().equals("BOOLEAN")) {
            String right = Formats.fault(parser.getFieldType(tag), value);
            if (right != null) {
                throw request.wrong(tag, right);
            }
        }
    }

    private static void checkCount(Request request, int tag, String count) {
        int entries = request.message().hasGroup(tag) ? request.message().getGroupCount(tag) : 0;
        if (Integer.parseInt(count) != entries) {
            throw request.wrong(tag, "the number of entries that follow, " + entries)
                    .atSessionLevel(SessionRejectReason.INCORRECT_NUMINGROUP_COUNT_FOR_REPEATING_GROUP);
        }
    }

    /** FIX leaves every type that begins with U to private agreement. */
    private boolean isDefined(String msgType) {
        return dictionary.quickFix().application(true).isMsgType(msgType)
                || msgType.startsWith("U")
                || FixDictionary.of(DictionaryId.FIX42)
                        .quickFix()
                        .application(false)
                        .isMsgType(msgType);
    }
}
