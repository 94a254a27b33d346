package io.fixvenue.integration.bench;

import io.fixvenue.integration.bench.engine.EngineBenchmarks;
import io.fixvenue.integration.bench.table.Effort;
import io.fixvenue.integration.bench.table.Row;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** What {@code ./benchmark} runs. It prints a Markdown table, each row as soon as it is measured. */
public final class Benchmarks {
    private final Map<String, Callable<List<Row>>> byName = new LinkedHashMap<>();

    /** @param release the fixvenue.jar of another release, with whose engine {@code book} is compared; or empty */
    Benchmarks(Effort effort, String release) {
        FixBenchmarks fix = new FixBenchmarks(effort);
        EngineBenchmarks engine = new EngineBenchmarks(effort, release);
        byName.put("throughput", () -> fix.throughput(false));
        byName.put("journal", () -> fix.throughput(true));
        byName.put("reports", fix::reports);
        byName.put("latency", fix::latency);
        byName.put("start", fix::start);
        byName.put("book", engine::book);
        byName.put("mass-cancel", fix::massCancel);
        byName.put("paced", fix::paced);
        byName.put("resting", engine::resting);
        byName.put("sessions", fix::sessions);
        byName.put("symbols", engine::symbols);
        byName.put("quotes", engine::quotes);
        byName.put("pro-rata", engine::proRata);
    }

    public static void main(String[] args) throws Exception {
        List<String> names = new ArrayList<>(List.of(args));
        Effort effort = names.remove("--quick") ? Effort.QUICK : Effort.FULL;
        String release = "";
        int option = names.indexOf("--against");
        if (option >= 0 && option + 1 < names.size()) {
            names.remove(option);
            release = names.remove(option);
        }
        Benchmarks benchmarks = new Benchmarks(effort, release);
        if (!release.isEmpty() && !Files.isRegularFile(Path.of(release))) {
            System.err.println("--against needs the fixvenue.jar of a release, and " + release + " is no file");
            System.exit(2);
        }
        if (!benchmarks.names().containsAll(names)) {
            System.err.println("usage: ./benchmark [--quick] [--against JAR] [NAME...]; the names are "
                    + String.join(", ", benchmarks.names()));
            System.exit(2);
        }
        benchmarks.run(names.isEmpty() ? benchmarks.names() : names, System.out);
    }

    List<String> names() {
        return List.copyOf(byName.keySet());
    }

    void run(List<String> names, PrintStream out) throws Exception {
        out.printf(
                "Java %s on %s %s, %d cores%n%n%s%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                Row.HEADING);
        for (String name : names) {
            for (Row row : byName.get(name).call()) {
                out.println(row.markdown(name));
            }
        }
    }
}
