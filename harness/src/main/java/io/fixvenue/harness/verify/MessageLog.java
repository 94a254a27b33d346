package io.fixvenue.harness.verify;

import io.fixvenue.acceptor.VenueListener;
import io.fixvenue.acceptor.WireMessage;
import io.fixvenue.harness.http.HttpError;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Every FIX message since the last reset, as far as its room goes. The venue only appends bytes to it; those who wait read
 * copies of them on their own threads. Full pages are used again, so a busy venue gives the collector nothing to keep.
 */
public final class MessageLog implements VenueListener, AutoCloseable {
    private static final int PAGE_BYTES = 64 << 10;
    private static final int HEAD_BYTES = 2 * Long.BYTES + 1 + 3 * Integer.BYTES;
    private static final long MOST_BYTES = 32L << 20;
    private static final int SHARE_OF_HEAP = 32;

    private static final class Page {
        final long serial;
        final ByteBuffer bytes;
        long lastNumber;

        Page(long serial, ByteBuffer bytes) {
            this.serial = serial;
            this.bytes = bytes;
        }
    }

    private final long room;
    private final Deque<Page> pages = new ArrayDeque<>();
    private final NavigableSet<Long> found = new TreeSet<>();
    private long used;
    private long serials;
    private long latest;
    private long latestBeforeReset;
    private long droppedUpTo;
    private int waiting;
    private boolean closed;

    /** Takes a small share of the heap, and only as messages come. */
    public MessageLog() {
        this(Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP));
    }

    MessageLog(long room) {
        this.room = room;
    }

    @Override
    public synchronized void onMessage(WireMessage message) {
        Page page = pageWithRoom(HEAD_BYTES
                + message.firm().length()
                + message.port().length()
                + message.text().length());
        page.bytes.putLong(message.number()).putLong(message.epochMillis());
        put(page.bytes, message.firm());
        put(page.bytes, message.port());
        page.bytes.put((byte) (message.inbound() ? 1 : 0));
        put(page.bytes, message.text());
        page.lastNumber = message.number();
        latest = message.number();
        if (waiting > 0) {
            notifyAll();
        }
    }

    @Override
    public synchronized void onReset() {
        pages.clear();
        found.clear();
        used = 0;
        droppedUpTo = 0;
        latestBeforeReset = latest;
    }

    /** Ends every wait. */
    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
    }

    /** The number of the last message that a reset has removed. */
    public synchronized long latestBeforeReset() {
        return latestBeforeReset;
    }

    synchronized long latest() {
        return latest;
    }

    /** Marks a message as found by an await, and returns whether it was not yet. */
    synchronized boolean claim(long number) {
        return found.add(number);
    }

    Reader reader() {
        return new Reader();
    }

    /** Waits for the next message, or this long. */
    synchronized void pause(long nanos) {
        if (closed) {
            throw new HttpError(503, "the venue has stopped");
        }
        waiting++;
        try {
            TimeUnit.NANOSECONDS.timedWait(this, nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new HttpError(503, "the wait was interrupted");
        } finally {
            waiting--;
        }
    }

    private Page pageWithRoom(int size) {
        Page last = pages.peekLast();
        if (last != null && last.bytes.remaining() >= size) {
            return last;
        }
        int capacity = Math.max(PAGE_BYTES, size);
        ByteBuffer spare = null;
        while (used + capacity > room && !pages.isEmpty()) {
            Page oldest = pages.remove();
            used -= oldest.bytes.capacity();
            droppedUpTo = oldest.lastNumber;
            found.headSet(droppedUpTo, true).clear();
            spare = oldest.bytes;
        }
        Page page = new Page(
                ++serials,
                spare != null && spare.capacity() == capacity ? spare.clear() : ByteBuffer.allocate(capacity));
        pages.add(page);
        used += capacity;
        return page;
    }

    private static void put(ByteBuffer page, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        page.putInt(bytes.length).put(bytes);
    }

    /** Reads the log from its start, for one thread. */
    final class Reader {
        private ByteBuffer copy = ByteBuffer.allocate(0);
        private long serial;
        private int offset;
        private long number;
        private long missedUpTo;
        private long passedDeadline;
        private long lastInTime;

        /**
         * The next message, or null if none has come by the deadline. Those that came in time are read however late it is.
         *
         * @param deadline on the scale of {@link System#nanoTime}
         */
        @Nullable
        WireMessage next(long deadline) {
            if (!copy.hasRemaining() && !refill(deadline)) {
                return null;
            }
            number = copy.getLong();
            return new WireMessage(number, copy.getLong(), text(), text(), copy.get() == 1, text());
        }

        /** The last of the messages that the log dropped before they were read; 0 if there are none. */
        long missedUpTo() {
            return missedUpTo;
        }

        private boolean refill(long deadline) {
            synchronized (MessageLog.this) {
                while (true) {
                    long left = deadline - System.nanoTime();
                    if (left <= 0 && passedDeadline != deadline) {
                        passedDeadline = deadline;
                        lastInTime = latest;
                    }
                    boolean over = left <= 0 && number >= lastInTime;
                    if (!over && copyUnread()) {
                        return true;
                    }
                    if (left <= 0) {
                        return false;
                    }
                    pause(left);
                }
            }
        }

        private boolean copyUnread() {
            for (Page page : pages) {
                int from = page.serial == serial ? offset : 0;
                if (page.serial >= serial && from < page.bytes.position()) {
                    missedUpTo = droppedUpTo > number ? droppedUpTo : missedUpTo;
                    serial = page.serial;
                    offset = page.bytes.position();
                    copy = ByteBuffer.wrap(Arrays.copyOfRange(page.bytes.array(), from, offset));
                    return true;
                }
            }
            return false;
        }

        private String text() {
            int length = copy.getInt();
            String text = new String(copy.array(), copy.position(), length, StandardCharsets.ISO_8859_1);
            copy.position(copy.position() + length);
            return text;
        }
    }
}
