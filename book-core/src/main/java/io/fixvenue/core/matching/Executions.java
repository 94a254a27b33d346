package io.fixvenue.core.matching;

import io.fixvenue.core.book.Lifetime;
import io.fixvenue.core.book.Order;
import io.fixvenue.core.book.OrderBook;
import io.fixvenue.core.book.Placement;
import io.fixvenue.core.book.Reference;
import io.fixvenue.core.book.Slot;
import io.fixvenue.core.event.Change;
import io.fixvenue.core.event.Fill;
import io.fixvenue.core.event.Liquidity;
import io.fixvenue.core.event.OrderState;
import io.fixvenue.core.event.OrderStatus;
import io.fixvenue.core.event.PreventedTrade;
import io.fixvenue.core.event.Reason;
import io.fixvenue.core.event.Why;
import io.fixvenue.core.order.Attribute;
import io.fixvenue.core.order.Place;
import io.fixvenue.core.order.Prices;
import io.fixvenue.core.order.Route;
import io.fixvenue.core.order.SelfTrade;
import io.fixvenue.core.order.Side;
import io.fixvenue.core.rules.SelfTradePrevention;
import io.fixvenue.core.rules.VenueRules;
import io.fixvenue.core.state.Reporter;
import io.fixvenue.core.state.State;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Carries out what was decided: fills with their fees, cancels, and the reloads that fills cause. */
public final class Executions {
    private static final Attribute<Boolean> DISPLAYED_IN_A_HALT = Lifetime.PLACEMENT.flag("displayedInAHalt");

    private final State state;
    private final VenueRules rules;
    private final BookKeeper keeper;
    private final Posting posting;
    private final Reporter reporter;

    public Executions(State state, VenueRules rules, BookKeeper keeper, Posting posting, Reporter reporter) {
        this.state = state;
        this.rules = rules;
        this.keeper = keeper;
        this.posting = posting;
        this.reporter = reporter;
    }

    /** @param wasResting whether the taker removes because the market moved, not because it arrived */
    public void execute(Sweep sweep, boolean wasResting) {
        executeWithoutReloads(sweep, wasResting);
        reloadMakers(sweep);
    }

    public void executeWithoutReloads(Sweep sweep, boolean wasResting) {
        Order taker = sweep.taker;
        for (Sweep.Match match : sweep.matches) {
            if (match.prevented() != null) {
                prevent(taker, match.slot(), match.prevented(), wasResting);
            } else {
                trade(taker, match, wasResting);
            }
        }
    }

    public void reloadMakers(Sweep sweep) {
        for (Sweep.Match match : sweep.matches) {
            SelfTradePrevention prevented = match.prevented();
            if (prevented == null || prevented.decrement() > 0) {
                reloadIfLow(match.slot().order);
            }
        }
    }

    public void cancel(Order order, Reason reason) {
        keeper.end(order, OrderStatus.CANCELLED);
        reporter.report(order, Change.CANCELLED, reason);
    }

    /** Cancels the order now, or when it is back if it is at an away market. The first reason holds. */
    public void cancelWhenPossible(Order order, Reason reason) {
        if (order.place == Place.AWAY) {
            order.pendingCancel = Objects.requireNonNullElse(order.pendingCancel, reason);
            state.changes.add(order);
        } else {
            cancel(order, reason);
        }
    }

    /** A trade between two orders in an opening. */
    public void cross(Order buy, Order sell, long quantity, long price, Reason reason) {
        long execId = state.lastExecId + 1;
        applyToShown(buy, newFill(buy, sell, quantity, price, Liquidity.OPENING, execId + 1, null), reason);
        applyToShown(sell, newFill(sell, buy, quantity, price, Liquidity.OPENING, execId, null), reason);
        print(buy.book, price);
    }

    /** A fill against the house. */
    public void fill(Order order, long quantity, long price, Liquidity liquidity, Reason reason) {
        applyToShown(order, newFill(order, null, quantity, price, liquidity, 0, null), reason);
    }

