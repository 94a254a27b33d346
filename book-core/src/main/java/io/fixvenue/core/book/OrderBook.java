package io.fixvenue.core.book;

import io.fixvenue.core.market.Market;
import io.fixvenue.core.order.Side;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The venue's orders in one symbol, wherever they wait. */
public final class OrderBook {
    public final Market market;
    public final Watchlist pegWatch = new Watchlist(this);
    public final Watchlist displayedPegWatch = new Watchlist(this);
    public final Watchlist limitWatch = new Watchlist(this);
    public final Stops stops = new Stops();

    /** Orders that wait for their trading session, or for a halt to end. */
    public final Set<Order> queue = new TreeSet<>(Order.BY_RECEIPT);

    /** Its place among the books, which breaks ties between timers; negative until it is in use. */
    public int index = -1;

    /** Something has happened here that may set off more. */
    public boolean touched;

    /** It has changed since it was last saved. */
    public boolean changed;

    private final BookSide bids;
    private final BookSide offers;

    public OrderBook(Market market) {
        this.market = market;
        this.bids = new BookSide(this, Side.BUY, market.listing.roundLot());
        this.offers = new BookSide(this, Side.SELL, market.listing.roundLot());
    }

    public BookSide side(Side side) {
        return side == Side.BUY ? bids : offers;
    }

    /** The side whose best order came to rest after the other side's. An empty side is the earlier. */
    public Side laterSide() {
        return firstPriority(bids) > firstPriority(offers) ? Side.BUY : Side.SELL;
    }

    private static long firstPriority(BookSide side) {
        Level best = side.best();
        return best == null ? Long.MIN_VALUE : Objects.requireNonNull(best.first()).priority;
    }

    public void publishNbbo() {
        market.publishNbbo(bids.quoted.bestPrice(), offers.quoted.bestPrice());
    }

    /** What the NBB would be if it were published now. */
    public long bestBid() {
        return Side.BUY.best(market.away.price(Side.BUY), bids.quoted.bestPrice());
    }

    /** A displayed peg is watched with the limit orders, since it too makes the NBBO that other pegs follow. */
    public Watchlist watchlist(Order order) {
        return !order.isPegged() ? limitWatch : order.terms.isDisplayed() ? displayedPegWatch : pegWatch;
    }
}
