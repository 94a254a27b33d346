package io.fixvenue.core.matching;

import io.fixvenue.core.book.Order;
import io.fixvenue.core.book.Placement;
import io.fixvenue.core.book.Reference;
import io.fixvenue.core.book.Watchlist;
import io.fixvenue.core.event.Reason;
import io.fixvenue.core.event.Why;
import io.fixvenue.core.market.Market;
import io.fixvenue.core.order.Place;
import io.fixvenue.core.order.Prices;
import io.fixvenue.core.order.Side;
import io.fixvenue.core.order.Sliding;
import io.fixvenue.core.rules.DisplayPriceSliding;
import io.fixvenue.core.rules.Pegs;
import io.fixvenue.core.rules.ShortSalePriceTest;
import io.fixvenue.core.rules.VenueRules;
import io.fixvenue.core.state.Reporter;
import io.fixvenue.core.state.State;

/** Works out where an order may rest, rests it there, and says which market moves would change that. */
public final class Posting {
    private final VenueRules rules;
    private final BookKeeper keeper;
    private final Pegs pegs;
    private final DisplayPriceSliding sliding;
    private final ReserveSize reserveSize;

    public Posting(State state, VenueRules rules, BookKeeper keeper, Reporter reporter) {
        this.rules = rules;
        this.keeper = keeper;
        this.pegs = rules.pegs();
        this.reserveSize = new ReserveSize(keeper, reporter);
        this.sliding = new DisplayPriceSliding(rules, state.rulebook.switches().isoPostsAtLimit());
    }

    /** The order's own price now. {@code Prices.NONE} is no bound, or for a peg no reference. */
    public long price(Order order) {
        long own = order.isPegged() ? pegs.price(order) : order.ceiling;
        return order.isPegged() && own == Prices.NONE
                ? own
                : order.side.cap(own, rules.protection().bound(order));
    }

    public Placement place(Order order) {
        long price = price(order);
        if (price == Prices.NONE) {
            return rules.place(order, new Placement(price, price, order.ceiling, Why.PEG_NO_REFERENCE.reason(), false));
        }
        Placement wanted = underShortSaleTest(order, price);
        if (wanted.cancelled()) {
            return wanted;
        }
        return rules.place(order, order.terms.isDisplayed() ? sliding.place(order, wanted) : hidden(order, wanted));
    }

    public void rest(Order order, Placement placement) {
        rest(order, placement, order.leaves);
    }

    /** Moves a resting order. While its displayed price stays, it shows no new size. */
    void move(Order order, Placement placement) {
        long mostShown =
                order.shown != null && placement.displayed() == order.displayed ? order.shown.size : order.leaves;
        keeper.lift(order);
        rest(order, placement, mostShown);
    }

    private void rest(Order order, Placement placement, long mostShown) {
        boolean newDisplay = placement.displayed() != order.displayed;
        ShortSalePriceTest.setCeiling(order, placement.ceiling());
        keeper.rest(order, placement.ranked(), placement.displayed(), mostShown);
        if (newDisplay) {
            ShortSalePriceTest.noteDisplay(order);
        }
        watch(order);
    }

    private Placement underShortSaleTest(Order order, long price) {
        Market market = order.market;
        boolean displayed = order.terms.isDisplayed();
        if (!ShortSalePriceTest.forbids(order, price) || price == ShortSalePriceTest.keptPrice(order, price)) {
            return new Placement(price, displayed ? price : Prices.NONE, order.ceiling, plainReason(order), false);
        }
        Sliding instruction = rules.sliding(order.terms);
        long permitted =
                Side.SELL.best(ShortSalePriceTest.permittedPrice(market), ShortSalePriceTest.keptPrice(order, price));
        if (instruction == Sliding.CANCEL_BACK || permitted == Prices.NONE) {
            return Placement.cancel(ShortSalePriceTest.cancellation(market));
        }
        long ceiling = displayed && !DisplayPriceSliding.follows(instruction) ? permitted : order.ceiling;
        Reason why = Why.SHORT_SALE_REPRICED.reason(Prices.decimal(market.nbbo(Side.BUY)));
        return new Placement(permitted, displayed ? permitted : Prices.NONE, ceiling, why, false);
    }

    private static Reason plainReason(Order order) {
        if (order.isPegged()) {
            return Why.PEGGED.reason(order.terms.peg(), quote(order.market, Side.BUY), quote(order.market, Side.SELL));
        }
        if (order.ranked != Prices.NONE) {
            return Why.UNSLID.reason();
        }
        return (order.terms.isDisplayed() ? Why.RESTED : Why.RESTED_HIDDEN).reason();
    }

    private static Object quote(Market market, Side side) {
        return market.nbbo(side) == Prices.NONE ? "none" : Prices.decimal(market.nbbo(side));
    }

    /** A hidden order may lock an away quote, but not cross it. */
    private Placement hidden(Order order, Placement wanted) {
        long away = Reference.AWAY.price(order.book, order.side);
        if (away == Prices.NONE || !order.side.passes(wanted.ranked(), away)) {
            return wanted;
        }
        return rules.sliding(order.terms) == Sliding.CANCEL_BACK
                ? Placement.cancel(Why.WOULD_LOCK.reason(Prices.decimal(away)))
                : new Placement(
                        away, Prices.NONE, wanted.ceiling(), Why.HIDDEN_CAPPED.reason(Prices.decimal(away)), false);
    }

    /**
     * Ranks the order's reserve, if it has one, and watches for what would move either. A fully displayed order at its own
     * limit, which is most of the book, is not watched at all.
     */
    public void watch(Order order) {
        if (order.isPegged()) {
            pegs.watch(order);
        }
        if (order.place == Place.PARKED) {
            return;
        }
        Side side = order.side;
        Watchlist watchlist = order.book.watchlist(order);
        long price = price(order);
        long at = side.rank(order.ranked);
        boolean heldBack = order.ranked != price;
        if (!order.terms.isDisplayed()) {
            watchlist.watch(order, Reference.AWAY, at, heldBack ? at : Long.MAX_VALUE);
        } else if (order.ranked != order.displayed) {
            watchlist.watch(order, Reference.AWAY, at, at);
        } else if (heldBack) {
            watchForRoom(order, Reference.AWAY, price);
            if (rules.postOnly().appliesTo(order.terms)) {
                watchForRoom(order, Reference.OWN_DISPLAYED, price);
                watchForRoom(order, Reference.OWN_RANKED, price);
            }
        }
        if (ShortSalePriceTest.restricts(order)) {
            watchlist.watch(order, Reference.FAR_QUOTE, at + 1, heldBack ? Long.MIN_VALUE : Long.MAX_VALUE);
        }
        if (order.terms.isDisplayed()) {
            reserveSize.rank(order);
        }
        rules.watch(order, price);
    }

    /** For a displayed order that is about to move, and so is not watched. */
    void rankReserve(Order order) {
        reserveSize.rank(order);
        order.book.watchlist(order).forget(order);
    }

    private static void watchForRoom(Order order, Reference obstacle, long price) {
        if (order.side.allows(price, obstacle.price(order.book, order.side))) {
            order.book.watchlist(order).watch(order, obstacle, Long.MIN_VALUE, order.side.rank(order.ranked));
        }
    }
}