    public Fill fillAway(Order order, Route route, long price, Reason reason) {
        Fill fill = newFill(order, null, route.filled(), price, Liquidity.ROUTED, 0, route);
        apply(order, null, fill, reason);
        return fill;
    }

    /** Makes the price the last sale, which may elect stops. */
    public void print(OrderBook book, long price) {
        if (book.market.lastSaleToday() != price) {
            book.market.lastSale = price;
            book.market.lastSaleIsStale = false;
            state.changes.add(book);
        }
        if (state.isTrading(book)) {
            book.stops.electBySale(price);
        }
    }

    public void reloadIfLow(Order order) {
        if (order.hidden == null || !order.terms.isDisplayed()) {
            return;
        }
        long shown = order.shown == null ? 0 : order.shown.size;
        if (shown < Math.min(order.market.listing.roundLot(), BookKeeper.fullDisplay(order))
                && !slideIfLocking(order)) {
            long reloaded = keeper.reload(order);
            reporter.report(order, Change.RELOADED, Why.RESERVE_RELOADED.reason(shown, reloaded));
        }
    }

    /**
     * Size that is displayed anew may not lock or cross an away quote that has come to the order. The whole order is then
     * placed as if it had just arrived, which cannot make it more aggressive. Returns whether it was. In a halt this waits
     * for the quotes that hold when trading resumes.
     */
    public boolean slideIfLocking(Order order) {
        if (order.place != Place.BOOK || !order.terms.isDisplayed()) {
            return false;
        }
        if (!state.isTrading(order.book)) {
            order.set(DISPLAYED_IN_A_HALT, true);
            state.changes.add(order);
            return false;
        }
        if (!order.side.allows(order.displayed, Reference.AWAY.price(order.book, order.side))) {
            return false;
        }
        keeper.lift(order);
        Placement placement = posting.place(order);
        if (placement.cancelled()) {
            cancel(order, placement.reason());
        } else {
            posting.rest(order, placement);
            reporter.report(order, Repricing.change(order), placement.reason());
            order.book.watchlist(order).wake(order); // It may have been awake for another reason when it was lifted.
        }
        return true;
    }

    /** Does what {@link #slideIfLocking} put off during a halt. It must come before anything trades. */
    public void slideAfterHalt(OrderBook book) {
        List<Order> marked = new ArrayList<>();
        for (Side side : Side.values()) {
            for (Slot slot : book.side(side).slots()) {
                if (slot.isShown() && slot.order.get(DISPLAYED_IN_A_HALT)) {
                    marked.add(slot.order);
                }
            }
        }
        marked.sort(Order.BY_PRIORITY);
        for (Order order : marked) {
            order.set(DISPLAYED_IN_A_HALT, false);
            state.changes.add(order);
            // One that is about to move anyway passes the same checks then, in its turn.
            if (posting.place(order).displayed() == order.displayed) {
                slideIfLocking(order);
            }
        }
    }

    private void trade(Order taker, Sweep.Match match, boolean wasResting) {
        Slot slot = match.slot();
        boolean displayed = match.swapped() ? taker.terms.isDisplayed() : slot.isShown();
        Liquidity added = added(displayed);
        Liquidity removed = removed(displayed, wasResting && !match.swapped());
        Reason takerReason =
                Objects.requireNonNullElse(match.takerReason(), (wasResting ? Why.RECHECKED : Why.REMOVED).reason());
        Reason makerReason = Objects.requireNonNullElse(match.makerReason(), Why.ADDED.reason());
        long execId = state.lastExecId + 1;
        Order maker = slot.order;
        Fill takers = newFill(
                taker, maker, match.quantity(), match.price(), match.swapped() ? added : removed, execId + 1, null);
        Fill makers =
                newFill(maker, taker, match.quantity(), match.price(), match.swapped() ? removed : added, execId, null);
        apply(taker, null, takers, takerReason);
        apply(maker, slot, makers, makerReason);
        print(taker.book, match.price());
    }

