package io.fixvenue.integration.sessions;

import static io.fixvenue.integration.fixture.RawFirm.buy;
import static io.fixvenue.integration.fixture.RawFirm.sell;
import static org.assertj.core.api.Assertions.assertThat;

import io.fixvenue.acceptor.Fault;
import io.fixvenue.integration.fixture.RawFirm;
import io.fixvenue.integration.fixture.SessionLogLines;
import io.fixvenue.integration.fixture.VenueFixture;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Some engines count every Logout that they read, so no refusal may send one in place of a report that is waiting. */
class RefusalsTest extends VenueFixture {
    private static final String FIRMS = "firms=[{compId: A, password: sesame}, {compId: B}]";
    private static final String LOGON = "98=0|108=30|554=sesame";

    @BeforeEach
    void leaveAnOrderResting(@TempDir Path folder) {
        dataFolder = folder;
        start(FIRMS);
        RawFirm firm = connect("A");
        firm.send("A", LOGON).expect("35=A");
        firm.send("D", buy("a")).expect("150=0|34=2");
        hangUp(firm, "A");
    }

    @ParameterizedTest
    @ValueSource(strings = {"98=0|108=30|554=guess", "98=0|108=-1|554=sesame", LOGON + "|141=Y", LOGON + "|789=99"})
    void whileAReportWaitsARefusalIsSilentAndLogged(String logon) {
        SessionLogLines log = closing(new SessionLogLines());
        logOn("B").send("D", sell("b")).drain();

        connect("A").startingAt(3).send("A", logon).expectClosed();

        log.await("FIX.4.2:A->EDGX: Logon from");
        RawFirm back = connect("A").startingAt(3);
        back.send("A", LOGON).expect("35=A|34=4");
        back.send("2", "7=3|16=3").expect("11=a|150=2");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void soIsOneForANumberThatIsTooLowAlsoAfterARestart(boolean restarts) {
        logOn("B").send("D", sell("b")).drain();
        if (restarts) {
            venue.close();
            start(FIRMS);
        }

        connect("A").startingAt(2).send("A", LOGON).expectClosed();

        RawFirm back = connect("A").startingAt(3);
        back.send("A", LOGON).expect("35=A|34=4");
        back.send("2", "7=3|16=3").expect("11=a|150=2");
        hangUp(back, "A");
        venue.close();
        start(FIRMS);
        connect("A").startingAt(2).send("A", LOGON).expectLogout("too low");
    }

    @Test
    void aFirmThatBeginsAtOneHasNothingToLoseAndIsTold() {
        logOn("B").send("D", sell("b")).drain();

        connect("A").send("A", LOGON).expectLogout("too low");
    }

    @Test
    void theRefuseLogonsFaultIsSilentToo() {
        logOn("B").send("D", sell("b")).drain();
        venue.addFault("A", Fault.of(Fault.Kind.REFUSE_LOGONS));

        connect("A").startingAt(3).send("A", LOGON).expectClosed();

        assertThat(session("A").nextOut()).isEqualTo(4);
    }

    @Test
    void afterSpokenRefusalsAReportIsNumberedBeyondWhatTheFirmMayHaveCounted() {
        connect("A").startingAt(3).send("A", "98=0|108=30|554=guess").expectLogout("wrong");
        connect("A").startingAt(3).send("A", "98=0|108=30|554=guess").expectLogout("wrong");

        logOn("B").send("D", sell("b")).drain();

        RawFirm back = connect("A").startingAt(3);
        back.send("A", LOGON).expect("35=A|34=6");
        back.send("2", "7=3|16=5").expect("35=4|34=3|36=5");
        back.expect("34=5|11=a|150=2");
    }
}
