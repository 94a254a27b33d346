package io.fixvenue.integration.bench;

import java.io.File;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A new process that listens for FIX on loopback: the venue as a user starts it, or an acceptor to compare it with. */
final class Server implements AutoCloseable {
    static final String JAVA = System.getProperty("java.home") + "/bin/java";
    static final String CLASS_PATH = System.getProperty("java.class.path");

    private static final long TIMEOUT_NANOS = 600_000_000_000L; // The launcher may have to build the jar.

    enum Kind {
        VENUE,
        BASELINE,
        CANNED
    }

    private final Path folder = Files.createTempDirectory("fixvenue-benchmark");
    private final InetSocketAddress address;
    private final long launched;
    private final Process process;

    Server(Kind kind, boolean keepsData) throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            address = (InetSocketAddress) free.getLocalSocketAddress();
        }
        List<String> command = new ArrayList<>(kind == Kind.VENUE ? venue() : stock(kind));
        command.add(String.valueOf(address.getPort()));
        if (keepsData) {
            command.add((kind == Kind.VENUE ? "--data-dir=" : "") + folder.resolve("data"));
        }
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        launched = System.nanoTime();
        process = builder.start();
    }

    /** Tries until the port is open. */
    SocketChannel connect() throws IOException {
        while (true) {
            try {
                return SocketChannel.open(address);
            } catch (ConnectException notYet) {
                if (!process.isAlive() || age() > TIMEOUT_NANOS) {
                    throw new IOException("the server did not start: " + Files.readString(folder.resolve("log")));
                }
                LockSupport.parkNanos(3_000_000);
            }
        }
    }

    /** Nanoseconds since the launch. */
    long age() {
        return System.nanoTime() - launched;
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        process.onExit().join();
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    private static List<String> venue() {
        return List.of(System.getProperty("fixvenue.root") + "/fixvenue", "serve", "--http-port=0", "--fix-port");
    }

    /** With only the jars that it needs, or it would start more slowly than it can. */
    private static List<String> stock(Kind kind) {
        String needed = Stream.of(CLASS_PATH.split(File.pathSeparator))
                .filter(entry -> entry.matches(
                        ".*(test-classes|(quickfixj-core|quickfixj-messages-fix42|mina-core|slf4j-api)-[\\d.]+jar)"))
                .collect(Collectors.joining(File.pathSeparator));
        return List.of(
                JAVA, "-cp", needed, (kind == Kind.BASELINE ? AckAcceptor.class : CannedAcceptor.class).getName());
    }
}
