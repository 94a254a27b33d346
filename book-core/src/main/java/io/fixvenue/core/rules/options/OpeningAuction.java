package io.fixvenue.core.rules.options;

import io.fixvenue.core.book.Order;
import io.fixvenue.core.book.OrderBook;
import io.fixvenue.core.event.Reason;
import io.fixvenue.core.market.Market;
import io.fixvenue.core.order.Capacity;
import io.fixvenue.core.order.Prices;
import io.fixvenue.core.order.Side;
import io.fixvenue.core.order.TimeInForce;
import io.fixvenue.core.rulebook.PriceTable;
import io.fixvenue.core.rules.Opening;
import io.fixvenue.core.rules.OrderHandling;
import io.fixvenue.core.rules.ProRata;
import io.fixvenue.core.rules.Way;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Opens an option series: one price for the queued orders that cross, and then the rest enter the book. */
final class OpeningAuction implements Opening {
    private record Candidate(long price, long volume, long imbalance, long distance) {}

    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparingLong(Candidate::volume)
            .reversed()
            .thenComparingLong(Candidate::imbalance)
            .thenComparingLong(Candidate::distance)
            .thenComparingLong(Candidate::price);

    private final PriceTable collarWidths;
    private final OrderHandling handling;

    OpeningAuction(PriceTable collarWidths, OrderHandling handling) {
        this.collarWidths = collarWidths;
        this.handling = handling;
    }

    @Override
    public void open(OrderBook book, List<Order> orders) {
        Market market = book.market;
        List<Order> taking =
                orders.stream().filter(order -> !AllOrNone.is(order.terms)).toList();
        OpeningCollar collar = OpeningCollar.of(market, taking, collarWidths);
        if (collar != null) {
            cross(market, taking, collar);
        }
        // Orders priced beyond the collar go last, so that they find the others resting at their own prices.
        List<Order> left = new ArrayList<>(orders);
        left.sort(Comparator.comparing(order -> isBeyond(order, collar)));
        for (Order order : left) {
            if (order.isOpen() && order.terms.timeInForce() == TimeInForce.AT_THE_OPEN) {
                handling.cancel(order, OptionWhy.OPENING_ONLY.reason());
            } else if (order.isOpen()) {
                handling.reprice(book);
                handling.arrive(order, Way.RELEASED, collar == null ? Prices.NONE : collar.limit(order.side));
            }
        }
    }

    private static boolean isBeyond(Order order, @Nullable OpeningCollar collar) {
        long limit = order.ceiling;
        return limit == Prices.NONE || (collar != null && order.side.passes(limit, collar.limit(order.side)));
    }

    private void cross(Market market, List<Order> orders, OpeningCollar collar) {
        NavigableMap<Long, List<Order>> buys = byRank(orders, Side.BUY);
        NavigableMap<Long, List<Order>> sells = byRank(orders, Side.SELL);
        NavigableMap<Long, Long> demand = cumulative(buys);
        NavigableMap<Long, Long> supply = cumulative(sells);
        Candidate best = new Candidate(Prices.NONE, 0, 0, 0);
        long price = market.ticks.roundPassive(Side.SELL, collar.low());
        for (; price != Prices.NONE && price <= collar.high(); price = market.ticks.behind(Side.SELL, price)) {
            long bought = willing(demand, Side.BUY.rank(price));
            long sold = willing(supply, Side.SELL.rank(price));
            Candidate candidate = new Candidate(
                    price, Math.min(bought, sold), Math.abs(bought - sold), Math.abs(price - collar.middle()));
            best = BEST_FIRST.compare(candidate, best) < 0 ? candidate : best;
        }
        Reason why = OptionWhy.OPENING_TRADE.reason(Prices.decimal(collar.low()), Prices.decimal(collar.high()));
        Deque<Share> buyers = allocate(market, buys, best.volume());
        Deque<Share> sellers = allocate(market, sells, best.volume());
        while (!buyers.isEmpty()) {
            long quantity =
                    Math.min(buyers.element().quantity(), sellers.element().quantity());
            handling.cross(take(buyers, quantity), take(sellers, quantity), quantity, best.price(), why);
        }
    }

    private record Share(Order order, long quantity) {}

    private static Order take(Deque<Share> shares, long quantity) {
        Share first = shares.remove();
        if (first.quantity() > quantity) {
            shares.push(new Share(first.order(), first.quantity() - quantity));
        }
        return first.order();
    }

    private static NavigableMap<Long, List<Order>> byRank(List<Order> orders, Side side) {
        NavigableMap<Long, List<Order>> byRank = new TreeMap<>();
        for (Order order : orders) {
            if (order.side == side) {
                long rank = order.ceiling == Prices.NONE ? Long.MAX_VALUE : side.rank(order.ceiling);
                byRank.computeIfAbsent(rank, key -> new ArrayList<>()).add(order);
            }
        }
        return byRank;
    }

    private static NavigableMap<Long, Long> cumulative(NavigableMap<Long, List<Order>> byRank) {
        NavigableMap<Long, Long> totals = new TreeMap<>();
        long total = 0;
        for (Map.Entry<Long, List<Order>> level : byRank.descendingMap().entrySet()) {
            total += level.getValue().stream().mapToLong(order -> order.leaves).sum();
            totals.put(level.getKey(), total);
        }
        return totals;
    }

    private static long willing(NavigableMap<Long, Long> totals, long rank) {
        Map.Entry<Long, Long> entry = totals.ceilingEntry(rank);
        return entry == null ? 0 : entry.getValue();
    }

    /** Market orders first, then by price, then by the class's allocation. */
    private static Deque<Share> allocate(Market market, NavigableMap<Long, List<Order>> byRank, long volume) {
        Deque<Share> shares = new ArrayDeque<>();
        long left = volume;
        for (List<Order> level : byRank.descendingMap().values()) {
            long[] sharers = new long[level.size()];
            long[] inTimeOrder = new long[level.size()];
            for (int i = 0; i < level.size(); i++) {
                Order order = level.get(i);
                if (market.listing.isProRata() && order.terms.capacity() != Capacity.CUSTOMER) {
                    sharers[i] = order.leaves;
                } else {
                    inTimeOrder[i] = Math.min(left, order.leaves);
                    left -= inTimeOrder[i];
                }
            }
            long[] proRata = ProRata.shares(sharers, left);
            for (int i = 0; i < level.size(); i++) {
                left -= proRata[i];
                if (inTimeOrder[i] + proRata[i] > 0) {
                    shares.add(new Share(level.get(i), inTimeOrder[i] + proRata[i]));
                }
            }
        }
        return shares;
    }
}
