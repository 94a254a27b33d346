package io.fixvenue.core.arrival;

import io.fixvenue.core.book.Lifetime;
import io.fixvenue.core.book.Order;
import io.fixvenue.core.book.OrderBook;
import io.fixvenue.core.book.Placement;
import io.fixvenue.core.book.Reference;
import io.fixvenue.core.event.Cause;
import io.fixvenue.core.event.Change;
import io.fixvenue.core.event.Reason;
import io.fixvenue.core.event.Why;
import io.fixvenue.core.market.Phase;
import io.fixvenue.core.matching.BookKeeper;
import io.fixvenue.core.matching.Executions;
import io.fixvenue.core.matching.Matching;
import io.fixvenue.core.matching.Posting;
import io.fixvenue.core.matching.Repricing;
import io.fixvenue.core.matching.Sweep;
import io.fixvenue.core.order.Attribute;
import io.fixvenue.core.order.OrderTerms;
import io.fixvenue.core.order.Place;
import io.fixvenue.core.order.Prices;
import io.fixvenue.core.order.TimeInForce;
import io.fixvenue.core.routing.RoutingBroker;
import io.fixvenue.core.rules.PostOnlyRule;
import io.fixvenue.core.rules.ShortSalePriceTest;
import io.fixvenue.core.rules.TradeThrough;
import io.fixvenue.core.rules.VenueRules;
import io.fixvenue.core.rules.Way;
import io.fixvenue.core.state.Reporter;
import io.fixvenue.core.state.State;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The one way into the book. Whatever brings an order here, it passes the same steps: it waits if it may not trade yet, gets
 * its price protection, takes what it may, routes if it may, and then rests or is cancelled.
 */
public final class Arrival {
    /** A stub's steps are deciding what happens to the order, whatever replaces it meanwhile. */
    public static final Attribute<Boolean> KEPT_OFF_THE_BOOK = Lifetime.ORDER.flag("stubbed");

    private final State state;
    private final VenueRules rules;
    private final Reporter reporter;
    private final BookKeeper keeper;
    private final Matching matching;
    private final Executions executions;
    private final Posting posting;
    private final Repricing repricing;
    private final RoutingBroker broker;

    public Arrival(
            State state,
            VenueRules rules,
            Reporter reporter,
            BookKeeper keeper,
            Executions executions,
            Posting posting,
            Repricing repricing,
            RoutingBroker broker) {
        this.state = state;
        this.rules = rules;
        this.reporter = reporter;
        this.keeper = keeper;
        this.matching = new Matching(rules);
        this.executions = executions;
        this.posting = posting;
        this.repricing = repricing;
        this.broker = broker;
    }

    public void arrive(Order order, Way way) {
        arrive(order, way, Prices.NONE);
    }

    /**
     * @param order in hand: new, or lifted from wherever it was
     * @param reference what its price protection is measured from, or {@code Prices.NONE} for the contra NBBO
     */
    public void arrive(Order order, Way way, long reference) {
        state.touch(order.book);
        if (order.pendingCancel != null) {
            executions.cancel(order, order.pendingCancel);
        } else if (order.get(KEPT_OFF_THE_BOOK)) {
            order.place = Place.STUBBED;
        } else if (!tradesNow(order.terms, order.book)) {
            holdUntilTrading(order);
        } else if (order.awaitsElection()) {
            order.place = Place.STOPS;
            order.book.stops.add(order);
            reporter.note(order, Why.STOP_WAITING.reason(Prices.decimal(order.terms.stopPrice())));
        } else {
            TradeThrough.exemptIso(order, way, rules);
            Reason refusal = rules.protection().admit(order, way, reference);
            if (refusal != null) {
                executions.cancel(order, refusal);
            } else {
                trade(order, way);
            }
        }
        if (order.route != null && way.wasResting()) {
            reporter.report(order, Change.STATE_CHANGED, Why.ROUTE_PENDING.reason(order.route.awayMarket()));
        }
        order.end(Lifetime.ARRIVAL);
    }

    public boolean tradesNow(OrderTerms terms, OrderBook book) {
        return !book.market.isSuspended() && isInSession(terms, book);
    }

    boolean isInSession(OrderTerms terms, OrderBook book) {
        Phase phase = state.phase(book);
        return rules.hours().isTrading(phase) && rules.hours().trades(terms, phase);
    }

    /** Lets a resting order remove what it can without losing its place, and returns whether anything happened. */
    public boolean recheck(Order order) {
        Sweep sweep = matching.plan(order, order.ranked, Matching.Occasion.RECHECK);
        if (sweep.matches.isEmpty()) {
            return false;
        }
        executions.execute(sweep, true);
        return true;
    }

    private void holdUntilTrading(Order order) {
        if (rules.isImmediate(order.terms) && !order.awaitsElection()) {
            executions.cancel(order, Why.NO_LIQUIDITY.reason());
            return;
        }
        // A halt only interrupts the order's trading session.
        keeper.queue(order, isInSession(order.terms, order.book) ? Lifetime.ARRIVAL : Lifetime.PROTECTION);
        reporter.note(
                order,
                (order.terms.timeInForce() == TimeInForce.AT_THE_CLOSE ? Why.ON_CLOSE_HELD : Why.QUEUED).reason());
    }

