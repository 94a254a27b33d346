package io.fixvenue.integration.dialects;

import static org.assertj.core.api.Assertions.assertThat;

import io.fixvenue.integration.fixture.RawFirm;
import io.fixvenue.integration.fixture.VenueFixture;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A strict venue answers a malformed message with a Reject, runs nothing, and carries on. */
class MalformedMessagesTest extends VenueFixture {
    private static final String ORDER = "11=a|21=1|55=ABC|54=1|38=100|40=2|44=10.00|47=A|59=0|60=20240603-14:00:00";

    /** A message type, its fields, and what the Reject holds. FIX 4.2 has no code for some faults. */
    private static final String[][] IN_EVERY_DIALECT = {
        {"0", "999=x", "371=999|372=0"},
        {"0", "55=ABC", "371=55"},
        {"1", "112=", "371=112|373=4"},
        {"*", "58=x", "372=*|373=11"},
        {"D", ORDER + "|58=", "371=58|373=4"},
        {"D", ORDER + "|21=1", "371=21"},
        {"D", ORDER + "|97=N", "371=97"},
        {"D", ORDER + "|355=x", "371=355|373=6"},
        {"D", ORDER + "|354=900|355=x", "371=355|373=6"},
        {"D", ORDER.replace("20240603", "20240231"), "371=60|373=6"},
        {"D", ORDER.replace("14:00:00", "14:00"), "371=60|373=6"}
    };

    private static final String[][] IN_STANDARD_FIX = {
        {"D", ORDER.replace("21=1", "21=9"), "371=21|373=5"},
        {"D", ORDER.replace("38=100", "38=+100"), "371=38|373=6"},
        {"D", ORDER.replace("54=1|", ""), "371=54|373=1"},
        {"D", ORDER + "|386=3|336=1|336=2", "371=386"},
        {"D", ORDER + "|386=x|336=1|336=2", "371=386|373=6"},
        {"D", ORDER + "|64=junk", "371=64|373=6"},
        {"D", ORDER + "|432=20241399", "371=432|373=6"},
        {"D", ORDER + "|9303=B", "371=9303"},
        {"D", ORDER + "|14=0", "371=14|373=2"}
    };

    @ParameterizedTest
    @CsvSource({
        "edgx,FIX.4.2,EDGX",
        "iex,FIX.4.2,IEXG",
        "edgx,FIX.4.2,VENUE",
        "edgx,FIX.4.4,VENUE",
        "edgx,FIXT.1.1,VENUE"
    })
    void eachFaultIsRejectedByItsTag(String name, String version, String target) {
        venueName = name;
        start("strict=true");
        RawFirm firm = logOn(version, target);
        List<String[]> faults = new ArrayList<>(List.of(IN_EVERY_DIALECT));
        if (target.equals("VENUE")) {
            faults.addAll(List.of(IN_STANDARD_FIX));
        }

        for (String[] fault : faults) {
            int number = firm.nextOut;
            firm.send(fault[0], header(target) + fields(fault[1], version))
                    .expect("35=3|45=" + number + "|" + fault[2]);
        }

        assertThat(sharesBid()).isZero();
        String good = fields(ORDER, version) + (name.equals("iex") ? "|18=i" : "");
        firm.send("D", header(target) + good).expect("35=8|150=0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"21=9", "21=1|114=X"})
    void aVenuesOwnDialectAnswersAWrongValueByRejectingTheOrder(String wrong) {
        start("strict=true");

        logOn("FIX.4.2", "EDGX")
                .send("D", header("EDGX") + ORDER.replace("21=1", wrong))
                .expect("35=8|150=8");
    }

    @ParameterizedTest
    @CsvSource({"FIX.4.4,VENUE,453=x,453", "FIX.4.2,VENUE,386=,386", "FIX.4.2,EDGX,355=x,355"})
    void aLenientVenueTooRejectsWhatItCannotParseAndCarriesOn(String version, String target, String flaw, int tag) {
        start();
        RawFirm firm = logOn(version, target);

        firm.send("D", fields(ORDER, version) + "|" + flaw).expect("35=3|45=2|373=6|371=" + tag);

        firm.send("D", fields(ORDER, version)).expect("35=8|150=0");
    }

    @ParameterizedTest
    @CsvSource({"edgx,EDGX", "iex,IEXG", "edgx,VENUE"})
    void aSignatureMayHoldTheDelimiter(String name, String target) {
        venueName = name;
        start();

        logOn("FIX.4.2", target).send("D", ORDER + "|93=3|89=a|b").expect("35=8|150=0");
    }

    @ParameterizedTest
    @CsvSource({"true,FIX.4.4,VENUE", "false,FIX.4.4,VENUE", "false,FIX.4.2,EDGX"})
    void aDataFieldMayHoldTheDelimiter(boolean strict, String version, String target) {
        start("strict=" + strict);

        logOn(version, target)
                .send("D", header(target) + fields(ORDER, version) + "|354=9|355=x|38=5|yz")
                .expect("35=8|150=0|38=100");
    }

    @Test
    void aMessageThatTheVenueDoesNotTakeIsReadPastItsDataFields() {
        start("strict=true");

        logOn("FIX.4.2", "VENUE")
                .send("c", "320=r|321=0|146=1|311=ABC|362=5|363=a|b|c")
                .expect("35=j|372=c|380=3");
    }

    private RawFirm logOn(String version, String target) {
        RawFirm firm = connect("A").speaking(version, target);
        firm.send("A", header(target) + "98=0|108=30" + (version.startsWith("FIXT") ? "|1137=9" : ""))
                .expect("35=A");
        return firm;
    }

    private static String header(String target) {
        return target.equals("EDGX") ? "50=0001|57=TEST|" : "";
    }

    private static String fields(String fields, String version) {
        return version.equals("FIX.4.2") ? fields : fields.replace("47=A", "528=A");
    }
}
