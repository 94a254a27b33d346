package io.fixvenue.integration.sessions;

import static io.fixvenue.integration.fixture.RawFirm.buy;
import static io.fixvenue.integration.fixture.RawFirm.possDup;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.fixvenue.acceptor.WireMessage;
import io.fixvenue.harness.client.FixMessage;
import io.fixvenue.integration.fixture.RawFirm;
import io.fixvenue.integration.fixture.ServeProcess;
import io.fixvenue.integration.fixture.VenueFixture;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest extends VenueFixture {

    @Test
    void aFrameIsRefusedByItsBodyLengthBeforeItsBodyComes() {
        start("limits.frameSize=1KB");
        String huge = "8=FIX.4.2\0019=2000000000\00135=D\001";
        connect("STRANGER").write(huge).expectClosed();

        RawFirm firm = logOn("A");
        firm.send("D", buy("a") + "|58=" + "x".repeat(800)).expect("150=0");
        firm.write(huge).expectLogout("limits.frameSize is 1024");
    }

    @Test
    void aConnectionThatDoesNotLogOnIsClosed() {
        start("limits.logonTimeout=2s");
        RawFirm firm = logOn("A");
        RawFirm halfway = connect("C").write("8=FIX.4.2\0019=70\00135=A\001");

        connect("B").expectClosed();
        halfway.expectClosed();
        firm.expectNothing();
    }

    @Test
    void aConnectionTooManyIsToldSoAndGetsInLater() {
        start("limits.connections=2");
        RawFirm first = logOn("A");
        logOn("B");

        connect("C").send("A", "98=0|108=30").expectLogout("limits.connections");
        hangUp(first, "A");
        logOn("C").expectNothing();
    }

    @Test
    void aFirmTooManyIsToldSo() {
        start("limits.firms=2");
        logOn("A");
        logOn("B");

        connect("C").send("A", "98=0|108=30").expectLogout("limits.firms");
        connect("A").speaking("FIX.4.4", "VENUE").logOn();
    }

    @Test
    void symbolsAndOpenOrdersAreLimited() {
        start("limits.symbols=1", "limits.openOrders=2");
        RawFirm firm = logOn("A");

        firm.send("D", buy("a")).expect("150=0");
        firm.send("D", buy("b").replace("ABC", "XYZ")).expect("150=8|103=3");
        firm.send("D", buy("c")).expect("150=0");
        firm.send("D", buy("d")).expect("150=8|103=3");
    }

    @Test
    void ordersOverTheRateAreRejectedButCancelsAndOtherFirmsPass() {
        start("limits.messagesPerSecond=2");
        RawFirm firm = logOn("A");
        StringBuilder burst = new StringBuilder();
        for (int i = 0; i < 50; i++) {
            burst.append(firm.next("D", buy("o" + i)));
        }

        List<FixMessage> answers =
                firm.write(burst + firm.next("F", "11=c|41=o0|55=ABC|54=1")).drain();

        assertThat(answers.subList(0, 2)).allMatch(answer -> answer.get(150).equals("0"));
        assertThat(answers.subList(2, 50))
                .filteredOn(answer -> answer.get(58, "").startsWith("K: over the rate limit of 2"))
                .hasSizeGreaterThan(40);
        assertThat(answers.get(50).get(150)).isEqualTo("4");
        logOn("B").send("D", buy("b")).expect("150=0");
        await().until(() -> firm.send("D", buy("n" + firm.nextOut)).read().get(150), "0"::equals);
    }

    @Test
    void theQueueBehindAGapIsLimitedAndNothingInItIsLost() {
        start("limits.gapQueue=3");
        RawFirm firm = logOn("A").startingAt(3);
        firm.send("D", buy("b")).expect("35=2|7=2");
        firm.send("D", buy("c")).send("D", buy("d")).send("D", buy("e")).expectLogout("limits.gapQueue");

        RawFirm back = connect("A").startingAt(7).logOn();
        back.expect("35=2|7=2");
        for (int sequence = 2; sequence < 7; sequence++) {
            back.send(sequence, "D", possDup() + buy("o" + sequence)).expect("150=0");
        }
        back.expectNothing();
    }

    @Test
    void theQueueBehindAGapIsLimitedInBytesToo() {
        start("limits.gapQueue=100");
        RawFirm firm = logOn("A").startingAt(3);
        for (int i = 0; i < 3; i++) {
            firm.send("0", "58=" + "x".repeat(60_000));
        }
        firm.expect("35=2");
        firm.expectLogout("limits.gapQueue");
    }

    @Test
    void aSlowReaderIsCutWithoutStallingAnotherAndLosesNothing() throws IOException {
        start("limits.backlog=100KB", "ports.cancelOnDisconnect=true", "log.messages=false");
        logOnNarrowly("SLOW");
        RawFirm other = logOn("B");

        int orders = 40_000;
        enterBids("SLOW", orders);
        await().until(() -> {
            other.expectNothing();
            return !logouts.isEmpty();
        });
        assertThat(logouts).singleElement().asString().contains("SLOW", "limits.backlog");
        // So many orders leave the book in steps, all before the first cancel is reported.
        await().until(() -> session("SLOW").nextOut() > orders + 2);
        assertThat(sharesBid()).isZero();

        await().until(() -> session("SLOW").nextOut() == 2 * orders + 2);
        RawFirm back = connect("SLOW").startingAt(2).logOn().send("2", "7=2|16=0");
        for (int i = 0; i < 2 * orders; i++) {
            assertThat(back.readFrame()).contains("\00134=" + (i + 2) + "\001", i < orders ? "\001150=0" : "\001150=4");
        }
    }

    @Test
    void aResetInMidSessionWaitsForTheBacklog() throws IOException {
        start("log.messages=false");
        RawFirm firm = logOnNarrowly("SLOW");
        enterBids("SLOW", 40_000);

        firm.startingAt(1).send("A", "98=0|108=30|141=Y");

        await().until(() -> !logouts.isEmpty());
        assertThat(logouts).singleElement().asString().contains("read the messages that are waiting");
        assertThat(session("SLOW").nextOut()).isEqualTo(40_003);
    }

    @Test
    void aLoggedOutFirmThatTalksButNeverReadsLosesItsSocket() throws IOException {
        start("log.messages=false");
        RawFirm firm = logOnNarrowly("SLOW");
        enterBids("SLOW", 40_000);

        firm.send("5", "");

        await().untilAsserted(
                        () -> assertThatThrownBy(() -> firm.send("0", "")).isInstanceOf(UncheckedIOException.class));
    }

    @Test
    void aBurstBeyondWhatIsHeldInMemoryArrivesWholeAndInOrder() {
        start("log.messages=false");
        RawFirm firm = logOn("A");
        enterBids("A", 10_000);

        List<FixMessage> reports = firm.drain();

        assertThat(reports).hasSize(10_000).noneMatch(FixMessage::isPossDup);
        for (int i = 0; i < reports.size(); i++) {
            assertThat(reports.get(i).sequence()).isEqualTo(i + 2);
        }
    }

    @Test
    void aFloodDoesNotShutOutAnotherFirmOrTheControlCalls() {
        start("log.messages=false");
        RawFirm flooder = logOn("FLOOD");
        RawFirm other = logOn("B");
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Void> flood = CompletableFuture.runAsync(() -> {
            while (!done.get()) {
                flooder.write(flooder.frame(1, "0", possDup() + "58=flood").repeat(1000));
            }
        });

        await().until(() -> venue.transcript("FLOOD").size() == 1000);
        for (int i = 0; i < 50; i++) {
            other.send("D", buy("o" + i)).expect("150=0");
            assertThat(sharesBid()).isEqualTo(100 * (i + 1));
        }
        assertThat(flood).isNotDone();
        done.set(true);
        flood.join();
    }

    @Test
    void aTranscriptKeepsTheLatest() {
        start("limits.transcript=4");
        RawFirm firm = logOn("A");
        logOn("B");
        firm.send("D", buy("a")).send("D", buy("b")).drain();

        assertThat(venue.transcript("A")).extracting(WireMessage::number).containsExactly(7L, 8L, 9L, 10L);
        assertThat(venue.transcript(3, 10)).extracting(WireMessage::number).containsExactly(4L, 7L, 8L, 9L, 10L);
        assertThat(venue.transcript(0, 2)).extracting(WireMessage::inbound).containsExactly(true, false);
    }

    @Test
    void theQueuesOfAllFirmsTogetherCannotExhaustTheHeap(@TempDir Path folder) throws IOException {
        ServeProcess small = closing(new ServeProcess(folder.resolve("log"), "--set=log.messages=false"))
                .awaitReady();
        String padding = "58=" + "x".repeat(60_000);
        for (int i = 0; i < 30; i++) {
            RawFirm firm =
                    closing(RawFirm.connect(small.fixPort(), "F" + i)).logOn().startingAt(3);
            // The venue may log it out before it has sent them all.
            catchThrowable(() -> IntStream.range(0, 160).forEach(sent -> firm.send("0", padding)));
        }

        closing(RawFirm.connect(small.fixPort(), "B"))
                .logOn()
                .send("D", buy("b"))
                .expect("150=0");
        await().untilAsserted(() -> assertThat(small.log()).contains("share for limits.gapQueue"));
    }

    private RawFirm logOnNarrowly(String firm) throws IOException {
        Socket narrow = new Socket();
        narrow.setReceiveBufferSize(4096);
        narrow.connect(new InetSocketAddress("127.0.0.1", port()));
        return closing(new RawFirm(narrow, firm)).logOn();
    }
}
