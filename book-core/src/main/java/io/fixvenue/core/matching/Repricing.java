package io.fixvenue.core.matching;

import io.fixvenue.core.book.BookSide;
import io.fixvenue.core.book.Order;
import io.fixvenue.core.book.OrderBook;
import io.fixvenue.core.book.Placement;
import io.fixvenue.core.book.Watchlist;
import io.fixvenue.core.event.Change;
import io.fixvenue.core.event.Reason;
import io.fixvenue.core.order.Place;
import io.fixvenue.core.order.Prices;
import io.fixvenue.core.order.Side;
import io.fixvenue.core.rules.ShortSalePriceTest;
import io.fixvenue.core.rules.TradeThrough;
import io.fixvenue.core.rules.VenueRules;
import io.fixvenue.core.state.Reporter;
import io.fixvenue.core.state.State;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Moves resting orders after the market has moved. Every order that cannot trade by moving is put right first, so that
 * none is met at a stale price; the others are then handed out one by one, to arrive anew.
 */
public final class Repricing {
    private record Advance(Order order, long rank, long priority) {}

    private static final Comparator<Advance> BEST_FIRST =
            Comparator.comparingLong(Advance::rank).reversed().thenComparingLong(Advance::priority);
    private static final Comparator<Advance> PEGS_FIRST = Comparator.<Advance, Boolean>comparing(
                    advance -> !advance.order().isPegged())
            .thenComparingLong(Advance::priority);

    private final State state;
    private final VenueRules rules;
    private final BookKeeper keeper;
    private final Posting posting;
    private final Executions executions;
    private final Reporter reporter;
    private final PriorityQueue<Advance> buys = new PriorityQueue<>(BEST_FIRST);
    private final PriorityQueue<Advance> sells = new PriorityQueue<>(BEST_FIRST);

    public Repricing(
            State state,
            VenueRules rules,
            BookKeeper keeper,
            Posting posting,
            Executions executions,
            Reporter reporter) {
        this.state = state;
        this.rules = rules;
        this.keeper = keeper;
        this.posting = posting;
        this.executions = executions;
        this.reporter = reporter;
    }

    /** Limit orders go first, then the displayed pegs that follow them. Together they make the NBBO that the hidden pegs follow. */
    public void moveAll(OrderBook book) {
        rules.protection().follow(book);
        book.publishNbbo();
        boolean any = true;
        while (any) {
            any = move(book.limitWatch) || move(book.displayedPegWatch);
            if (any) {
                book.publishNbbo();
            }
        }
        move(book.pegWatch);
    }

    /** Returns whether any order was awake. */
    private boolean move(Watchlist watchlist) {
        List<Order> awake = watchlist.takeAwake();
        if (awake.isEmpty()) {
            return false;
        }
        awake.forEach(this::reconsider);
        return true;
    }

    /**
     * For use while an order on this side is routing, so that it finds the pegs where the away fills have left them. The
     * displayed pegs on its own side, which may be following it, wait until it is back.
     */
    public void movePegs(OrderBook book, Side routing) {
        book.publishNbbo();
        book.displayedPegWatch.takeAwake(order -> order.side != routing).forEach(this::reconsider);
        book.publishNbbo();
        move(book.pegWatch);
    }

    /**
     * Puts on the book the hidden orders that wait to advance to a price that this taker reaches, unless a resting order is
     * ahead of it. They take nothing. Lift those that it leaves, so that they arrive in their turn.
     */
    public List<Order> restFor(Order taker, long price) {
        Side side = taker.side;
        long bestResting = taker.book.side(side).bestPrice();
        List<Order> rested = new ArrayList<>();
        if (price != Prices.NONE && bestResting != Prices.NONE && !side.passes(price, bestResting)) {
            return rested;
        }
        List<Order> waiting = (side == Side.BUY ? sells : buys)
                .stream()
                        .sorted(Comparator.comparingLong(Advance::priority))
                        .map(Advance::order)
                        .filter(order -> order.place == Place.MOVING && !order.terms.isDisplayed())
                        .toList();
        for (Order order : waiting) {
            Placement placement = posting.place(order);
            if (!placement.cancelled() && side.allows(price, placement.ranked())) {
                boolean moves = placement.differsFrom(order);
                posting.rest(order, placement);
                rested.add(order);
                if (moves) {
                    reporter.report(order, change(order), placement.reason());
                }
            }
        }
        return rested;
    }

    /**
     * For a rule that acts on a new quote ahead of the re-pricing, so that it meets no hidden size at a stale price. Reserves
     * are ranked anew, and hidden orders move back or leave the book to arrive later.
     */
    public void moveHidden(OrderBook book) {
        for (Order order : book.limitWatch.takeAwake()) {
            if (order.terms.isDisplayed()) {
                posting.rankReserve(order);
                book.limitWatch.wake(order);
            } else {
                reconsider(order);
            }
        }
    }

    /** The next order that has become more aggressive, lifted from the book; null when there is none. */
    public @Nullable Order nextAdvancing() {
        while (!buys.isEmpty() || !sells.isEmpty()) {
            boolean buy =
                    sells.isEmpty() || (!buys.isEmpty() && PEGS_FIRST.compare(buys.element(), sells.element()) < 0);
            Order order = (buy ? buys : sells).remove().order();
            if (order.place == Place.BOOK && !posting.place(order).advances(order)) {
                order.book.watchlist(order).wake(order);
                moveAll(order.book);
            } else if (order.isOpen()) {
                keeper.lift(order);
                return order;
            }
        }
        return null;
    }

    public static Change change(Order order) {
        return order.isPegged() ? Change.PEG_REPRICED : Change.REPRICED;
    }

    private void reconsider(Order order) {
        if (ShortSalePriceTest.release(order)) {
            state.changes.add(order);
            if (mayTrade(order)) {
                advance(order, posting.price(order));
                keeper.lift(order);
                return;
            }
        }
        Reason signal = rules.holdBack(order);
        Placement placement = posting.place(order);
        if (placement.cancelled()) {
            executions.cancel(order, placement.reason());
        } else if (!placement.differsFrom(order)) {
            if (signal != null || placement.ceiling() != order.ceiling) {
                ShortSalePriceTest.setCeiling(order, placement.ceiling());
                state.changes.add(order);
            }
            if (signal != null) {
                reporter.report(order, Change.D_LIMIT_MOVED, signal);
            }
            posting.watch(order);
        } else if (placement.advances(order) && mayTrade(order)) {
            advance(order, placement.ranked());
            if (order.terms.isDisplayed()) {
                posting.rankReserve(order); // Another order that advances may meet it first.
            } else {
                keeper.lift(order);
            }
        } else {
            posting.move(order, placement);
            reporter.report(
                    order,
                    signal == null ? change(order) : Change.D_LIMIT_MOVED,
                    signal == null ? placement.reason() : signal);
        }
    }

    private void advance(Order order, long price) {
        (order.side == Side.BUY ? buys : sells).add(new Advance(order, order.side.rank(price), order.priority()));
    }

    /**
     * Hidden orders always take the long way, since the contra side may itself be about to move. So do market orders, which
     * may have no right to rest there.
     */
    private boolean mayTrade(Order order) {
        Side side = order.side;
        BookSide contra = order.book.side(side.opposite());
        long bound = side.cap(posting.price(order), TradeThrough.protectedQuote(order, false));
        return !order.terms.isDisplayed()
                || order.terms.type().isMarket()
                || !(side == Side.BUY ? buys : sells).isEmpty()
                || rules.discretion().restsOn(contra)
                || side.allows(bound, contra.bestPrice());
    }
}
