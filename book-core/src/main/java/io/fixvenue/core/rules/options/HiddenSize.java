package io.fixvenue.core.rules.options;

import io.fixvenue.core.book.Order;
import io.fixvenue.core.book.OrderBook;
import io.fixvenue.core.order.Prices;
import io.fixvenue.core.order.Side;
import io.fixvenue.core.rules.OrderHandling;
import io.fixvenue.core.rules.Way;
import java.util.List;

/** The size that an options book does not display: reserves, and all-or-none orders. */
final class HiddenSize {
    private HiddenSize() {}

    /**
     * Puts it where the away quotes allow it now. The drill-through process acts on a new quote before anything else is
     * re-priced, and would otherwise meet that size at a stale price.
     */
    static void reprice(OrderBook book, OrderHandling orders) {
        orders.rankReserves(book);
        List<Order> stale =
                book.limitWatch.awake().stream().filter(HiddenSize::isStale).toList();
        stale.forEach(orders::lift);
        stale.forEach(order -> orders.arrive(order, Way.REPRICED, Prices.NONE));
    }

    /** Whether it is an all-or-none order that crosses the away quote, or that is held back by one which has left. */
    private static boolean isStale(Order order) {
        Side side = order.side;
        long allowed = side.cap(order.ceiling, order.market.away.price(side.opposite()));
        return !order.terms.isDisplayed()
                && (side.passes(order.ranked, allowed)
                        || side.passes(order.market.ticks.roundPassive(side, allowed), order.ranked));
    }
}