    private void trade(Order order, Way way) {
        Reason signal = rules.holdBack(order);
        long price = posting.price(order);
        Sweep sweep = order.isPegged() && price == Prices.NONE ? new Sweep(rules, order) : take(order, price, way);
        if (facesRestingInterest(order, price)) {
            faceRestingInterest(order, price, sweep, way);
            executions.reloadMakers(sweep); // Only now, since a reload may slide a reserve that would have removed it.
        }
        if (order.place != Place.MOVING) {
            return;
        }
        Reason ending = ending(order, price, sweep);
        Placement placement = ending == null ? posting.place(order) : Placement.cancel(ending);
        if (sweep.obstacle != null && !sweep.obstacle.equals(placement.reason())) {
            reporter.note(order, sweep.obstacle);
        }
        if (placement.cancelled()) {
            executions.cancel(order, placement.reason());
            return;
        }
        boolean moved = placement.differsFrom(order);
        posting.rest(order, placement);
        if (signal != null) {
            reporter.report(order, Change.D_LIMIT_MOVED, signal);
        } else if (!way.wasResting()) {
            reporter.note(order, order.leaves, order.ranked, placement.reason());
        } else if (moved || order.terms.isReserve()) { // At the same price a reserve order may now show more.
            Reason why = order.ranked == price
                    ? rules.protection().moved(order, way, placement.reason())
                    : placement.reason();
            reporter.report(order, Repricing.change(order), why);
        }
        rules.protection().rested(order);
    }

    /** Takes the own book and the away markets in turn. Returns its last look at the own book. */
    private Sweep take(Order order, long price, Way way) {
        boolean routes = way != Way.REPRICED && broker.mayRoute(order.terms);
        // Those that are about to advance, and are on the book only so that it does not pass them for a worse price.
        List<Order> advancing = way == Way.RESWEPT ? repricing.restFor(order, price) : List.of();
        while (true) {
            Sweep sweep = matching.plan(order, price, routes ? Matching.Occasion.ROUTING : Matching.Occasion.ARRIVAL);
            if (order.terms.timeInForce() == TimeInForce.FOK && sweep.tradable < order.leaves) {
                executions.cancel(order, Why.NOT_ALL.reason(sweep.tradable, order.leaves));
                return sweep;
            }
            executions.executeWithoutReloads(sweep, way == Way.REPRICED);
            if (sweep.belowMinimum || !facesRestingInterest(order, price)) {
                executions.reloadMakers(sweep);
            }
            if (sweep.belowMinimum && !sweep.matches.isEmpty() && order.place == Place.MOVING) {
                continue; // A self-trade was prevented, which may have changed what it needs or what it finds.
            }
            for (Order left : advancing) {
                if (left.place == Place.BOOK) {
                    keeper.lift(left);
                }
            }
            // An order that found too little here would pass over that better interest by routing.
            if (order.place != Place.MOVING
                    || sweep.belowMinimum
                    || !routes
                    || !broker.route(order, price)
                    || order.place != Place.MOVING) {
                return sweep;
            }
            repricing.movePegs(order.book, order.side);
            advancing = broker.destination(order, price) == null ? List.of() : repricing.restFor(order, price);
        }
    }

    private boolean facesRestingInterest(Order order, long price) {
        return order.place == Place.MOVING && rules.postOnly().appliesTo(order.terms) && price != Prices.NONE;
    }

    /** A Post Only order that has removed what it may trades with those that ask to remove it, and may then be cancelled. */
    private void faceRestingInterest(Order order, long price, Sweep sweep, Way way) {
        PostOnlyRule rule = rules.postOnly();
        long allowed =
                ShortSalePriceTest.forbids(order, price) ? ShortSalePriceTest.permittedPrice(order.market) : price;
        long reach = order.side.cap(allowed, TradeThrough.protectedQuote(order, false));
        Reason failure = sweep.failedPostOnlyTest ? sweep.obstacle : null;
        if (failure != null && way == Way.REPRICED && rule.failsWhenRepriced()) {
            executions.cancel(order, new Reason(failure.why(), Cause.WOULD_REMOVE_ON_UNSLIDING, failure.facts()));
            return;
        }
        if (rule.swapsAt(order, reach)) {
            executions.execute(matching.planSwap(order, reach), false);
        }
        if (order.place == Place.MOVING && rule.isCancelled(order, reach, rules.sliding(order.terms))) {
            executions.cancel(
                    order,
                    failure != null
                            ? failure
                            : Why.POST_ONLY_MAY_NOT_SLIDE.reason(
                                    Prices.decimal(Reference.OWN_RANKED.price(order.book, order.side))));
        }
    }

    /** Why what is left may not rest, or null. */
    private @Nullable Reason ending(Order order, long price, Sweep sweep) {
        Reason ending = rules.protection().remainder(order);
        if (ending == null && !rules.isImmediate(order.terms)) {
            return null;
        }
        if (order.isPegged() && price == Prices.NONE) {
            return Why.PEG_NO_REFERENCE.reason();
        }
        if (ShortSalePriceTest.forbids(order, price)) {
            return ShortSalePriceTest.cancellation(order.market);
        }
        if (sweep.belowMinimum) {
            return sweep.obstacle;
        }
        return ending != null ? ending : Why.NO_LIQUIDITY.reason();
    }
}
