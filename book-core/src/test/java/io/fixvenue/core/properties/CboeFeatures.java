package io.fixvenue.core.properties;

import io.fixvenue.core.event.Change;
import io.fixvenue.core.event.Event;
import io.fixvenue.core.fixture.Rulebooks;
import io.fixvenue.core.order.Instruction;
import io.fixvenue.core.order.OrderTerms;
import io.fixvenue.core.order.OrderType;
import io.fixvenue.core.order.Peg;
import io.fixvenue.core.order.Prices;
import io.fixvenue.core.order.Routing;
import io.fixvenue.core.order.ShortSale;
import io.fixvenue.core.order.Sliding;
import io.fixvenue.core.order.TimeInForce;
import io.fixvenue.core.properties.invariants.CboeInstructionsHold;
import io.fixvenue.core.properties.invariants.CollarHolds;
import io.fixvenue.core.properties.invariants.PurgesAndLockoutsHold;
import io.fixvenue.core.rules.cboe.Destination;
import io.fixvenue.core.rules.cboe.DiscretionaryRange;
import io.fixvenue.core.rules.cboe.NoRescrape;
import io.fixvenue.core.rules.cboe.RandomReserve;
import io.fixvenue.core.rules.cboe.Reroute;
import io.fixvenue.core.rules.cboe.Retail;
import io.fixvenue.core.rules.cboe.RoutStrategy;
import java.util.List;

/** BZX and EDGX. */
final class CboeFeatures extends CboePortFeatures {
    static final Feature REROUTE = Feature.of(
            "re-route",
            (terms, dice) -> terms.routing(Routing.ROUTABLE).with(Reroute.TERM, dice.pick(Reroute.values())));
    static final Feature STRATEGY = Feature.of(
            "strategy",
            (terms, dice) -> terms.with(RoutStrategy.TERM, dice.pick(RoutStrategy.values()))
                    .with(Destination.TERM, Destination.NYSE_ARCA));

    @Override
    public List<Feature> features() {
        return List.of(
                Feature.HIDDEN,
                Feature.SHORT,
                Feature.MARKET,
                Feature.of(
                                "market short sale",
                                (terms, dice) -> terms.type(OrderType.MARKET)
                                        .price(Prices.NONE)
                                        .shortSale(ShortSale.SHORT))
                        .oneSided(),
                Feature.STOP,
                MEMBER,
                RISK_RESET,
                PREVENTION_LEVEL,
                Feature.of(Instruction.NON_DISPLAYED_SWAP),
                REROUTE,
                STRATEGY,
                Feature.of(
                        "discretion",
                        (terms, dice) -> terms.with(DiscretionaryRange.AMOUNT, dice.pick(1, 2, 3) * Prices.CENT)),
                Feature.of(
                        "random reserve", (terms, dice) -> terms.maxFloor(200).with(RandomReserve.DISPLAY_RANGE, 100L)),
                Feature.of("retail priority", (terms, dice) -> terms.with(Retail.TERM, Retail.PRIORITY)),
                Feature.of(
                        "no rescrape",
                        (terms, dice) -> terms.routing(Routing.ROUTABLE)
                                .timeInForce(TimeInForce.IOC)
                                .with(NoRescrape.TERM, true)),
                Feature.of(
                        "visible peg", (terms, dice) -> terms.peg(Peg.PRIMARY).with(Instruction.VISIBLE_PEG)),
                Feature.peg(Peg.MIDPOINT, Peg.MIDPOINT_UNLESS_LOCKED, Peg.ALTERNATE_MIDPOINT),
                Feature.offsetPeg(Peg.PRIMARY, Peg.MARKET),
                Feature.sliding(Sliding.values()),
                Feature.timeInForce(TimeInForce.GTX, TimeInForce.REGULAR_HOURS, TimeInForce.PRE, TimeInForce.PTX));
    }

    @Override
    public void vary(Rulebooks rules, Dice dice) {
        rules.port = port(dice);
        rules.subDollarPostOnly = !dice.chance(5);
        rules.isoPostsAtLimit = dice.chance(2);
    }

    @Override
    public long worstPrice(OrderTerms terms) {
        return terms.limit() == Prices.NONE
                ? Prices.NONE
                : terms.side().advance(terms.limit(), terms.get(DiscretionaryRange.AMOUNT));
    }

    @Override
    public List<Invariant> invariants() {
        return List.of(
                new CollarHolds(),
                new CboeInstructionsHold(),
                new PurgesAndLockoutsHold(),
                CboeFeatures::fillsHaveAtMostFourDecimals);
    }

    private static void fillsHaveAtMostFourDecimals(Moment moment) {
        for (Event.OrderEvent event : moment.changes(Change.FILLED)) {
            Invariant.holds(event.fill().price() % Prices.SUB_PENNY == 0, "at most four decimals", event);
        }
    }
}
