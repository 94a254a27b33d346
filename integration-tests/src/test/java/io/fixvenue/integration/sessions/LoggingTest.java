package io.fixvenue.integration.sessions;

import static io.fixvenue.integration.fixture.RawFirm.buy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fixvenue.acceptor.VenueException;
import io.fixvenue.acceptor.quickfixj.QuickFixSettings;
import io.fixvenue.acceptor.quickfixj.SessionOptions;
import io.fixvenue.integration.fixture.RawFirm;
import io.fixvenue.integration.fixture.SessionLogLines;
import io.fixvenue.integration.fixture.StockFirm;
import io.fixvenue.integration.fixture.VenueFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoggingTest extends VenueFixture {
    private final SessionLogLines log = closing(new SessionLogLines());
    private final List<String> lines = log.lines;

    @Test
    void messagesAreNamedAndNoPasswordOrForgedLineShows() {
        start();
        RawFirm firm = connect("A").startingAt(2);
        firm.send("A", "98=0|108=30|554=sesame").expect("35=A");
        firm.expect("35=2");
        firm.write(firm.frame(3, "A", "554=sesame").replace("49=A", "49=B"));
        firm.send(1, "4", "36=3").send("D", buy("a") + "|58=x\nforged\033[2J").expect("150=0");
        venue.close();

        assertThat(lines)
                .anyMatch(line -> line.matches("A sends MsgType=A\\(Logon\\) .*=\\*\\*\\*.*"))
                .anyMatch(line -> line.matches("A gets MsgType=8\\(ExecutionReport\\) .*ClOrdID=a .*"))
                .anyMatch(line -> line.contains("ignored a garbled message"))
                .noneMatch(line -> line.contains("sesame") || line.contains("\n") || line.contains("\033"));
    }

    @Test
    void aTornRecordIsWarnedOf(@TempDir Path folder) throws IOException {
        dataFolder = folder;
        start().close();
        Files.write(folder.resolve("journal"), new byte[] {0, 0, 1}, StandardOpenOption.APPEND);

        start();

        assertThat(lines).anyMatch(line -> line.startsWith("dropped a torn last record of 3 bytes"));
    }

    @Test
    void aBlockedLogStallsNothingAndWhatIsShedIsCounted() {
        log.terminal = new CompletableFuture<>();
        start();
        RawFirm firm = logOn("A");
        for (int i = 0; i < 3000; i++) {
            firm.send("D", buy("o" + i));
        }
        assertThat(firm.drain()).hasSize(3000);

        log.terminal.complete(null);

        await().until(() -> lines.stream().anyMatch(line -> line.matches("\\d+ messages came too fast to be logged")));
    }

    @Test
    void aDroppedPossDupAndTheFirmsLogoutTextAreLogged() {
        start();
        RawFirm firm = logOn("A");
        firm.send("D", buy("a")).send(2, "D", RawFirm.possDup() + buy("a")).send("5", "58=closing for lunch");

        log.await("FIX.4.2:A->EDGX: ignored message 2", "PossDup", "ClOrdID a");
        log.await("FIX.4.2:A->EDGX: logged out", "closing for lunch");
    }

    @Test
    void aRestartSaysWhatItRecoveredAndCancelled(@TempDir Path folder) {
        dataFolder = folder;
        start();
        logOn("A").send("D", buy("a")).send("D", buy("b")).drain();
        venue.close();

        start("ports.cancelOnDisconnect=true");

        log.await("recovered 2 open orders and 1 FIX session");
        log.await("FIX.4.2:A->EDGX: cancel on disconnect cancelled 2 of its orders");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDailyResetSaysHowManyReportsItDiscards(boolean restarts, @TempDir Path folder) {
        dataFolder = folder;
        start("session.dailyReset=11:00:00");
        RawFirm firm = logOn("A");
        firm.send("D", buy("a")).send("D", buy("b")).drain();
        hangUp(firm, "A");
        logOn("B").send("D", RawFirm.order("s", 2, 200, "10.00")).drain();
        if (restarts) {
            venue.close();
            start("session.dailyReset=11:00:00");
        }

        venue.advance(Duration.ofHours(2));

        log.await("FIX.4.2:A->EDGX", "discarded 2 reports");
        assertThat(lines).noneMatch(line -> line.startsWith("FIX.4.2:B") && line.contains("discarded"));
    }

    @Test
    void aClientThatRejectsOurTagsIsToldTheRemedyOnce() {
        start();
        StockFirm firm = closing(new StockFirm("FIX.4.2", "A", "EDGX", Map.of()))
                .connect(port())
                .awaitLogon(1);
        firm.send("D", buy("a"));
        firm.send("D", RawFirm.sell("b"));
        await().until(() -> lines.stream()
                        .filter(line -> line.contains("the firm rejected message"))
                        .count()
                >= 2);
        venue.close();

        assertThat(lines)
                .filteredOn(line -> line.contains("UseDataDictionary=N"))
                .singleElement()
                .asString()
                .contains("fixvenue dictionary");
    }

    @Test
    void theLogFolderHasEveryMessageRawAndNoPassword(@TempDir Path folder) throws IOException {
        options = SessionOptions.NONE.withLogFolder(folder.resolve("logs"));
        start("firms=[{compId: A, password: sesame}]");
        connect("../STRANGER").send("A", "98=0|108=30|554=sesame").expectLogout("list of firms");
        RawFirm firm = connect("A");
        firm.send("A", "98=0|108=30|554=sesame").expect("35=A");
        for (int i = 0; i < 1500; i++) {
            firm.send("D", buy("o" + i) + "|58=two\nlines");
        }
        firm.write(firm.frame(1, "0", "58=garbled").replaceFirst("\0019=\\d+", "\0019=50"))
                .drain();
        venue.close();

        assertThat(folder.resolve("logs").toFile().list())
                .containsExactlyInAnyOrder(
                        "FIX.4.2-EDGX-A.messages.log",
                        "FIX.4.2-EDGX-A.event.log",
                        "FIX-EDGX-UNKNOWN.messages.log",
                        "FIX-EDGX-UNKNOWN.event.log");
        List<String> raw = Files.readAllLines(folder.resolve("logs/FIX.4.2-EDGX-A.messages.log"));
        assertThat(raw).allMatch(line -> line.startsWith("8=FIX.4.2\001")).noneMatch(line -> line.contains("sesame"));
        assertThat(raw).filteredOn(line -> line.contains("\00135=D\001")).hasSize(1500);
        assertThat(raw).filteredOn(line -> line.contains("\00135=8\001")).hasSize(1500);
        assertThat(raw).anyMatch(line -> line.contains("\0019=50\00135=0\00134=1\001"));
        assertThat(folder.resolve("logs/FIX.4.2-EDGX-A.event.log")).content().contains("logged on from");
        assertThat(folder.resolve("logs/FIX-EDGX-UNKNOWN.messages.log"))
                .content()
                .contains("49=../STRANGER", "554=***");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aMessageThatCannotBeLoggedStopsTheVenueBeforeItIsAnswered(@TempDir Path folder) throws IOException {
        Files.createSymbolicLink(folder.resolve("FIX.4.2-EDGX-A.messages.log"), Path.of("/dev/full"));
        options = SessionOptions.NONE.withLogFolder(folder);
        start();

        connect("A").send("A", "98=0|108=30").expectClosed();

        assertThatThrownBy(() -> venue.stopped().join())
                .hasMessageContainingAll("cannot write the message log", "FIX.4.2-EDGX-A.messages.log");
    }

    @Test
    void messagesAreTimedAsFileLogWouldWhenItsSettingsSaySo(@TempDir Path folder) throws IOException {
        String settings = "FileIncludeTimeStampForMessages=Y\nFileIncludeMilliseconds=Y";
        options = new SessionOptions(QuickFixSettings.read(Files.writeString(folder.resolve("cfg"), settings)), folder);
        start();

        logOn("A");

        assertThat(Files.readAllLines(folder.resolve("FIX.4.2-EDGX-A.messages.log")))
                .hasSize(2)
                .allMatch(line -> line.matches("\\d{8}-\\d\\d:\\d\\d:\\d\\d\\.\\d{3}: 8=FIX.4.2\001.*"));
    }

    @Test
    void aLogFolderThatCannotBeWrittenIsRefusedAtTheStart(@TempDir Path folder) throws IOException {
        options = SessionOptions.NONE.withLogFolder(Files.createFile(folder.resolve("taken")));

        assertThatThrownBy(this::start)
                .isInstanceOf(VenueException.class)
                .hasMessageContainingAll("message log", "taken");
    }
}
