package io.fixvenue.acceptor.venue;

import io.fixvenue.acceptor.ClockChoice;
import io.fixvenue.acceptor.Fault;
import io.fixvenue.acceptor.SessionStatus;
import io.fixvenue.acceptor.Venue;
import io.fixvenue.acceptor.VenueException;
import io.fixvenue.acceptor.VenueListener;
import io.fixvenue.acceptor.WireMessage;
import io.fixvenue.acceptor.batch.Batches;
import io.fixvenue.acceptor.journal.Journal;
import io.fixvenue.acceptor.journal.Storage;
import io.fixvenue.acceptor.journal.TemporaryStorage;
import io.fixvenue.acceptor.quickfixj.Fields;
import io.fixvenue.acceptor.quickfixj.SessionKey;
import io.fixvenue.acceptor.quickfixj.SessionOptions;
import io.fixvenue.acceptor.session.FixAcceptor;
import io.fixvenue.acceptor.session.FixSession;
import io.fixvenue.acceptor.session.FixSessions;
import io.fixvenue.acceptor.session.Gateway;
import io.fixvenue.config.RecordedQuotes;
import io.fixvenue.config.Settings;
import io.fixvenue.core.command.Command;
import io.fixvenue.core.engine.Engine;
import io.fixvenue.core.event.Event;
import io.fixvenue.core.view.EngineView;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import quickfix.field.MsgType;
import quickfix.field.TestReqID;

/** Puts a venue together, and gives each call from outside a batch of its own. */
public final class RunningVenue implements Venue, Batches.Ending {
    private final CompletableFuture<Void> stopped = new CompletableFuture<>();
    private final Batches batches;
    private final ClockChoice clockChoice;
    private final VenueClock clock;
    private final Gateway gateway;
    private final Storage storage;
    private final FixAcceptor acceptor;
    private InetSocketAddress address;
    private volatile boolean listening;
    private final FixSessions sessions;
    private final Trading trading;
    private final RequestDispatcher requests;

    private RunningVenue(
            Settings settings,
            InetSocketAddress address,
            ClockChoice clockChoice,
            @Nullable Path dataFolder,
            SessionOptions options) {
        this.clockChoice = clockChoice;
        this.address = address;
        clock = new VenueClock(clockChoice);
        gateway = new Gateway(settings, options, this);
        batches = gateway.batches();
        Storage opened = null;
        try {
            opened = dataFolder == null ? new TemporaryStorage() : new Journal(dataFolder, settings);
            storage = opened;
            sessions = new FixSessions(gateway, storage);
            Engine engine = Startup.engine(settings, clockChoice, clock, storage, sessions);
            trading = new Trading(gateway, sessions, engine, clock);
            requests = new RequestDispatcher(gateway, trading);
            acceptor = new FixAcceptor(gateway, sessions, requests, address, this::release);
        } catch (RuntimeException e) {
            if (opened != null) {
                opened.close();
            }
            gateway.close();
            throw e;
        }
    }

    /**
     * Recovers what the data folder holds. No firm can connect until {@link #listen}, so a listener added before that misses
     * nothing.
     *
     * @param address port 0 picks a free one
     * @param clock it decides whether the venue is always open, whatever the settings say
     * @param dataFolder null to keep nothing across restarts
     * @throws VenueException if a folder, the TLS key or the QuickFIX/J settings cannot be used
     */
    public static RunningVenue open(
            Settings settings,
            InetSocketAddress address,
            ClockChoice clock,
            @Nullable Path dataFolder,
            SessionOptions options) {
        RunningVenue venue = new RunningVenue(settings, address, clock, dataFolder, options);
        try {
            venue.batches.run(
                    () -> Startup.resume(venue.gateway, venue.sessions, venue.trading, venue.requests, dataFolder));
            venue.advance(Duration.ZERO);
        } catch (RuntimeException e) {
            venue.release();
            throw e;
        }
        return venue;
    }

    /** Opens a venue and listens, with QuickFIX/J's settings as the venue has them and no message log. */
    public static Venue start(
            Settings settings, InetSocketAddress address, ClockChoice clock, @Nullable Path dataFolder) {
        RunningVenue venue = open(settings, address, clock, dataFolder, SessionOptions.NONE);
        venue.listen();
        return venue;
    }

    /** @throws VenueException if the address cannot be used, in which case the venue is closed */
    public void listen() {
        try {
            address = acceptor.start();
            listening = true;
        } finally {
            if (!listening) {
                release();
            }
        }
    }

    @Override
    public Settings settings() {
        return gateway.settings();
    }

    @Override
    public ClockChoice clock() {
        return clockChoice;
    }

    @Override
    public InetSocketAddress address() {
        return address;
    }

    @Override
    public List<Event> execute(Command command) {
        if (command instanceof Command.Reset) {
            reset();
            return List.of();
        }
        return change(() -> trading.execute(command, null));
    }

