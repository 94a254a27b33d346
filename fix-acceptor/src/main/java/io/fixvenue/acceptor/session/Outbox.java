package io.fixvenue.acceptor.session;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.fixvenue.acceptor.batch.TimerThread;
import io.fixvenue.acceptor.journal.SentMessages;
import java.util.ArrayList;
import java.util.List;
import org.apache.mina.core.buffer.IoBuffer;
import org.apache.mina.core.session.IoSession;
import org.jspecify.annotations.Nullable;

/**
 * What a connection has still to write, in order. Nothing leaves before its batch is committed, and then a batch's
 * frames go in one write. Beyond a small amount only their numbers are held here, and they are read back from the store
 * as the socket takes them.
 */
final class Outbox {
    private static final int MOST_IN_MEMORY = 256 * 1024;
    private static final int MOST_IN_A_WRITE = 64 * 1024;
    private static final int WRITES_IN_A_BATCH = 8;
    /** What a resend counts for in the backlog, so that a firm cannot ask for them without end. */
    private static final int RESEND_BYTES = 1024;

    /** Consecutive frames: their text, their numbers in a store, or their numbers in a resend that is yet to be made. */
    private static final class Run {
        final List<String> frames = new ArrayList<>();

        @Nullable
        SentMessages stored;

        @Nullable
        Protocol resender;

        int from;
        int to;
        long due;
        long bytes;
    }

    private final List<Run> runs = new ArrayList<>();
    private final IoSession socket;
    private long bytes;
    private int resends;
    private @Nullable Run resendPart;

    Outbox(IoSession socket) {
        this.socket = socket;
    }

    /** @param due in {@link TimerThread#millis}; 0 for at once */
    void add(String frame, long due) {
        Run run = resendPart != null ? resendPart : last();
        if (run == null || (run != resendPart && (run.from != 0 || run.due != due || run.bytes >= MOST_IN_A_WRITE))) {
            run = append(due);
        }
        run.frames.add(frame);
        count(run, frame.length());
    }

    /** @param number the frame's in the store; 0 if the store does not have it as it is */
    void add(String frame, SentMessages store, int number, long due) {
        if (number == 0 || (!isFull() && resendPart == null)) {
            add(frame, due);
            return;
        }
        Run run = last();
        if (run == null || run.stored != store || run.to != number - 1 || run.due != due) {
            run = append(due);
            run.stored = store.retain();
            run.from = number;
        }
        run.to = number;
        count(run, frame.length());
    }

    /** Later frames wait until all of it has gone. */
    void addResend(Protocol resender, int from, int to) {
        Run run = append(resender.output().due());
        run.resender = resender;
        run.from = from;
        run.to = to;
        count(run, RESEND_BYTES);
        resends++;
    }

    /** Makes the next part of a resend, unless enough is waiting ahead of it. */
    void continueResend() {
        long ahead = socket.getScheduledWriteBytes();
        for (int at = 0; resends > 0 && at < runs.size() && ahead < MOST_IN_MEMORY; at++) {
            Run run = runs.get(at);
            Protocol resender = run.resender;
            if (resender != null) {
                resendPart = new Run();
                resendPart.due = run.due;
                runs.add(at, resendPart);
                run.from = resender.resendPart(run.from, run.to) + 1;
                resendPart = null;
                if (run.from > run.to) {
                    remove(run);
                }
                return;
            }
            ahead += run.bytes;
        }
    }

    /** Writes a bounded amount, so that one firm's backlog leaves time for the others. */
    void flush() {
        for (int writes = 0; writes < WRITES_IN_A_BATCH && isWritable(); writes++) {
            Run run = runs.get(0);
            if (run.resender != null) {
                return;
            }
            if (run.stored != null) {
                run.from = run.stored.read(run.from, run.to, (frame, number) -> run.frames.add(frame));
            }
            byte[] written = String.join("", run.frames).getBytes(ISO_8859_1);
            run.frames.clear();
            count(run, -written.length);
            if (run.stored == null || run.from > run.to) {
                remove(run);
            }
            if (written.length > 0) {
                socket.write(IoBuffer.wrap(written));
            }
        }
    }

    /** Whether something is due, and the socket has room for it. */
    boolean isWritable() {
        return !runs.isEmpty() && nextDue() <= TimerThread.millis() && socket.getScheduledWriteBytes() < MOST_IN_MEMORY;
    }

    /** Bytes that the firm has not taken yet. */
    long backlog() {
        return bytes + socket.getScheduledWriteBytes();
    }

    boolean isEmpty() {
        return runs.isEmpty();
    }

    /** Whether new frames are left in the store. */
    boolean isFull() {
        return bytes >= MOST_IN_MEMORY;
    }

    long nextDue() {
        return runs.isEmpty() ? 0 : runs.get(0).due;
    }

    void releaseDelayed() {
        runs.forEach(run -> run.due = 0);
    }

    /** Forgets all from the first frame that is not due yet. Returns whether there was any. */
    boolean discardDelayed() {
        long now = TimerThread.millis();
        return keepFirst(runs.stream().takeWhile(run -> run.due <= now).count());
    }

    /** A session that has ended resends nothing more. */
    void discardResends() {
        runs.stream().filter(run -> run.resender != null).toList().forEach(this::remove);
    }

    boolean keepFirst(long count) {
        boolean discards = runs.size() > count;
        while (runs.size() > count) {
            forget(runs.remove(runs.size() - 1));
        }
        return discards;
    }

    private @Nullable Run last() {
        return runs.isEmpty() ? null : runs.get(runs.size() - 1);
    }

    private Run append(long due) {
        Run run = new Run();
        run.due = due;
        runs.add(run);
        return run;
    }

    private void count(Run run, long more) {
        run.bytes += more;
        bytes += more;
    }

    private void remove(Run run) {
        if (runs.remove(run)) {
            forget(run);
        }
    }

    private void forget(Run run) {
        bytes -= run.bytes;
        resends -= run.resender != null ? 1 : 0;
        if (run.stored != null) {
            run.stored.release();
        }
    }
}
