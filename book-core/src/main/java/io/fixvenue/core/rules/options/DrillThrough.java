package io.fixvenue.core.rules.options;

import io.fixvenue.core.book.BookSide;
import io.fixvenue.core.book.Lifetime;
import io.fixvenue.core.book.Order;
import io.fixvenue.core.book.OrderBook;
import io.fixvenue.core.book.PerSide;
import io.fixvenue.core.event.Reason;
import io.fixvenue.core.market.Market;
import io.fixvenue.core.order.Attribute;
import io.fixvenue.core.order.Prices;
import io.fixvenue.core.order.Side;
import io.fixvenue.core.rules.OrderHandling;
import io.fixvenue.core.rules.RuleContext;
import io.fixvenue.core.rules.Way;
import io.fixvenue.core.state.Reporter;
import io.fixvenue.core.state.State;
import io.fixvenue.core.state.Timer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** EDGX Options 21.17(a)(4)(C): the drill-through process of each side, which runs while it has any order. */
final class DrillThrough {
    private static final Attribute<Long> PRICE = Attribute.number("drillThroughPrice");
    private static final Attribute<Long> BUFFER = Attribute.number("drillThroughBuffer");
    private static final Attribute<Long> PERIOD_END = Attribute.number("drillThroughPeriodEnd");

    /** An order's time priority in its process, while it is in one. */
    private static final Attribute<Long> PRIORITY = Lifetime.PROTECTION.number("drillThroughPriority");

    private static final Comparator<Order> BY_PRIORITY = Comparator.comparing(order -> order.get(PRIORITY));
    private static final Timer.Kind TIMER = new Timer.Kind("drill-through period", Timer.Precedence.LAST);

    private final State state;
    private final Reporter reporter;
    private final OrderHandling orders;
    private final PerSide<Set<Order>> members = new PerSide<>(LinkedHashSet::new);

    DrillThrough(RuleContext context) {
        this.state = context.state();
        this.reporter = context.reporter();
        this.orders = context.orders();
        // A timer of a period that was cut short, or that a halt interrupted, does nothing.
        state.timers.on(TIMER, side -> running(state.books.side(side).book).forEach(this::endPeriod));
    }

    static boolean isLastTick(Order order, long price) {
        return order.market.ticks.behind(order.side.opposite(), price) == Prices.NONE;
    }

    static boolean has(Order order) {
        return order.attributes.has(PRIORITY);
    }

    /** {@code Prices.NONE} unless a process is running. */
    long price(BookSide side) {
        return isRunning(side) ? side.attributes.get(PRICE) : Prices.NONE;
    }

    long buffer(BookSide side) {
        return side.attributes.get(BUFFER);
    }

    /** Puts the order behind the others, and starts the process at its price if there are none. */
    void join(Order order, long price, long buffer) {
        BookSide side = order.book.side(order.side);
        if (!isRunning(side)) {
            side.attributes = side.attributes.with(PRICE, price).with(BUFFER, buffer);
            beginPeriod(side);
        }
        leave(order);
        order.set(PRIORITY, state.nextPriority());
        members.of(side).add(order);
    }

    void leave(Order order) {
        if (has(order)) {
            members.of(order).remove(order);
            order.set(PRIORITY, 0L);
        }
    }

    /** The best away quotes have just changed from these. */
    void followAwayQuotes(OrderBook book, long oldBid, long oldOffer) {
        repriceHidden(book);
        for (BookSide side : running(book)) {
            if (book.market.away.price(side.side.opposite()) != (side.side == Side.BUY ? oldOffer : oldBid)) {
                followAwayQuote(side);
            }
        }
    }

    /** After a halt each process goes on with a whole period. */
    void resume(OrderBook book) {
        repriceHidden(book);
        for (BookSide side : running(book)) {
            if (!followAwayQuote(side)) {
                beginPeriod(side);
            }
        }
    }

    void restore(List<Order> open) {
        open.stream()
                .filter(DrillThrough::has)
                .sorted(BY_PRIORITY)
                .forEach(order -> members.of(order).add(order));
        for (BookSide side : state.books.sides()) {
            if (isRunning(side) && !side.book.market.isSuspended()) {
                state.timers.set(TIMER, side.attributes.get(PERIOD_END), side.index());
            }
        }
    }

    /** The process acts on a new quote before anything else is re-priced. */
    private void repriceHidden(OrderBook book) {
        if (!running(book).isEmpty()) {
            orders.moveHidden(book);
        }
    }

    private boolean isRunning(BookSide side) {
        return !members.of(side).isEmpty();
    }

    /** The sides with a process, the one with the oldest order first. */
    private List<BookSide> running(OrderBook book) {
        return Stream.of(Side.values())
                .map(book::side)
                .filter(side -> state.isTrading(book) && isRunning(side))
                .sorted(Comparator.comparing(side -> members.of(side).iterator().next(), BY_PRIORITY))
                .toList();
    }

    private void beginPeriod(BookSide side) {
        long end = state.now + side.book.market.listing.options().period().toNanos();
        side.attributes = side.attributes.with(PERIOD_END, end);
        state.timers.set(TIMER, end, side.index());
        state.changes.add(side.book);
    }

    private void endPeriod(BookSide bookSide) {
        if (isRunning(bookSide) && bookSide.attributes.get(PERIOD_END) == state.now) {
            long price = bookSide.book.market.ticks.roundAggressive(
                    bookSide.side, bookSide.side.advance(price(bookSide), buffer(bookSide)));
            move(
                    bookSide,
                    price,
                    OptionWhy.DRILL_THROUGH_ITERATED.reason(Prices.decimal(buffer(bookSide)), Prices.decimal(price)));
        }
    }

    /** Returns whether the best away quote that this side faces became its drill-through price. */
    private boolean followAwayQuote(BookSide bookSide) {
        Market market = bookSide.book.market;
        long away = market.away.price(bookSide.side.opposite());
        if (!isRunning(bookSide) || away == Prices.NONE || !bookSide.side.passes(price(bookSide), away)) {
            return false;
        }
        move(
                bookSide,
                market.ticks.roundAggressive(bookSide.side, away),
                OptionWhy.DRILL_THROUGH_RESET.reason(Prices.decimal(away)));
        return true;
    }

    private void move(BookSide bookSide, long price, Reason reason) {
        bookSide.attributes = bookSide.attributes.with(PRICE, price);
        beginPeriod(bookSide);
        Map<Order, Reason> moving = new LinkedHashMap<>();
        for (Order order : List.copyOf(members.of(bookSide))) {
            boolean stays = order.side.allows(order.terms.limit(), price);
            Reason why = stays ? reason : OptionWhy.DRILL_THROUGH_LEFT.reason(Prices.decimal(price));
            order.set(DrillThroughPrice.PRICE, stays ? price : Prices.NONE);
            order.ceiling = order.side.cap(order.terms.limit(), price);
            if (!stays || isLastTick(order, price)) {
                leave(order);
            }
            if (!stays && order.ranked == order.ceiling) {
                reporter.note(order, why);
            } else {
                orders.lift(order);
                moving.put(order, why);
            }
        }
        moving.forEach((order, why) -> {
            reporter.note(order, why);
            orders.arrive(order, Way.RESWEPT, Prices.NONE);
        });
    }
}
