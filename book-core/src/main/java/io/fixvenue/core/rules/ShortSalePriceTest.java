package io.fixvenue.core.rules;

import io.fixvenue.core.book.Lifetime;
import io.fixvenue.core.book.Order;
import io.fixvenue.core.event.Reason;
import io.fixvenue.core.event.Why;
import io.fixvenue.core.market.Market;
import io.fixvenue.core.order.Attribute;
import io.fixvenue.core.order.Place;
import io.fixvenue.core.order.Prices;
import io.fixvenue.core.order.ShortSale;
import io.fixvenue.core.order.Side;

/**
 * While the test is on, a short sale is neither displayed nor traded at or below the NBB. One that was displayed above the
 * NBB keeps that price and may trade there, wherever the NBB goes (Regulation SHO 201(b)(1)(iii)(A)).
 */
public final class ShortSalePriceTest {
    private static final Attribute<Boolean> DISPLAYED_AT_THE_BID =
            Lifetime.PLACEMENT.flag("shortSaleDisplayedAtTheBid");
    private static final Attribute<Long> CEILING_WITHOUT_THE_TEST = Lifetime.PLACEMENT.number("ceilingWithoutTheTest");

    private ShortSalePriceTest() {}

    public static boolean restricts(Order order) {
        return order.market.shortSalePriceTest && order.terms.shortSale() == ShortSale.SHORT;
    }

    /** {@code Prices.NONE} stands for a market order's price. */
    public static boolean forbids(Order order, long price) {
        return restricts(order) && order.market.nbbo(Side.BUY) != Prices.NONE && price <= order.market.nbbo(Side.BUY);
    }

    public static long permittedPrice(Market market) {
        return market.ticks.behind(Side.SELL, market.nbbo(Side.BUY));
    }

    /**
     * Gives the order its ceiling, and remembers the one that the test has taken from it. A market order rests only because
     * of the test, so it is marked for {@link #release} even if it keeps its ceiling.
     */
    public static void setCeiling(Order order, long ceiling) {
        if ((ceiling != order.ceiling || order.terms.type().isMarket())
                && forbids(order, order.ceiling)
                && !order.attributes.has(CEILING_WITHOUT_THE_TEST)) {
            order.set(CEILING_WITHOUT_THE_TEST, order.ceiling);
        }
        order.ceiling = ceiling;
    }

    /**
     * Gives that ceiling back to an order that is no short sale any more, and to a market order when the test ends. A limit
     * order that slides once stays where the test put it. Returns whether it did.
     */
    public static boolean release(Order order) {
        boolean freed = order.attributes.has(CEILING_WITHOUT_THE_TEST)
                && (order.terms.shortSale() != ShortSale.SHORT
                        || (order.terms.type().isMarket() && !restricts(order)));
        if (freed) {
            order.ceiling = order.get(CEILING_WITHOUT_THE_TEST);
            order.set(CEILING_WITHOUT_THE_TEST, 0L);
        }
        return freed;
    }

    /** The order has a new displayed price, or a new short-sale marking. */
    public static void noteDisplay(Order order) {
        if (order.terms.shortSale() == ShortSale.SHORT) {
            // The NBBO that was last published may still hold a bid that this order has taken.
            order.set(DISPLAYED_AT_THE_BID, order.displayed != Prices.NONE && order.displayed <= order.book.bestBid());
        }
    }

    /**
     * The price that the order has earned by being displayed above the NBB, or {@code Prices.NONE}.
     *
     * @param price its own price now; an order that another rule moves back keeps nothing
     */
    public static long keptPrice(Order order, long price) {
        boolean kept = order.place == Place.BOOK && price <= order.displayed && !order.get(DISPLAYED_AT_THE_BID);
        return kept ? order.displayed : Prices.NONE;
    }

    public static Reason cancellation(Market market) {
        return Why.SHORT_SALE_CANCELLED.reason(Prices.decimal(market.nbbo(Side.BUY)));
    }
}
