package io.fixvenue.acceptor.journal;

import io.fixvenue.acceptor.VenueException;
import io.fixvenue.core.snapshot.Snapshot;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Applies a journal's entries in order. Nothing is matched or rendered again. */
final class Replay {
    private static final Pattern MIRRORED_SUB_ID = Pattern.compile("\00157=([^\001]+)");

    private final Decoder in = new Decoder();
    private final Map<Integer, SavedSession> sessionsBySentFile = new LinkedHashMap<>();
    private final Path path;
    private final int version;
    private final String venue;
    private final Disk disk;
    private final SentFiles sentFiles;
    private final Consumer<Snapshot> snapshots;
    private long clockLead;

    Replay(Path path, int version, String venue, Disk disk, SentFiles sentFiles, Consumer<Snapshot> snapshots) {
        this.path = path;
        this.version = version;
        this.venue = venue;
        this.disk = disk;
        this.sentFiles = sentFiles;
        this.snapshots = snapshots;
    }

    void block(byte[] payload, long offset) {
        in.start(payload);
        try {
            while (in.hasMore()) {
                apply(in.constant(Entry.class));
            }
        } catch (VenueException refusal) {
            throw refusal;
        } catch (RuntimeException e) {
            throw disk.damaged(path, offset, "a record makes no sense to this release (" + e + ")");
        }
    }

    List<SavedSession> sessions() {
        return List.copyOf(sessionsBySentFile.values());
    }

    long clockLead() {
        return clockLead;
    }

    List<String> words() {
        return in.words();
    }

    private void apply(Entry entry) {
        switch (entry) {
            case VENUE -> {
                String writer = in.text();
                if (!writer.equals(venue)) {
                    throw new VenueException(path + " was written for " + writer + ", not " + venue
                            + "; give each venue a data folder of its own");
                }
            }
            case SENT_FILE -> sentFiles.restore(in.integer(), in.number());
            case SENT -> sent().restore(in.integer(), in.bytes());
            case SENT_DISCARDED -> {
                int number = in.integer();
                sentFiles.forget(number);
                sessionsBySentFile.remove(number);
            }
            case SESSION ->
                keep(new SavedSession(
                        in.word(),
                        in.word(),
                        in.word(),
                        in.optional(Decoder::word),
                        in.word(),
                        in.word(),
                        in.integer(),
                        in.integer(),
                        in.number(),
                        sent(),
                        SavedSession.Waiting.NONE));
            case WAITING ->
                keep(Objects.requireNonNull(sessionsBySentFile.get(in.integer()), "no such FIX session")
                        .with(new SavedSession.Waiting(in.integer(), in.integer())));
            case LINE -> keep(formatOneSession(in.word(), in.word(), in.word(), in.word()));
            case CLOCK_LEAD -> clockLead = in.number();
            default -> snapshots.accept(state(entry));
        }
    }

    private void keep(SavedSession session) {
        sessionsBySentFile.put(session.sent().number(), session);
    }

    /** Its header has the CompIDs and then the mirrored fields, where TargetSubID(57) is the firm's SenderSubID. */
    private SavedSession formatOneSession(String beginString, String firm, String venueCompId, String header) {
        String mirrored = header.split("\001", 3)[2];
        Matcher subId = MIRRORED_SUB_ID.matcher(header);
        return new SavedSession(
                beginString + ":" + firm + "->" + venueCompId,
                beginString,
                firm,
                subId.find() ? subId.group(1) : null,
                venueCompId,
                mirrored,
                in.integer(),
                in.integer(),
                System.currentTimeMillis(),
                sent(),
                SavedSession.Waiting.NONE);
    }

    private Snapshot state(Entry entry) {
        return version > 1 && entry == Entry.STATE
                ? RecordCodec.read(in, Snapshot.class)
                : FormatOneEntries.read(entry, in);
    }

    private SentMessages sent() {
        return Objects.requireNonNull(sentFiles.find(in.integer()), "no such file of sent messages");
    }
}
