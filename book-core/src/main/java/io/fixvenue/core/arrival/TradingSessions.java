package io.fixvenue.core.arrival;

import io.fixvenue.core.book.Firm;
import io.fixvenue.core.book.Lifetime;
import io.fixvenue.core.book.Order;
import io.fixvenue.core.book.OrderBook;
import io.fixvenue.core.event.Change;
import io.fixvenue.core.event.Reason;
import io.fixvenue.core.event.Why;
import io.fixvenue.core.market.Phase;
import io.fixvenue.core.market.Phases;
import io.fixvenue.core.market.SessionHours;
import io.fixvenue.core.market.TradingCalendar;
import io.fixvenue.core.matching.BookKeeper;
import io.fixvenue.core.matching.Executions;
import io.fixvenue.core.order.Place;
import io.fixvenue.core.order.Prices;
import io.fixvenue.core.order.TimeInForce;
import io.fixvenue.core.rules.Opening;
import io.fixvenue.core.rules.VenueRules;
import io.fixvenue.core.rules.Way;
import io.fixvenue.core.snapshot.Snapshot;
import io.fixvenue.core.state.Reporter;
import io.fixvenue.core.state.State;
import io.fixvenue.core.state.Timer;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Follows the trading day: lets queued orders in, and ends or queues again those whose time is over. */
public final class TradingSessions {
    private final State state;
    private final VenueRules rules;
    private final Reporter reporter;
    private final BookKeeper keeper;
    private final Executions executions;
    private final Arrival arrival;
    private final Cascade cascade;

    public TradingSessions(
            State state,
            VenueRules rules,
            Reporter reporter,
            BookKeeper keeper,
            Executions executions,
            Arrival arrival,
            Cascade cascade) {
        this.state = state;
        this.rules = rules;
        this.reporter = reporter;
        this.keeper = keeper;
        this.executions = executions;
        this.arrival = arrival;
        this.cascade = cascade;
        state.timers.on(Timer.Kind.SESSION, none -> crossBoundary());
        state.timers.on(Timer.Kind.EXPIRY, orderId -> expire(state.blotter.order(orderId)));
        Arrays.stream(Phase.values()).filter(rules.hours()::isTrading).forEach(state.tradingPhases::add);
        followCalendar();
    }

    /** Takes the phase from the clock, and sets the timer for the next one. */
    private void followCalendar() {
        state.phases = state.calendar.phasesAt(state.now);
        state.timers.set(Timer.Kind.SESSION, state.calendar.nextBoundary(state.now), 0);
    }

    private void expire(Order order) {
        executions.cancelWhenPossible(order, Why.EXPIRED.reason(order.terms.timeInForce()));
    }

    /** The clock has reached a boundary of the trading day. */
    private void crossBoundary() {
        Phases before = state.phases;
        followCalendar();
        if (TradingCalendar.local(state.now).toLocalTime().equals(LocalTime.MIDNIGHT)) {
            forgetUsedIds();
            ageLastSales();
        }
        if (state.phases.equals(before)) {
            return;
        }
        for (Order order : state.blotter.open()) {
            if (state.phase(order.book) != before.of(order.market.listing)) {
                follow(order, state.phase(order.book));
            }
        }
        for (OrderBook book : state.books.all()) {
            Phase ended = before.of(book.market.listing);
            if (state.phase(book) != ended) {
                rules.phaseBegan(book, state.phase(book));
                release(book, !rules.hours().isTrading(ended) || ended == Phase.GLOBAL);
            }
        }
    }

    /** Ends the order, or takes it off the book, if the phase that has begun is not one of its own. */
    private void follow(Order order, Phase phase) {
        SessionHours hours = rules.hours();
        Reason ending = rules.endsWithSession(order);
        if (!hours.lives(order.terms, phase)) {
            executions.cancelWhenPossible(order, hours.expiry(order.terms, phase));
        } else if (ending != null) {
            executions.cancelWhenPossible(order, ending);
        } else if (order.place == Place.BOOK && !hours.trades(order.terms, phase)) {
            keeper.queue(order, Lifetime.PROTECTION);
            reporter.report(order, Change.STATE_CHANGED, Why.SESSION_ENDED.reason());
        } else if (order.place == Place.QUEUE && !arrival.isInSession(order.terms, order.book)) {
            order.end(Lifetime.PROTECTION);
            state.changes.add(order);
        }
    }

    /**
     * Lets in the queued orders that may trade now, in the order received.
     *
     * @param opening whether trading is beginning, which for options takes an auction
     */
    public void release(OrderBook book, boolean opening) {
        List<Order> due = book.queue.stream()
                .filter(order -> arrival.tradesNow(order.terms, book))
                .toList();
        if (due.isEmpty()) {
            // A stop that was carried over is elected by what the market did meanwhile.
            cascade.run(book);
            return;
        }
        cascade.reprice(book);
        Opening auction = rules.opening();
        List<Order> entering = new ArrayList<>();
        List<Order> onClose = new ArrayList<>();
        for (Order order : due) {
            keeper.lift(order);
            boolean closing = order.terms.timeInForce() == TimeInForce.AT_THE_CLOSE;
            reporter.report(order, Change.STATE_CHANGED, (closing ? Why.ON_CLOSE_ENTERED : Why.RELEASED).reason());
            if (order.awaitsElection() && auction != null) {
                arrival.arrive(order, Way.RELEASED);
            } else {
                (closing ? onClose : entering).add(order);
            }
        }
        if (auction != null && auction.isDue(book, entering, opening)) {
            auction.open(book, entering);
            cascade.reprice(book); // What is left of the queue enters the market that the opening has made.
        }
        for (Order order : entering) {
            if (order.place == Place.MOVING) {
                arrival.arrive(order, Way.RELEASED);
                cascade.run(book);
            }
        }
        book.stops.enqueue(onClose);
        cascade.run(book);
    }

    private void ageLastSales() {
        for (OrderBook book : state.books.all()) {
            if (book.market.lastSaleToday() != Prices.NONE) {
                book.market.lastSaleIsStale = true;
                state.changes.add(book);
                state.touch(book);
            }
        }
    }

    private void forgetUsedIds() {
        state.changes.add(new Snapshot.NewDay());
        for (Firm firm : state.blotter.firms.values()) {
            firm.usedToday.clear();
            firm.usedToday.trim();
            firm.unsavedIds.clear();
        }
    }
}
