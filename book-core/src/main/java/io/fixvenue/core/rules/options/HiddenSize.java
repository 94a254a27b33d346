package io.fixvenue.core.rules.options;

import io.fixvenue.core.book.Level;
import io.fixvenue.core.book.Order;
import io.fixvenue.core.book.OrderBook;
import io.fixvenue.core.order.Prices;
import io.fixvenue.core.order.Side;
import io.fixvenue.core.rules.OrderHandling;
import io.fixvenue.core.rules.Way;
import java.util.ArrayList;
import java.util.List;

/** The size that an options book does not display: reserves, and all-or-none orders. */
final class HiddenSize {
    private HiddenSize() {}

    /**
     * Ranks the reserves anew, and re-prices what an away quote has just crossed. The drill-through process acts on a new
     * quote before anything else is re-priced, and would otherwise meet that size at a stale price.
     */
    static void pullBack(OrderBook book, OrderHandling orders) {
        orders.rankReserves(book);
        List<Order> crossed = new ArrayList<>();
        for (Side side : Side.values()) {
            long away = book.market.away.price(side.opposite());
            for (Level level : book.side(side).ranked) {
                if (away == Prices.NONE || !side.passes(level.price, away)) {
                    break;
                }
                level.slots().stream()
                        .map(slot -> slot.order)
                        .filter(order -> !order.terms.isDisplayed())
                        .forEach(crossed::add);
            }
        }
        crossed.sort(Order.BY_PRIORITY);
        crossed.forEach(orders::lift);
        crossed.forEach(order -> orders.arrive(order, Way.REPRICED, Prices.NONE));
    }
}