    @Override
    public <T> T read(Function<EngineView, T> query) {
        return batches.call(() -> query.apply(trading.view()));
    }

    @Override
    public Instant now() {
        return VenueClock.instant(batches.call(clock::now));
    }

    @Override
    public Instant advance(Duration duration) {
        return moveClock(now -> duration);
    }

    @Override
    public Instant advanceTo(LocalTime time) {
        return moveClock(now -> Duration.ofNanos(VenueClock.next(time, now) - now));
    }

    @Override
    public void play(RecordedQuotes quotes) {
        batches.run(() -> trading.play(quotes));
    }

    @Override
    public void reset() {
        change(() -> {
            gateway.faults().clear();
            requests.throttles().forgetAll();
            sessions.releaseDelayed();
            trading.reset();
            return true;
        });
    }

    @Override
    public void forgetSessions() {
        batches.run(() -> {
            sessions.forgetAll();
            requests.throttles().forgetAll();
            gateway.transcripts().clear();
        });
    }

    @Override
    public void addFault(String firm, Fault fault) {
        batches.run(() -> {
            gateway.faults().add(SessionKey.checkFirm(firm), fault);
            if (fault.kind() == Fault.Kind.THROTTLE) {
                requests.throttles().forget(firm);
            }
            sessions.strike(firm);
        });
    }

    @Override
    public List<Fault> faults(String firm) {
        return batches.call(() -> gateway.faults().of(firm));
    }

    @Override
    public void clearFault(String firm, Fault.Kind kind) {
        batches.run(() -> {
            gateway.faults().remove(firm, kind);
            sessions.releaseDelayed();
        });
    }

    @Override
    public void clearFaults(String firm) {
        batches.run(() -> {
            gateway.faults().clear(firm);
            sessions.releaseDelayed();
        });
    }

    @Override
    public List<SessionStatus> sessions() {
        return batches.call(
                () -> sessions.all().stream().map(FixSession::status).toList());
    }

    @Override
    public void setSequence(String firm, @Nullable Integer nextIn, @Nullable Integer nextOut) {
        batches.run(() -> sessions.setSequence(firm, nextIn, nextOut));
    }

    @Override
    public void setSessionSequence(String port, @Nullable Integer nextIn, @Nullable Integer nextOut) {
        batches.run(() -> sessions.setSessionSequence(port, nextIn, nextOut));
    }

    @Override
    public void testRequest(String firm, String id) {
        send(firm, MsgType.TEST_REQUEST, List.of(Map.entry(TestReqID.FIELD, Fields.printable(id))));
    }

    @Override
    public void send(String firm, String msgType, List<Map.Entry<Integer, String>> fields) {
        batches.run(() -> sessions.send(firm, msgType, fields));
    }

    @Override
    public List<WireMessage> transcript(String firm) {
        return batches.call(() -> gateway.transcripts().of(firm));
    }

    @Override
    public List<WireMessage> transcript(long after, int max) {
        return batches.call(() -> gateway.transcripts().latest(after, max));
    }

    @Override
    public void addListener(VenueListener listener) {
        gateway.listeners().add(listener);
    }

    @Override
    public void removeListener(VenueListener listener) {
        gateway.listeners().remove(listener);
    }

    @Override
    public CompletableFuture<Void> stopped() {
        return stopped.copy();
    }

    @Override
    public void close() {
        if (!listening) {
            if (!stopped.isDone()) {
                release();
            }
            return;
        }
        try {
            batches.stop(() -> sessions.logOutAll("the venue is shutting down"));
        } finally {
            if (acceptor.canBeAwaited()) {
                stopped.exceptionally(failure -> null).join();
            }
        }
    }

    @Override
    public void commit() {
        gateway.files().flush();
        storage.commit();
        sessions.drainChanges(session -> {});
    }

    @Override
    public void flush() {
        acceptor.flush();
        gateway.files().flush(); // A write that fails ends its session, which is logged.
    }

    @Override
    public void wake() {
        acceptor.wake();
    }

    /** Takes as many batches as the timers need. */
    private Instant moveClock(LongFunction<Duration> distanceFrom) {
        long target = batches.call(() -> {
            clock.advance(distanceFrom.apply(clock.now()));
            return clock.now();
        });
        boolean reached = false;
        while (!reached) {
            reached = change(() -> trading.reaches(target));
        }
        return now();
    }

    /** A batch that may have set a timer. */
    private <T> T change(Supplier<T> work) {
        T result = batches.call(work);
        acceptor.wake();
        return result;
    }

    private void release() {
        storage.close();
        gateway.close();
        VenueException failure = batches.failure();
        if (failure == null) {
            stopped.complete(null);
        } else {
            stopped.completeExceptionally(failure);
        }
    }
}
