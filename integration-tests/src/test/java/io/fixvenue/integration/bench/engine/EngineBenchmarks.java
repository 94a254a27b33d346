package io.fixvenue.integration.bench.engine;

import static io.fixvenue.integration.bench.table.Row.Target.NONE;

import io.fixvenue.integration.bench.table.Effort;
import io.fixvenue.integration.bench.table.Rounds;
import io.fixvenue.integration.bench.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The benchmarks of the engine alone, in JMH. They leave out FIX and the journal, and include garbage collection. */
public record EngineBenchmarks(Effort effort, String release) {
    private static final List<String> JVM = List.of("-Xms1g", "-Xmx1g", "-XX:+UseParallelGC", "-XX:+AlwaysPreTouch");
    /** The launcher's options. The parallel collector would keep a third of the heap from a book that needs most of it. */
    private static final List<String> AS_SERVED =
            List.of("-Xms1g", "-Xmx1g", "-Xmn64m", "-XX:MaxTenuringThreshold=0", "-XX:+AlwaysPreTouch");

    /** Against another release's engine if one was given, and otherwise against exchange-core, which keeps only a book. */
    public List<Row> book() throws Exception {
        boolean againstRelease = !release.isEmpty();
        List<Row> rows = new ArrayList<>();
        for (int resting : new int[] {1_000, 100_000}) {
            String title = String.format(
                    Locale.ROOT,
                    "Operations/s with %,d resting, against %s",
                    resting,
                    againstRelease ? "the given release" : "exchange-core");
            rows.add(rounds(mix("engine", resting, 1), mix(againstRelease ? release : "exchange-core", resting, 1))
                    .row(title, nanos -> 1e9 / nanos, NONE));
        }
        return rows;
    }

    public List<Row> resting() throws Exception {
        Rounds<Double> bytes = Rounds.of(
                1,
                () -> Footprint.bytesAnOrder(effort.size(1_000_000), JVM),
                () -> Footprint.bytesAnOrder(effort.size(100_000), JVM));
        return List.of(
                growth(
                        "ns an operation, a million resting against 100,000",
                        jmh(AS_SERVED, MixedFlow.class, "engine", 1_000_000, 1, 1_000_000),
                        jmh(AS_SERVED, MixedFlow.class, "engine", 100_000, 1, 1_000_000)),
                bytes.row("Bytes a resting order, likewise", each -> each, NONE));
    }

    public List<Row> symbols() throws Exception {
        return List.of(growth(
                "ns an operation, 100,000 resting in 10,000 symbols against 1,000",
                mix("engine", 100_000, 10_000),
                mix("engine", 100_000, 1_000)));
    }

    public List<Row> quotes() throws Exception {
        return List.of(
                tenfold("ns a pegged order that a quote moves", QuoteChanges.class, "pegged", 200_000),
                tenfold("ns a slid order that a quote moves", QuoteChanges.class, "slid", 200_000),
                tenfold("ns a quote that moves no peg", QuoteChanges.class, "held", 900_000));
    }

    public List<Row> proRata() throws Exception {
        return List.of(
                tenfold("ns a resting order, when each gets a fill", ProRataLevel.class, "all", 200_000),
                tenfold("ns a resting order, when one does", ProRataLevel.class, "one", 3_000_000));
    }

    private Row tenfold(String title, Class<?> benchmark, String variant, int operations) throws Exception {
        return growth(
                title + ", 10,000 against 1,000",
                jmh(JVM, benchmark, variant, 10_000, 1, operations),
                jmh(JVM, benchmark, variant, 1_000, 1, operations));
    }

    private Row growth(String title, Callable<Double> large, Callable<Double> small) throws Exception {
        return rounds(large, small).row(title, nanos -> nanos, NONE);
    }

    private Rounds<Double> rounds(Callable<Double> subject, Callable<Double> baseline) throws Exception {
        return Rounds.of(Math.min(3, effort.rounds()), subject, baseline);
    }

    private Callable<Double> mix(String book, int resting, int symbols) {
        return jmh(JVM, MixedFlow.class, book, resting, symbols, 1_000_000);
    }

    /** Gives the mean nanoseconds an operation, from one new JVM. */
    private Callable<Double> jmh(
            List<String> jvm, Class<?> benchmark, String variant, int size, int symbols, int fullOperations) {
        int operations = effort.operations(fullOperations);
        var options = new OptionsBuilder()
                .include(benchmark.getName())
                .param("variant", variant)
                .param("size", String.valueOf(effort.size(size)))
                .param("symbols", String.valueOf(effort.size(symbols)))
                .param("operations", String.valueOf(operations))
                .mode(Mode.SingleShotTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .warmupIterations(size > 100_000 ? 1 : 3)
                .measurementIterations(3)
                .forks(effort == Effort.TOKEN ? 0 : 1)
                .jvmArgs(jvm.toArray(String[]::new))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        return () -> new Runner(options).runSingle().getPrimaryResult().getScore() / operations;
    }
}
