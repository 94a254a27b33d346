package io.fixvenue.integration.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.fixvenue.integration.bench.table.Effort;
import io.fixvenue.integration.bench.table.Rounds;
import io.fixvenue.integration.bench.table.Row;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The benchmarks run, and do the work that they claim. No speed is asserted. */
class BenchmarksTest {
    @Test
    void everyBenchmarkRunsAndPassesItsOwnChecks() throws Exception {
        System.setProperty("jmh.ignoreLock", "true"); // Real benchmarks may be running on this machine.
        Benchmarks benchmarks = new Benchmarks(Effort.TOKEN, "");
        ByteArrayOutputStream table = new ByteArrayOutputStream();

        benchmarks.run(benchmarks.names(), new PrintStream(table));

        assertThat(benchmarks.names())
                .allSatisfy(name -> assertThat(table.toString()).contains("| `" + name + "` |"));
        assertThat(table.toString()).doesNotContain("NaN", "Infinity");
    }

    @Test
    void theVenueTradesAboutHalfOfTheFlowAndTheTimetableIsKept() throws Exception {
        try (Server venue = new Server(Server.Kind.VENUE, false);
                Load load = new Load(venue, 3)) {
            Load.Result flood = load.closedLoop(3000, 256);
            Load.Result paced = load.paced(100, 1000);

            assertThat(flood.latency().getTotalCount()).isEqualTo(3000);
            // 1,500 crossing orders each meet one resting order or two, and both sides get a report.
            assertThat(flood.fills()).isBetween(3000L, 6000L);
            assertThat(paced.latency().getTotalCount()).isEqualTo(100);
            assertThat(paced.nanos()).isGreaterThanOrEqualTo(99_000_000);
        }
    }

    @Test
    void theCannedAcceptorSendsAsManyFillsAsTheVenue() throws Exception {
        assertThat(fills(Server.Kind.CANNED)).isCloseTo(fills(Server.Kind.VENUE), withinPercentage(3));
    }

    @Test
    void sidesTakeTurnsAndTheMedianOfTheRoundsRatiosIsJudged() throws Exception {
        List<Integer> clock = new ArrayList<>(List.of(10, 40, 20, 30, 900, 100));

        Rounds<Integer> rounds = Rounds.of(3, () -> clock.remove(0), () -> clock.remove(0));

        assertThat(rounds.row("Work", n -> n, Row.Target.atMost(1.3)).markdown("x"))
                .isEqualTo("| `x` | Work | 30 | 40 | 1.50 (0.25 to 9.00) | 1.3 or less: **missed** |");
        assertThat(rounds.row("Work", n -> n, Row.Target.atLeast(0.6)).markdown("x"))
                .endsWith("| 0.6 or more: met |");
    }

    private static long fills(Server.Kind kind) throws Exception {
        try (Server server = new Server(kind, false);
                Load load = new Load(server, 1)) {
            return load.closedLoop(10_000, 256).fills();
        }
    }
}
