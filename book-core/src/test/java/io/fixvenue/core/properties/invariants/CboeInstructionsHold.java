package io.fixvenue.core.properties.invariants;

import static io.fixvenue.core.properties.Invariant.holds;

import io.fixvenue.core.event.Change;
import io.fixvenue.core.event.Event;
import io.fixvenue.core.event.Liquidity;
import io.fixvenue.core.event.OrderState;
import io.fixvenue.core.market.Phase;
import io.fixvenue.core.order.Instruction;
import io.fixvenue.core.order.OrderTerms;
import io.fixvenue.core.order.Peg;
import io.fixvenue.core.order.Prices;
import io.fixvenue.core.order.Routing;
import io.fixvenue.core.order.ShortSale;
import io.fixvenue.core.order.Side;
import io.fixvenue.core.order.TimeInForce;
import io.fixvenue.core.properties.Invariant;
import io.fixvenue.core.properties.Moment;
import io.fixvenue.core.properties.Scene;
import io.fixvenue.core.rules.cboe.DiscretionaryRange;
import io.fixvenue.core.rules.cboe.Reroute;
import io.fixvenue.core.rules.cboe.RoutStrategy;

/** On BZX and EDGX an order trades when and where it asked to, and misses nothing that it asked for. */
public final class CboeInstructionsHold implements Invariant {
    @Override
    public void check(Moment moment) {
        Scene scene = moment.after();
        for (Event.OrderEvent event : moment.changes(Change.FILLED)) {
            if (event.fill().liquidity() == Liquidity.ROUTED) {
                followsItsStrategy(event);
            }
        }
        moment.bookFills()
                .forEach(event -> tradesInItsSession(event, scene.phases().venue()));
        if (scene.market().halted()) {
            return;
        }
        for (Side side : Side.values()) {
            for (OrderState order : scene.resting(side)) {
                if (!scene.market().shortSalePriceTest() || order.terms().shortSale() != ShortSale.SHORT) {
                    holds(!order.terms().type().isMarket(), "only the price test rests a market order", order);
                    isRerouted(order, scene);
                    usesItsDiscretion(order, scene);
                    followsOtherOrders(order, scene);
                }
            }
        }
    }

    /** The streams' away markets are ARCA and NSDQ, and their directed orders name ARCA. */
    private static void followsItsStrategy(Event.OrderEvent event) {
        OrderTerms terms = event.order().terms();
        boolean allowed = switch (terms.get(RoutStrategy.TERM)) {
            case ROUT, SLIM -> !terms.has(Instruction.ISO);
            case DIRC -> event.fill().awayMarket().equals("ARCA");
            case ALLB, RDOT, ROUZ, TRIM -> false;
        };
        holds(allowed, "routed by its strategy", event);
    }

    private static void tradesInItsSession(Event.OrderEvent event, Phase phase) {
        OrderTerms terms = event.order().terms();
        boolean skipsEarly = terms.timeInForce() == TimeInForce.PRE || terms.timeInForce() == TimeInForce.PTX;
        holds(phase != Phase.ACCEPTING && !(phase == Phase.EARLY && skipsEarly), "no trade before its session", event);
        holds(phase.isRegular() || !terms.type().isMarket(), "a market order trades in regular hours", event);
    }

    private static void isRerouted(OrderState order, Scene scene) {
        OrderTerms terms = order.terms();
        long away = scene.away(terms.side().opposite());
        boolean routable = terms.routing() == Routing.ROUTABLE
                && terms.get(RoutStrategy.TERM) == RoutStrategy.ROUT
                && terms.peg() == Peg.NONE
                && terms.instructions().isEmpty();
        boolean locked = terms.side().allows(order.rankedPrice(), away);
        boolean due = switch (terms.get(Reroute.TERM)) {
            case NEVER -> false;
            case WHEN_CROSSED -> locked && order.rankedPrice() != away;
            case WHEN_LOCKED, SUPER_AGGRESSIVE -> locked;
            case SUPER_AGGRESSIVE_WHEN_ODD_LOT ->
                locked && order.leaves() < scene.market().roundLot();
        };
        holds(!routable || !due, "an order that asks for it is re-routed", order, scene.market());
    }

    private static void usesItsDiscretion(OrderState order, Scene scene) {
        OrderTerms terms = order.terms();
        Side side = terms.side();
        if (!terms.has(DiscretionaryRange.AMOUNT)
                || terms.type().isMarket()
                || terms.has(Instruction.POST_ONLY)
                || terms.minQuantity() > 1) {
            return;
        }
        long reach = side.cap(
                side.advance(order.rankedPrice(), terms.get(DiscretionaryRange.AMOUNT)), scene.away(side.opposite()));
        for (OrderState contra : scene.resting(side.opposite())) {
            boolean lockedInside =
                    scene.displayed(side) != Prices.NONE && side.reaches(scene.displayed(side), contra.rankedPrice());
            holds(
                    reach <= 0
                            || !side.reaches(reach, contra.rankedPrice())
                            || lockedInside
                            || contra.terms().minQuantity() > order.leaves(),
                    "discretion takes what is in its range",
                    order,
                    contra,
                    scene.market());
        }
    }

    /** A visible peg is never displayed ahead of the quote that the away markets and the other orders make. */
    private static void followsOtherOrders(OrderState order, Scene scene) {
        OrderTerms terms = order.terms();
        Side side = terms.side();
        if (terms.peg() != Peg.NONE && terms.isDisplayed()) {
            long quote = scene.resting(side).stream()
                    .filter(other -> other.terms().peg() == Peg.NONE)
                    .mapToLong(OrderState::displayedPrice)
                    .reduce(scene.away(side), side::best);
            holds(
                    quote != Prices.NONE
                            && side.reaches(
                                    Math.max(Prices.SUB_PENNY, quote + terms.pegOffset()), order.displayedPrice()),
                    "a visible peg does not follow itself",
                    order,
                    scene.market());
        }
    }
}
