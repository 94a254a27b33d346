package io.fixvenue.acceptor.quickfixj;

import io.fixvenue.acceptor.dialect.Dialect;
import io.fixvenue.acceptor.dialect.message.Formats;
import io.fixvenue.dictionary.FixFields;
import org.jspecify.annotations.Nullable;
import quickfix.DataDictionary;
import quickfix.FieldException;
import quickfix.FieldType;
import quickfix.field.MsgType;
import quickfix.field.SessionRejectReason;

/** QuickFIX/J takes a frame for garbled when a group's count is no number, or a data field lacks its right length. */
public final class Unparsable {
    private Unparsable() {}

    /** The frame's header, with that fault to be rejected; null if the frame is garbled in some other way. */
    public static @Nullable Received read(String frame, Dialect dialect) {
        FixFields fields = FixFields.parse(frame);
        if (!CheckSums.isRight(frame) || fields.size() < 3 || fields.tag(2) != MsgType.FIELD) {
            return null;
        }
        FieldException fault = null;
        for (int i = 3; fault == null && i < fields.size() && fields.tag(i) != FixFields.NO_TAG; i++) {
            fault = fault(fields, i, dialect.transportDictionary());
            fault = fault != null ? fault : fault(fields, i, dialect.applicationDictionary());
        }
        if (fault == null) {
            return null;
        }
        Received message = Received.inPlaceOf(frame, fault);
        for (int i = fields.size() - 1; i >= 0; i--) {
            if (dialect.transportDictionary().isHeaderField(fields.tag(i))) {
                message.getHeader().setString(fields.tag(i), fields.value(i));
            }
        }
        return message;
    }

    private static @Nullable FieldException fault(FixFields fields, int index, DataDictionary dictionary) {
        int tag = fields.tag(index);
        String value = fields.value(index);
        FieldType type = dictionary.getFieldType(tag);
        String words = null;
        if (type == FieldType.DATA) {
            boolean measured = fields.value(index - 1).matches("0*" + value.length());
            words = measured ? null : "the field before it must give its length, " + value.length();
        } else if ((type == FieldType.NUMINGROUP || type == FieldType.INT) && Formats.fault(type, value) != null) {
            words = "it must be a whole number";
        }
        return words == null ? null : Received.flaw(SessionRejectReason.INCORRECT_DATA_FORMAT_FOR_VALUE, tag, words);
    }
}
