package io.fixvenue.core.rules;

import io.fixvenue.core.book.Order;
import io.fixvenue.core.book.OrderBook;
import io.fixvenue.core.command.Command;
import io.fixvenue.core.event.Reason;
import org.jspecify.annotations.Nullable;

/** What a venue's rule can have the engine do with orders. None of it may be called while the rules are being made. */
public interface OrderHandling {
    /** Takes the order out of wherever it waits. It must then arrive or be cancelled. */
    void lift(Order order);

    /**
     * Sends an order that is in hand through the one way in.
     *
     * @param reference what its price protection is measured from, or {@code Prices.NONE} for the contra NBBO
     */
    void arrive(Order order, Way way, long reference);

    /** Cancels the order now, or when it is back if it is at an away market. */
    void cancel(Order order, Reason reason);

    /** A trade between two orders in an opening. Of one on the book it takes the displayed size first. */
    void cross(Order buy, Order sell, long quantity, long price, Reason reason);

    /** Shows more of a reserve order whose displayed size has traded. */
    void reloadIfLow(Order order);

    /** Moves the resting orders that the market has left at a stale price, which may trade. Stops wait. */
    void reprice(OrderBook book);

    /** Sees that no reserve or hidden order stays at a stale price. Nothing trades. */
    void moveHidden(OrderBook book);

    /** Lets a resting order remove what it can without losing its place, and returns whether anything happened. */
    boolean recheck(Order order);

    /** The away market that would be sent a resting order if it were routed at its ranked price, or null. */
    Command.@Nullable Quote destination(Order order);

    /** Routes as much of a resting order as the best away quote shows, which must answer at once. The rest keeps its place. */
    void routeFromBook(Order order);
}
