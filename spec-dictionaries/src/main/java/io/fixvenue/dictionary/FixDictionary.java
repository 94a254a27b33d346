package io.fixvenue.dictionary;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A dialect's tags, values and messages, with their standings, as its XML file gives them. It is immutable. Names are
 * found in any letter case, and a standard tag has its name even where the dialect lacks it.
 */
public final class FixDictionary {
    static final int MSG_TYPE = 35;

    private static final Map<DictionaryId, FixDictionary> LOADED = new EnumMap<>(DictionaryId.class);
    private static final List<DictionaryId> NAMING =
            List.of(DictionaryId.FIX42, DictionaryId.FIX44, DictionaryId.CBOE_EQUITIES);
    private static final String MASK = "***";

    private final DictionaryId id;
    private final String ownXml;
    private final FieldTable table;
    private final QuickFixDictionaries quickFix;

    private FixDictionary(DictionaryId id, String ownXml, FurtherTags further) {
        this.id = id;
        this.ownXml = ownXml;
        this.table = id == DictionaryId.FIX50SP2
                ? new FieldTable(DictionaryId.FIXT11.xml(), ownXml)
                : new FieldTable(ownXml);
        this.quickFix = new QuickFixDictionaries(id, ownXml, further);
    }

    public static synchronized FixDictionary of(DictionaryId id) {
        return LOADED.computeIfAbsent(id, key -> new FixDictionary(key, key.xml(), FurtherTags.NONE));
    }

    /** The IEX dictionary with a member's own choice of the encodings that IEX's public specification lacks. */
    public static FixDictionary iex(
            String postOnlyExecInst, int cancelTag, int tradeNowTag, int fixedMidpointTag, String fixedMidpointValue) {
        Relocation choices = new Relocation(of(DictionaryId.IEX));
        choices.addValue("ExecInst", "PostOnly", postOnlyExecInst);
        choices.move("CancelInsteadOfSliding", cancelTag);
        choices.move("TradeNow", tradeNowTag);
        choices.move("PegMoveType", fixedMidpointTag);
        choices.respell("PegMoveType", "Fixed", fixedMidpointValue);
        return choices.xml()
                .map(xml -> new FixDictionary(DictionaryId.IEX, xml, FurtherTags.NONE))
                .orElse(of(DictionaryId.IEX));
    }

    /** The raw message with its passwords and other credentials replaced by asterisks. */
    public static String mask(String raw) {
        return mayHoldSecret(raw)
                ? FixFields.parse(raw).replacing(FixDictionary::isSecret, MASK).text()
                : raw;
    }

    /**
     * The dialect's dictionary with those of a user's laid over it that are for its version of FIX.
     *
     * @throws IllegalArgumentException if one is no dictionary that QuickFIX/J loads; the message says why
     */
    public FixDictionary with(FurtherTags further) {
        FurtherTags applying = further.forVersion(id.standard());
        if (applying.equals(FurtherTags.NONE)) {
            return this;
        }
        FixDictionary extended = new FixDictionary(id, ownXml, applying);
        extended.quickFix.application(false);
        return extended;
    }

    public DictionaryId id() {
        return id;
    }

    /** The dictionary as a QuickFIX engine loads it. It admits all that the venue may send. */
    public String xml() {
        return quickFix.xml();
    }

    /** The same as QuickFIX/J's own objects, which are loaded when first asked for. */
    public QuickFixDictionaries quickFix() {
        return quickFix;
    }

    /** Those that the dialect's messages hold, by tag. */
    public List<FieldSpec> fields() {
        return table.fields();
    }

    /** The field, if the dialect's file gives it a place in some message. */
    public @Nullable FieldSpec used(int tag) {
        return table.get(tag);
    }

    public boolean uses(int tag) {
        return table.get(tag) != null;
    }

    /** Whether the dialect's file gives the tag a place in the body of this message. */
    public boolean holds(String msgType, int tag) {
        FieldSpec field = table.get(tag);
        return field != null && field.isIn(msgType);
    }

    /** The tags that a message's body must have; none for an unknown type. */
    public List<Integer> required(String msgType) {
        return table.required(msgType);
    }

    /** Any field that has a name, whether or not a message of this dialect holds it. */
    public @Nullable FieldSpec field(int tag) {
        FieldSpec used = table.get(tag);
        return used != null ? used : definitions(tag).findFirst().orElse(null);
    }

    public List<String> fieldNames() {
        return named().map(FieldSpec::name).distinct().toList();
    }

    public OptionalInt tag(String name) {
        return named().filter(field -> field.usage().isCalled(name))
                .mapToInt(FieldSpec::tag)
                .findFirst();
    }

