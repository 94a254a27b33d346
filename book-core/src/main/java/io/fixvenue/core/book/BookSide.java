package io.fixvenue.core.book;

import io.fixvenue.core.order.Attributes;
import io.fixvenue.core.order.Prices;
import io.fixvenue.core.order.Side;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The bids or the offers of one symbol. */
public final class BookSide {
    public final OrderBook book;
    public final Side side;

    /** Levels at which something is ranked. */
    public final Ladder ranked;
    /** Levels at which something is displayed. */
    public final Ladder displayed;
    /** Levels that display a round lot or more, and so count for the NBBO. */
    final Ladder quoted;

    /** What the venue's rules remember of this side. It is saved with the book. */
    public Attributes attributes = Attributes.NONE;

    private final Long2ObjectOpenHashMap<Level> levels = new Long2ObjectOpenHashMap<>(4);
    private final long roundLot;

    BookSide(OrderBook book, Side side, long roundLot) {
        this.book = book;
        this.side = side;
        this.ranked = new Ladder(side);
        this.displayed = new Ladder(side);
        this.quoted = new Ladder(side);
        this.roundLot = roundLot;
    }

    /** Tells it from the sides of all other books in use, counting from zero. */
    public int index() {
        return 2 * book.index + side.ordinal();
    }

    public BookSide opposite() {
        return book.side(side.opposite());
    }

    public @Nullable Level at(long price) {
        return levels.get(price);
    }

    /** The best level that an order other than a Retail order can meet. */
    public @Nullable Level best() {
        Level top = ranked.best();
        if (top == null || !top.isRetailOnly()) {
            return top;
        }
        for (Level level : ranked) {
            if (!level.isRetailOnly()) {
                return level;
            }
        }
        return null;
    }

    public long bestPrice() {
        Level best = best();
        return best == null ? Prices.NONE : best.price;
    }

    /** The best price at which orders that are not pegged display a round lot, or {@code Prices.NONE}. */
    long bestUnpeggedQuote() {
        for (Level level : quoted) {
            if (level.displayedSize - level.displayedPegSize >= roundLot) {
                return level.price;
            }
        }
        return Prices.NONE;
    }

    /** All that is ranked on this side, best price first. */
    public List<Slot> slots() {
        List<Slot> all = new ArrayList<>();
        for (Level level : ranked) {
            all.addAll(level.slots());
        }
        return all;
    }

    /** Puts part of the order in a queue at this price. */
    public Slot add(Order order, long price, Tier tier, long priority, long size, boolean postOnly) {
        Level level = open(price);
        Slot slot = new Slot(order, level, tier, priority, postOnly && tier == Tier.DISPLAYED);
        ranked.update(level, level.hasRanked(), true);
        level.add(slot);
        resize(slot, size);
        return slot;
    }

    /** A size of zero takes the slot out. */
    public void resize(Slot slot, long size) {
        Level level = slot.level;
        if (slot.isShown()) {
            Level shownAt = slot.tier == Tier.SLID ? open(slot.order.displayed) : level;
            shownAt.displayedPegSize += slot.order.isPegged() ? size - slot.size : 0;
            display(shownAt, size - slot.size);
        }
        if (slot.tier == Tier.SLID) {
            level.slidSize += size - slot.size;
        } else if (!slot.isShown()) {
            level.hiddenSize += size - slot.size;
        }
        slot.size = size;
        if (size == 0) {
            level.remove(slot);
            ranked.update(level, true, level.hasRanked());
            closeIfEmpty(level);
        }
    }

    private void display(Level level, long change) {
        long before = level.displayedSize;
        level.displayedSize += change;
        displayed.update(level, before > 0, level.displayedSize > 0);
        quoted.update(level, before >= roundLot, level.displayedSize >= roundLot);
        closeIfEmpty(level);
    }

    private Level open(long price) {
        Level level = levels.get(price);
        if (level == null) {
            level = new Level(price);
            levels.put(price, level);
        }
        return level;
    }

    private void closeIfEmpty(Level level) {
        if (level.displayedSize == 0 && !level.hasRanked()) {
            levels.remove(level.price);
        }
    }
}
