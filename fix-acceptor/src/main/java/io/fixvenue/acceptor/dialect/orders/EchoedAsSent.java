package io.fixvenue.acceptor.dialect.orders;

import io.fixvenue.acceptor.dialect.message.Formats;
import io.fixvenue.acceptor.dialect.message.Request;
import io.fixvenue.dictionary.FixDictionary;
import io.fixvenue.dictionary.FixFields;
import java.util.List;
import org.jspecify.annotations.Nullable;
import quickfix.DataDictionary;
import quickfix.FieldMap;
import quickfix.FieldType;
import quickfix.Group;

/**
 * Echoes what the venue never reads: a repeating group, or a field that only the standard or a user's dictionary
 * defines. It must be valid and have a place in an ExecutionReport, so that the firm's engine takes it back.
 */
final class EchoedAsSent {
    private static final String REPORT = "8";

    private EchoedAsSent() {}

    /** Appends the request's field at this index, with its entries if it counts a group. */
    static void append(Request request, int index, StringBuilder text) {
        DataDictionary dictionary = request.dictionary().quickFix().application(false);
        int tag = request.fields().tag(index);
        if (dictionary.isMsgField(REPORT, tag)
                && dictionary.isMsgField(request.msgType(), tag)
                && !request.isRepeated(tag)) {
            append(request.message(), tag, dictionary, dictionary, text);
        }
    }

    /** The value if the dialect's dictionary takes it; otherwise null. */
    static @Nullable String ifValid(int tag, @Nullable String value, FixDictionary dictionary) {
        return value != null && isValid(tag, value, dictionary.quickFix().application(false)) ? value : null;
    }

    /** @param level the dictionary of the message, or of the group's entry, that holds the field */
    private static boolean append(
            FieldMap holder, int tag, DataDictionary level, DataDictionary all, StringBuilder text) {
        if (!level.isGroup(REPORT, tag)) {
            String value = holder.getOptionalString(tag).orElse("");
            boolean valid = isValid(tag, value, all);
            EchoedFields.append(text, tag, valid ? value : null);
            return valid;
        }
        DataDictionary.GroupInfo group = level.getGroup(REPORT, tag);
        StringBuilder entries = new StringBuilder();
        int count = 0;
        for (Group entry : holder.hasGroup(tag) ? holder.getGroups(tag) : List.<Group>of()) {
            // An entry without its first field would run into the one before it.
            if (append(entry, group.getDelimiterField(), group.getDataDictionary(), all, entries)) {
                count++;
                for (int member : group.getDataDictionary().getOrderedFields()) {
                    if (member != group.getDelimiterField()) {
                        append(entry, member, group.getDataDictionary(), all, entries);
                    }
                }
            }
        }
        EchoedFields.append(text, tag, count > 0 ? Integer.toString(count) : null);
        text.append(entries);
        return count > 0;
    }

    private static boolean isValid(int tag, String value, DataDictionary dictionary) {
        FieldType type = dictionary.getFieldType(tag);
        return !value.isEmpty()
                && Request.isPrintable(value)
                && type != FieldType.DATA
                && FixFields.dataTag(tag) == 0
                && !(type == FieldType.LENGTH && dictionary.isDataField(tag + 1))
                && Formats.fault(type, value) == null
                && (!dictionary.hasFieldValue(tag) || dictionary.isFieldValue(tag, value));
    }
}
