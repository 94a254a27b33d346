package io.fixvenue.integration.bench;

import static io.fixvenue.integration.bench.table.Row.Target.NONE;
import static io.fixvenue.integration.bench.table.Row.Target.atLeast;
import static io.fixvenue.integration.bench.table.Row.Target.atMost;

import io.fixvenue.integration.bench.Server.Kind;
import io.fixvenue.integration.bench.table.Effort;
import io.fixvenue.integration.bench.table.Rounds;
import io.fixvenue.integration.bench.table.Row;
import java.io.IOException;
import java.util.List;

/**
 * The benchmarks over FIX. Each measurement starts a new server with default settings. They leave out the network, TLS,
 * cancels, away quotes and the feeds; the client shares the server's cores.
 */
record FixBenchmarks(Effort effort) {
    private static final int IN_FLIGHT = 256;
    private static final int IN_FLIGHT_A_SESSION = 16;
    private static final int OFFERED = 10_000;

    private interface Drill {
        Load.Result run(Load load) throws IOException;
    }

    /** Neither side forces its files to the disk. */
    List<Row> throughput(boolean keepsData) throws Exception {
        Rounds<Load.Result> rounds = againstBaseline(keepsData, flood(IN_FLIGHT));
        String title = keepsData ? "Orders/s with `--data-dir`, against a FileStore" : "Orders/s, 256 in flight";
        return List.of(rounds.row(title, Load.Result::ordersPerSecond, atLeast(0.9)));
    }

    /** How much of the baseline's speed is left once the venue's reports are sent, before any other work is done. */
    List<Row> reports() throws Exception {
        Rounds<Load.Result> rounds = Rounds.of(
                effort.rounds(),
                () -> measure(Kind.CANNED, false, 1, flood(IN_FLIGHT)),
                () -> measure(Kind.BASELINE, false, 1, flood(IN_FLIGHT)));
        String title = "Orders/s of an acceptor that only sends the venue's reports";
        return List.of(rounds.row(title, Load.Result::ordersPerSecond, NONE));
    }

    /** A closed loop, which hides stalls; {@link #paced} shows them. */
    List<Row> latency() throws Exception {
        Rounds<Load.Result> rounds = againstBaseline(false, load -> {
            load.warmUp(effort.operations(100_000), 1);
            return load.closedLoop(effort.operations(50_000), 1);
        });
        return List.of(
                rounds.row("µs to the first report, one in flight, p50", run -> run.micros(50), atMost(1.3)),
                rounds.row("The same, p99", run -> run.micros(99), atMost(2)));
    }

    /** The client polls, and so takes one core for itself. */
    List<Row> paced() throws Exception {
        Rounds<Load.Result> rounds = againstBaseline(false, load -> {
            load.warmUp(effort.operations(200_000), IN_FLIGHT);
            load.paced(effort.operations(2 * OFFERED), OFFERED);
            return load.paced(effort.operations(20 * OFFERED), OFFERED);
        });
        return List.of(
                rounds.row("µs from due time to the first report at 10,000 orders/s, p50", run -> run.micros(50), NONE),
                rounds.row("The same, p99", run -> run.micros(99), NONE),
                rounds.row("The same, p99.9", run -> run.micros(99.9), NONE),
                rounds.row("The same, the worst", run -> run.micros(100), NONE));
    }

    /** The jar and its class archive exist already, and the files are in the system's cache. */
    List<Row> start() throws Exception {
        return List.of(
                Rounds.of(3 * effort.rounds(), () -> millisToLogon(Kind.VENUE), () -> millisToLogon(Kind.BASELINE))
                        .row("ms from launch to the first Logon", millis -> millis, atMost(1.5)));
    }

    /** All sessions trade one symbol with each other, and one thread of the client serves them all. */
    List<Row> sessions() throws Exception {
        return List.of(Rounds.of(effort.rounds(), () -> withSessions(100), () -> withSessions(10))
                .row("ns an order, 100 sessions against 10", run -> 1e9 / run.ordersPerSecond(), NONE));
    }

    /** The venue has cancelled no resting order before, so that code is not yet compiled. */
    List<Row> massCancel() throws Exception {
        return List.of(
                massCancel("Longest ms that another firm waits during a mass cancel of 100,000, against 100", false),
                massCancel("The same with `--data-dir`", true));
    }

    private Row massCancel(String title, boolean keepsData) throws Exception {
        return Rounds.of(
                        effort.rounds(), () -> MassCancelWait.worstMillis(effort.size(100_000), keepsData), () -> 100.0)
                .row(title, millis -> millis, atMost(1));
    }

    private Load.Result withSessions(int full) throws IOException {
        int sessions = effort.size(full);
        return measure(Kind.VENUE, false, sessions, flood(IN_FLIGHT_A_SESSION * sessions));
    }

    private Drill flood(int inFlight) {
        return load -> {
            load.warmUp(effort.operations(200_000), inFlight);
            return load.closedLoop(effort.operations(300_000), inFlight);
        };
    }

    private Rounds<Load.Result> againstBaseline(boolean keepsData, Drill drill) throws Exception {
        return Rounds.of(
                effort.rounds(),
                () -> measure(Kind.VENUE, keepsData, 1, drill),
                () -> measure(Kind.BASELINE, keepsData, 1, drill));
    }

    private static Load.Result measure(Kind kind, boolean keepsData, int sessions, Drill drill) throws IOException {
        try (Server server = new Server(kind, keepsData);
                Load load = new Load(server, sessions)) {
            return drill.run(load);
        }
    }

    private static double millisToLogon(Kind kind) throws IOException {
        try (Server server = new Server(kind, false)) {
            new Load(server, 1).close();
            return server.age() / 1e6;
        }
    }
}
