package io.fixvenue.core.arrival;

import io.fixvenue.core.book.Order;
import io.fixvenue.core.book.OrderBook;
import io.fixvenue.core.book.Stops;
import io.fixvenue.core.event.Change;
import io.fixvenue.core.matching.Repricing;
import io.fixvenue.core.order.Prices;
import io.fixvenue.core.rules.VenueRules;
import io.fixvenue.core.rules.Way;
import io.fixvenue.core.state.Reporter;
import io.fixvenue.core.state.State;

/** Runs all that a change sets off in a book, until nothing more happens: re-pricing, rechecks and elections. */
public final class Cascade {
    private final State state;
    private final Repricing repricing;
    private final Arrival arrival;
    private final VenueRules rules;
    private final Reporter reporter;
    private final BookRecheck recheck;

    public Cascade(State state, VenueRules rules, Reporter reporter, Repricing repricing, Arrival arrival) {
        this.state = state;
        this.repricing = repricing;
        this.arrival = arrival;
        this.rules = rules;
        this.reporter = reporter;
        this.recheck = new BookRecheck(arrival);
    }

    public void runAll() {
        for (OrderBook book = state.touched.poll(); book != null; book = state.touched.poll()) {
            run(book);
            book.touched = false;
        }
    }

    public void run(OrderBook book) {
        do {
            reprice(book);
        } while (state.isTrading(book) && !book.stops.isIdle() && enterElected(book));
    }

    /** Leaves the stops alone, which must not run into a book that is still to open. */
    public void reprice(OrderBook book) {
        boolean going = state.isTrading(book);
        while (going) {
            going = step(book);
        }
        book.publishNbbo();
    }

    private boolean step(OrderBook book) {
        repricing.moveAll(book);
        Order advancing = repricing.nextAdvancing();
        if (advancing != null) {
            arrival.arrive(advancing, Way.REPRICED, Prices.NONE);
            return true;
        }
        return recheck.run(book) || rules.recheck(book);
    }

    private boolean enterElected(OrderBook book) {
        Stops stops = book.stops;
        stops.electBySale(book.market.lastSaleToday());
        if (rules.has(VenueRules.Trait.STOPS_ELECTED_BY_QUOTES)) {
            stops.electByQuote(book);
        }
        stops.closeElection((order, why) -> reporter.report(order, Change.STATE_CHANGED, why));
        Stops.Group group = stops.nextGroup();
        if (group == null) {
            return false;
        }
        Order order = group.takeNext();
        arrival.arrive(order, Way.ELECTED, group.reference(order));
        return true;
    }
}
