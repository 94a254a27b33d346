package io.fixvenue.integration.dialects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fixvenue.acceptor.dialect.Dialects;
import io.fixvenue.acceptor.quickfixj.QuickFixSettings;
import io.fixvenue.acceptor.quickfixj.SessionOptions;
import io.fixvenue.config.ConfigException;
import io.fixvenue.integration.fixture.RawFirm;
import io.fixvenue.integration.fixture.VenueFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's dictionary gives a dialect further tags, by the venue's settings or by QuickFIX/J's. */
class UserDictionaryTest extends VenueFixture {
    private static final String ORDER =
            "50=0001|57=TEST|11=a|21=1|55=ABC|54=1|38=100|40=2|44=10.00|47=A|60=20240603-14:00:00";
    private static final String FURTHER = """
            <fix major="4" minor="2">
              <messages>
                <message name="NewOrderSingle" msgtype="D" msgcat="app">
                  <field name="DeskCode" required="N"/>
                  <field name="Urgency" required="N"/>
                </message>
                <message name="ExecutionReport" msgtype="8" msgcat="app">
                  <field name="DeskCode" required="N"/>
                </message>
              </messages>
              <fields>
                <field number="6001" name="DeskCode" type="STRING"/>
                <field number="6002" name="Urgency" type="INT"/>
              </fields>
            </fix>
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"EDGX,35=8|150=8", "VENUE,35=3"})
    void itsTagsAreCheckedAndEchoedWhereItsReportsHoldThem(String target, String rejection) throws IOException {
        start("strict=true", "dictionaries=" + write("further.xml", FURTHER));
        RawFirm firm = logOnTo(target);

        firm.send("D", ORDER + "|6002=high").expect(rejection);
        firm.send("D", ORDER + "|6003=x").expect(rejection);
        assertThat(firm.send("D", ORDER + "|6001=EQ1|6002=3")
                        .expect("150=0|6001=EQ1")
                        .get(6002))
                .isNull();
        assertThat(new Dialects(venue.settings()).own().dictionary().xml()).contains("DeskCode", "RoutingInst");
    }

    @Test
    void aDataFieldIsNotEchoedAndNorIsItsLength() throws IOException {
        String pair = FURTHER.replace(
                        "<field name=\"DeskCode\" required=\"N\"/>",
                        "<field name=\"NoteLen\" required=\"N\"/><field name=\"Note\" required=\"N\"/>")
                .replace(
                        "<fields>",
                        "<fields><field number=\"6020\" name=\"NoteLen\" type=\"LENGTH\"/>"
                                + "<field number=\"6021\" name=\"Note\" type=\"DATA\"/>");
        start("dictionaries=" + write("further.xml", pair));

        assertThat(logOnTo("EDGX")
                        .send("D", ORDER + "|6020=3|6021=a|b")
                        .expect("150=0")
                        .get(6020))
                .isNull();
    }

    @Test
    void aWholeDictionaryWithFurtherTagsMayBeASessionsDataDictionary() throws IOException {
        String printed = new Dialects(
                        start("dictionaries=" + write("further.xml", FURTHER)).settings())
                .own()
                .dictionary()
                .xml();
        venue.close();
        startStrictWith("DataDictionary=" + write("whole.xml", printed));

        logOnTo("EDGX").send("D", ORDER + "|6001=EQ1|9303=B").expect("150=0|6001=EQ1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"EDGX", "VENUE"})
    void quickFixSettingsMayLetUnknownTagsPass(String target) throws IOException {
        startStrictWith("ValidateUserDefinedFields=N\nAllowUnknownMsgFields=Y");

        logOnTo(target).send("D", ORDER + "|6003=x|4999=y").expect("150=0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "</fields>;;line 15",
                "minor=\"2\";minor=\"1\";must give 4.2, 4.4 or 5.0",
                "number=\"6001\";number=\"x\";a number above zero",
                "name=\"Urgency\" type;name=\"Haste\" type;Urgency"
            })
    void aFaultyFileStopsTheStartAndIsNamed(String from, String to, String words) throws IOException {
        Path file = write("further.xml", FURTHER.replace(from, to == null ? "" : to));

        assertThatThrownBy(() -> start("dictionaries=" + file))
                .isInstanceOf(ConfigException.class)
                .hasMessageContainingAll("further.xml", words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void itIsReadAsAnEditorOnWindowsSavesIt(String charset) throws IOException {
        String text = (charset.equals("UTF-8") ? "\uFEFF" : "") + FURTHER.replace("\n", "\r\n");
        start("dictionaries=" + Files.write(folder.resolve("further.xml"), text.getBytes(charset)));

        logOnTo("EDGX").send("D", ORDER + "|6001=EQ1").expect("150=0|6001=EQ1");
    }

    private void startStrictWith(String settings) throws IOException {
        options = new SessionOptions(QuickFixSettings.read(write("acceptor.cfg", "[DEFAULT]\n" + settings)), null);
        start("strict=true");
    }

    private RawFirm logOnTo(String target) {
        RawFirm firm = connect("A").speaking("FIX.4.2", target);
        firm.send("A", "50=0001|57=TEST|98=0|108=30").expect("35=A");
        return firm;
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