    /** The field's name, or its number where it has none. */
    public String name(int tag) {
        FieldSpec field = field(tag);
        return field != null ? field.name() : quickFix.usersName(tag).orElse(Integer.toString(tag));
    }

    /** Such as {@code Side(54)}. */
    public String label(int tag) {
        String name = name(tag);
        return name.equals(Integer.toString(tag)) ? "tag " + tag : name + "(" + tag + ")";
    }

    /** Such as {@code Buy} for 54=1. A list gives its names, separated by spaces. */
    public Optional<String> valueName(int tag, String value) {
        FieldSpec field = field(tag);
        List<Usage> parts = field == null || field.valueUsages().isEmpty() ? List.of() : field.usages(value);
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(parts.stream().map(Usage::name).collect(Collectors.joining(" ")));
    }

    /** Such as {@code 1} for the {@code Buy} of tag 54. */
    public Optional<String> value(int tag, String name) {
        return Stream.concat(Stream.ofNullable(used(tag)), definitions(tag))
                .flatMap(field -> field.valueUsages().stream())
                .filter(usage -> usage.isCalled(name))
                .map(Usage::value)
                .findFirst();
    }

    /** The tags and values of a request that are fixvenue's own encoding or are not emulated, with the values sent. */
    public List<Usage> ownOrNotEmulated(FixFields request) {
        String msgType = Objects.requireNonNullElse(request.get(MSG_TYPE), "");
        List<Usage> found = new ArrayList<>();
        for (int i = 0; i < request.size(); i++) {
            FieldSpec field = used(request.tag(i));
            if (field != null && field.mayBeOwnOrNotEmulated() && (field.isIn(msgType) || field.isInHeader())) {
                for (Usage usage : field.usages(request.value(i))) {
                    if ((usage.own() && usage.standing() != Standing.SENT)
                            || usage.standing().isNotEmulated()) {
                        found.add(usage.asSent(request.value(i)));
                    }
                }
            }
        }
        return found;
    }

    /** Every field of a raw message by name, with credentials masked. */
    public List<DecodedField> decode(String raw) {
        FixFields message = FixFields.parse(raw);
        List<DecodedField> decoded = new ArrayList<>(message.size());
        for (int i = 0; i < message.size(); i++) {
            int tag = message.tag(i);
            String value = isSecret(tag) ? MASK : message.value(i);
            String name = tag == FixFields.NO_TAG ? "?" : name(tag);
            decoded.add(new DecodedField(tag, name, value, valueName(tag, value).orElse("")));
        }
        return decoded;
    }

    /** A raw message as one line for a log, without its framing, control characters or credentials. */
    public String describe(String raw) {
        StringBuilder line = new StringBuilder();
        for (DecodedField field : decode(raw)) {
            if (field.tag() < 8 || field.tag() > 10) {
                line.append(line.isEmpty() ? "" : " ").append(field);
            }
        }
        for (int i = 0; i < line.length(); i++) {
            if (Character.isISOControl(line.charAt(i))) {
                line.setCharAt(i, '?');
            }
        }
        return line.toString();
    }

    /** The dialect's fields, and then the standard ones that other dialects name. */
    private Stream<FieldSpec> named() {
        Stream<FieldSpec> standard = NAMING.stream()
                .flatMap(other -> of(other).fields().stream())
                .filter(field -> field.tag() < FurtherTags.FIRST_USER_DEFINED_TAG);
        return Stream.concat(fields().stream(), standard);
    }

    private static Stream<FieldSpec> definitions(int tag) {
        return tag >= FurtherTags.FIRST_USER_DEFINED_TAG
                ? Stream.empty()
                : NAMING.stream().flatMap(other -> Stream.ofNullable(of(other).used(tag)));
    }

    /** Every message is masked and few hold a secret, so this looks at the tags without splitting the text. */
    private static boolean mayHoldSecret(String raw) {
        for (int at = 0; at < raw.length(); at++) {
            int tag = 0;
            for (; at < raw.length() && raw.charAt(at) >= '0' && raw.charAt(at) <= '9'; at++) {
                tag = tag * 10 + raw.charAt(at) - '0';
            }
            if (isSecret(tag)) {
                return true;
            }
            while (at < raw.length() && raw.charAt(at) != FixFields.SOH) {
                at++;
            }
        }
        return false;
    }

    /** SecureData, RawData, Password, NewPassword and their encrypted forms. */
    private static boolean isSecret(int tag) {
        return switch (tag) {
            case 91, 96, 554, 925, 1402, 1404 -> true;
            default -> false;
        };
    }
}