    private static Liquidity added(boolean displayed) {
        return displayed ? Liquidity.ADDED_DISPLAYED : Liquidity.ADDED_HIDDEN;
    }

    private static Liquidity removed(boolean displayed, boolean onRecheck) {
        if (onRecheck) {
            return displayed ? Liquidity.RECHECKED_DISPLAYED : Liquidity.RECHECKED_HIDDEN;
        }
        return displayed ? Liquidity.REMOVED_DISPLAYED : Liquidity.REMOVED_HIDDEN;
    }

    private Fill newFill(
            Order order,
            @Nullable Order contra,
            long quantity,
            long price,
            Liquidity liquidity,
            long contraExecId,
            @Nullable Route route) {
        BigDecimal fee = rules.fee(order.terms, liquidity, price).multiply(BigDecimal.valueOf(quantity));
        return new Fill(
                ++state.lastExecId,
                contraExecId,
                state.now,
                order.firm.name,
                order.id,
                order.clOrdId,
                order.market.symbol,
                order.side,
                quantity,
                price,
                rules.discretion().extend(order, order.terms.limit()),
                liquidity,
                route == null ? "" : route.awayMarket(),
                route == null ? Prices.NONE : route.awayPrice(),
                fee,
                false,
                rules.describeFill(order, contra, price));
    }

    /** Takes the fill from the order's displayed part, if that can give all of it. */
    private void applyToShown(Order order, Fill fill, Reason reason) {
        apply(order, order.shown != null && order.shown.size >= fill.quantity() ? order.shown : null, fill, reason);
    }

    private void apply(Order order, @Nullable Slot part, Fill fill, Reason reason) {
        keeper.reduce(order, part, fill.quantity());
        order.filled += fill.quantity();
        order.value += fill.price() / OrderState.VALUE_UNIT * fill.quantity();
        order.firm.fees = order.firm.fees.add(fill.fee());
        state.blotter.remember(fill);
        state.changes.add(fill);
        state.changes.add(order.firm);
        if (order.leaves == 0) {
            keeper.end(order, OrderStatus.FILLED);
        }
        reporter.report(order, Change.FILLED, fill.execId(), fill, reason);
    }

    private void prevent(Order taker, Slot slot, SelfTradePrevention prevention, boolean wasResting) {
        Order maker = slot.order;
        SelfTrade.Action action = Objects.requireNonNull(
                        rules.newer(taker, maker).terms.selfTrade())
                .action();
        long quantity = Math.min(taker.leaves, maker.leaves);
        Reason makers = Why.SELF_TRADE.reason(
                taker.clOrdId, action, new PreventedTrade(taker.id, quantity, maker.ranked, added(slot.isShown())));
        Reason takers = Why.SELF_TRADE.reason(
                maker.clOrdId,
                action,
                new PreventedTrade(maker.id, quantity, maker.ranked, removed(slot.isShown(), wasResting)));
        prevent(maker, prevention.cancelsMaker(), prevention, makers);
        prevent(taker, prevention.cancelsTaker(), prevention, takers);
    }

    private void prevent(Order order, boolean cancelled, SelfTradePrevention prevention, Reason reason) {
        long decrement = prevention.decrement();
        if (cancelled) {
            cancel(order, reason);
        } else if (decrement > 0) {
            if (prevention.restatesQuantity()) {
                order.terms = order.terms.toBuilder()
                        .quantity(order.terms.quantity() - decrement)
                        .build();
            } else {
                order.set(Order.TAKEN_OFF_LEAVES, order.get(Order.TAKEN_OFF_LEAVES) + decrement);
            }
            keeper.reduce(order, null, decrement);
            reporter.report(order, Change.DECREMENTED, reason);
        }
    }
}
