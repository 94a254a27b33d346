package io.fixvenue.acceptor.journal;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import io.fixvenue.acceptor.VenueException;
import io.fixvenue.config.Settings;
import io.fixvenue.core.snapshot.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * A data folder's journal: a snapshot of the live state, then one record for each batch, with the engine's changed
 * state, the FIX sessions' numbers and the messages sent. When it has grown enough, a new snapshot replaces it in one rename.
 */
public final class Journal implements Storage {

    /** The venue, which describes itself through {@link #state}, {@link #session} and {@link #clockLead}. */
    public interface Source {
        void writeChanges(Journal journal);

        void writeEverything(Journal journal);

        /** Whether a large mass cancel has more to report. */
        boolean isMassCancelling();
    }

    /** What was found besides the engine's state. */
    public record Recovered(List<SavedSession> sessions, long clockLead) {}

    private final Disk disk = new Disk();
    private final String venue;
    private final Settings.Journal settings;
    private final DataFolder folder;
    private final SentFiles sentFiles;
    private @Nullable JournalFile file;
    private @Nullable Source source;
    private long snapshotBytes;
    private long committedBytes;
    /** What large mass cancels have added since the snapshot. */
    private long massCancelBytes;

    private Snapshot.@Nullable Counters counters;
    private long clockLead;

    /** Locks the folder, which it makes if need be. */
    public Journal(Path path, Settings venueSettings) {
        venue = venueSettings.venue().id() + " (" + venueSettings.compId() + ")";
        settings = venueSettings.journal();
        try {
            folder = DataFolder.lock(path);
        } catch (IOException e) {
            throw disk.failed("use the data folder", path, e);
        }
        sentFiles = new SentFiles(folder, disk, this::entry);
    }

    /** Checks the whole journal before it applies, or changes, anything. */
    public Recovered recover(Consumer<Snapshot> snapshots) {
        Path path = folder.journal();
        try {
            if (!Files.exists(path)) {
                if (!folder.isNew()) {
                    throw new VenueException(
                            path
                                    + " is missing, though a venue has used this folder. Restore it from a copy, or delete the whole folder to start afresh");
                }
                return new Recovered(List.of(), 0);
            }
            long size = Files.size(path);
            JournalReader reader = new JournalReader(path, disk);
            JournalReader.Extent whole = reader.read(size, (payload, offset) -> {});
            Replay replay = new Replay(path, reader.version(), venue, disk, sentFiles, snapshots);
            reader.read(whole.end(), replay::block);
            // One of an earlier format is never added to: a snapshot replaces it as soon as the venue has started.
            if (reader.version() == JournalFile.VERSION) {
                file = new JournalFile(path, disk, whole.end(), whole.blocks(), replay.words());
            }
            Files.deleteIfExists(folder.draft());
            if (whole.end() < size) {
                LoggerFactory.getLogger("fixvenue.journal")
                        .warn("dropped a torn last record of {} bytes from {}", size - whole.end(), path);
            }
            snapshotBytes = whole.snapshotEnd();
            committedBytes = whole.end();
            clockLead = replay.clockLead();
            return new Recovered(replay.sessions(), clockLead);
        } catch (IOException e) {
            throw disk.failed("read", path, e);
        }
    }

    /** Starts to keep the venue that was built from what {@link #recover} gave. */
    public void follow(Source venueState) {
        source = venueState;
        if (file == null) {
            snapshot(venueState);
        }
    }

    @Override
    public SentMessages newSentMessages() {
        return sentFiles.create();
    }

    @Override
    public void commit() {
        disk.check();
        Source state = Objects.requireNonNull(source);
        state.writeChanges(this);
        file().commit(settings.sync());
        massCancelBytes += state.isMassCancelling() ? file().length() - committedBytes : 0;
        committedBytes = file().length();
        // Never for less growth than it has to write, so that a large book does not make each order dearer.
        long allowed = Math.max(settings.snapshotBytes(), snapshotBytes);
        // A snapshot holds up every firm, so one firm's mass cancel may add as much again before it brings one on.
        if (committedBytes - snapshotBytes > allowed + Math.min(massCancelBytes, allowed)) {
            snapshot(state);
        }
    }

    public void state(Snapshot snapshot) {
        if (snapshot instanceof Snapshot.Counters latest) {
            if (latest.equals(counters)) {
                return;
            }
            counters = latest;
        }
        RecordCodec.write(entry().constant(Entry.STATE), snapshot);
    }

    public void session(SavedSession session) {
        entry().constant(Entry.SESSION)
                .word(session.name())
                .word(session.beginString())
                .word(session.firm())
                .optional(session.subId(), Encoder::word)
                .word(session.venueCompId())
                .word(session.mirroredHeader())
                .number(session.nextIn())
                .number(session.nextOut())
                .number(session.createdMillis())
                .number(session.sent().number());
        SavedSession.Waiting waiting = session.waiting();
        if (waiting.count() > 0) {
            entry().constant(Entry.WAITING)
                    .number(session.sent().number())
                    .number(waiting.count())
                    .number(waiting.latest());
        }
    }

    public void clockLead(long nanos) {
        if (nanos != clockLead) {
            clockLead = nanos;
            entry().constant(Entry.CLOCK_LEAD).number(nanos);
        }
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
        sentFiles.close();
        folder.close();
    }

    private void snapshot(Source state) {
        try {
            if (file != null) {
                file.close();
            }
            file = new JournalFile(folder.draft(), disk, 0, 0, List.of());
            counters = null;
            clockLead = 0;
            entry().constant(Entry.VENUE).text(venue);
            sentFiles.snapshot(settings.sync());
            state.writeEverything(this);
            file.commit(settings.sync());
            file.close();
            syncFolder();
            Files.move(folder.draft(), folder.journal(), ATOMIC_MOVE);
            syncFolder();
            file = file.reopen(folder.journal());
            snapshotBytes = file.length();
            committedBytes = snapshotBytes;
            massCancelBytes = 0;
            sentFiles.deleteDiscarded();
        } catch (IOException e) {
            throw disk.failed("write a snapshot to", folder.draft(), e);
        }
    }

    private void syncFolder() throws IOException {
        if (settings.sync()) {
            folder.sync();
        }
    }

    private Encoder entry() {
        return file().entry();
    }

    private JournalFile file() {
        return Objects.requireNonNull(file);
    }
}
