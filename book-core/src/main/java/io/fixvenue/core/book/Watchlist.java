package io.fixvenue.core.book;

import io.fixvenue.core.order.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The orders whose prices depend on the market, sorted so that a move finds only those that it may concern. */
public final class Watchlist {
    private static final Comparator<Watch> HIGHEST_LOW_FIRST =
            (a, b) -> a.low() != b.low() ? Long.compare(b.low(), a.low()) : Long.compare(a.number(), b.number());
    private static final Comparator<Watch> LOWEST_HIGH_FIRST =
            (a, b) -> a.high() != b.high() ? Long.compare(a.high(), b.high()) : Long.compare(a.number(), b.number());

    private record Bounds(Side side, Watched reference, TreeSet<Watch> lows, TreeSet<Watch> highs) {}

    private final OrderBook book;
    private final List<Bounds> all = new ArrayList<>();
    private Set<Order> awake = new HashSet<>();
    private long watchesMade;

    Watchlist(OrderBook book) {
        this.book = book;
    }

    /** Wakes the order when the reference's rank leaves this range, which is widened to hold its present rank. */
    public void watch(Order order, Watched reference, long low, long high) {
        long now = reference.rank(book, order.side);
        Watch watch =
                new Watch(order, reference, Math.min(low, now), Math.max(high, now), ++watchesMade, order.watches);
        order.watches = watch;
        Bounds bounds = bounds(order.side, reference);
        if (watch.low() != Long.MIN_VALUE) {
            bounds.lows().add(watch);
        }
        if (watch.high() != Long.MAX_VALUE) {
            bounds.highs().add(watch);
        }
    }

    /** Has the order looked at again, whatever its references do. */
    public void wake(Order order) {
        forget(order);
        awake.add(order);
    }

    public void forget(Order order) {
        for (Watch watch = order.watches; watch != null; watch = watch.next()) {
            Bounds bounds = bounds(order.side, watch.reference());
            bounds.lows().remove(watch);
            bounds.highs().remove(watch);
        }
        order.watches = null;
        if (!awake.isEmpty()) {
            awake.remove(order);
        }
    }

    /** Hands over the orders that may have to move, in time order. They are watched no longer. */
    public List<Order> takeAwake() {
        for (int i = 0; i < all.size(); i++) {
            Bounds bounds = all.get(i);
            long now = bounds.reference().rank(book, bounds.side());
            while (!bounds.lows().isEmpty() && bounds.lows().first().low() > now) {
                wake(bounds.lows().first().order());
            }
            while (!bounds.highs().isEmpty() && bounds.highs().first().high() < now) {
                wake(bounds.highs().first().order());
            }
        }
        if (awake.isEmpty()) {
            return List.of();
        }
        List<Order> orders = new ArrayList<>(awake);
        awake = new HashSet<>();
        orders.sort(Order.BY_PRIORITY);
        return orders;
    }

    /** Hands over the chosen ones of those orders. The others stay awake. */
    public List<Order> takeAwake(Predicate<Order> chosen) {
        List<Order> orders = takeAwake();
        orders.stream().filter(chosen.negate()).forEach(awake::add);
        return orders.stream().filter(chosen).toList();
    }

    private Bounds bounds(Side side, Watched reference) {
        for (Bounds bounds : all) {
            if (bounds.side() == side && bounds.reference() == reference) {
                return bounds;
            }
        }
        Bounds bounds = new Bounds(side, reference, new TreeSet<>(HIGHEST_LOW_FIRST), new TreeSet<>(LOWEST_HIGH_FIRST));
        all.add(bounds);
        return bounds;
    }
}
