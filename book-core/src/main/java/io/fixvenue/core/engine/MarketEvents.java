package io.fixvenue.core.engine;

import io.fixvenue.core.arrival.TradingSessions;
import io.fixvenue.core.book.OrderBook;
import io.fixvenue.core.book.Slot;
import io.fixvenue.core.command.AwayBehaviour;
import io.fixvenue.core.command.AwayQuote;
import io.fixvenue.core.command.Command;
import io.fixvenue.core.event.Reason;
import io.fixvenue.core.event.Why;
import io.fixvenue.core.matching.Executions;
import io.fixvenue.core.order.Prices;
import io.fixvenue.core.order.ShortSale;
import io.fixvenue.core.order.Side;
import io.fixvenue.core.rulebook.Ticks;
import io.fixvenue.core.rules.Validation;
import io.fixvenue.core.rules.VenueRules;
import io.fixvenue.core.snapshot.Snapshot;
import io.fixvenue.core.state.Reporter;
import io.fixvenue.core.state.State;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the tester says of the world outside: quotes, sales, signals, halts and the away markets' ways. */
final class MarketEvents {
    private static final Pattern NAME = Pattern.compile("[!-~]{1,32}");
    private static final int MAX_AWAY_MARKETS = 100;
    private static final long MAX_AWAY_SIZE = 1_000_000_000;
    private static final Duration MAX_DELAY = Duration.ofDays(1);

    private final State state;
    private final Executions executions;
    private final VenueRules rules;
    private final TradingSessions sessions;
    private final Reporter reporter;

    MarketEvents(State state, VenueRules rules, Executions executions, TradingSessions sessions, Reporter reporter) {
        this.state = state;
        this.executions = executions;
        this.rules = rules;
        this.sessions = sessions;
        this.reporter = reporter;
    }

    void quote(Command.Quote quote) {
        OrderBook book = state.books.find(quote.symbol());
        String problem = problem(quote, book);
        if (!begin(book, problem)) {
            return;
        }
        long bid = book.market.away.price(Side.BUY);
        long offer = book.market.away.price(Side.SELL);
        book.market.away.set(quote);
        rules.awayQuoteChanged(book, bid, offer);
    }

    void lastSale(Command.LastSale sale) {
        OrderBook book = state.books.find(sale.symbol());
        if (begin(
                book, sale.price() > 0 && sale.price() <= Prices.MAX ? null : "a last sale needs a price above zero")) {
            executions.print(book, sale.price());
        }
    }

    void unstable(Command.Unstable signal) {
        OrderBook book = state.books.find(signal.symbol());
        boolean offered = rules.has(VenueRules.Trait.UNSTABLE_QUOTE_SIGNAL);
        if (begin(book, offered ? null : "this venue has no unstable-quote signal; IEX has")) {
            rules.unstable(book.side(signal.side()));
        }
    }

    void halt(Command.Halt halt) {
        OrderBook book = state.books.find(halt.symbol());
        if (!begin(book, null) || book.market.halted == halt.halted()) {
            return;
        }
        book.market.halted = halt.halted();
        if (halt.halted()) {
            rules.halted(book);
        } else if (state.isTrading(book)) {
            executions.slideAfterHalt(book);
            rules.resumed(book);
            boolean emptyBook =
                    book.side(Side.BUY).best() == null && book.side(Side.SELL).best() == null;
            sessions.release(book, emptyBook);
        }
    }

    void shortSalePriceTest(Command.ShortSalePriceTest test) {
        OrderBook book = state.books.find(test.symbol());
        if (!begin(
                book, book.market.listing.optionClass() == null ? null : "the short-sale price test is for equities")) {
            return;
        }
        book.market.shortSalePriceTest = test.on();
        for (Slot slot : book.side(Side.SELL).slots()) {
            if (slot.order.terms.shortSale() == ShortSale.SHORT) {
                book.watchlist(slot.order).wake(slot.order);
            }
        }
    }

    void awayMarket(Command.SetAwayMarket setting) {
        AwayBehaviour behaviour = setting.behaviour();
        String problem = nameProblem(
                setting.awayMarket(),
                state.awayMarkets.containsKey(setting.awayMarket()) ? 0 : state.awayMarkets.size());
        if (behaviour.fillPercent() < 0 || behaviour.fillPercent() > 100) {
            problem = "the share that an away market fills must be from 0 to 100 percent";
        } else if (behaviour.delay().isNegative() || behaviour.delay().compareTo(MAX_DELAY) > 0) {
            problem = "an away market's delay must be from zero to one day";
        }
        if (problem != null) {
            reporter.refuse(Why.BAD_COMMAND.reason(problem));
            return;
        }
        state.awayMarkets.put(setting.awayMarket(), behaviour);
        state.changes.add(new Snapshot.AwayMarketSnapshot(setting.awayMarket(), behaviour));
    }

    /** Brings the market into use and marks it changed, or refuses the command. */
    private boolean begin(OrderBook book, @Nullable String problem) {
        Reason refusal = state.books.refusal(book);
        if (refusal != null || problem != null) {
            reporter.refuse(refusal != null ? refusal : Why.BAD_COMMAND.reason(Objects.requireNonNull(problem)));
            return false;
        }
        state.use(book);
        state.changes.add(book);
        state.touch(book);
        return true;
    }

    private @Nullable String problem(Command.Quote quote, OrderBook book) {
        String problem = nameProblem(quote.awayMarket(), book.market.away.countOthers(quote.awayMarket()));
        if (problem == null) {
            problem = problem(quote.bid(), Side.BUY, book);
        }
        return problem != null ? problem : problem(quote.ask(), Side.SELL, book);
    }

    private static @Nullable String nameProblem(String awayMarket, int others) {
        if (!NAME.matcher(awayMarket).matches()) {
            return "an away market's name must be 1 to 32 printable ASCII characters without spaces";
        }
        return others < MAX_AWAY_MARKETS ? null : "there can be at most " + MAX_AWAY_MARKETS + " away markets";
    }

    private @Nullable String problem(@Nullable AwayQuote quote, Side side, OrderBook book) {
        if (quote == null) {
            return null;
        }
        String name = side == Side.BUY ? "bid" : "ask";
        // Another exchange may quote an option in pennies where this class does not.
        Ticks ticks = book.market.listing.optionClass() == null ? book.market.ticks : Ticks.PENNY_THROUGHOUT;
        if (!ticks.allows(quote.price())) {
            return Validation.offTick(name, quote.price(), ticks).words();
        }
        if (quote.size() < 0 || quote.size() > MAX_AWAY_SIZE) {
            return "the " + name + "'s size must be from 0 to " + MAX_AWAY_SIZE;
        }
        return quote.fillsAt() >= Prices.NONE && quote.fillsAt() <= Prices.MAX
                ? null
                : "the " + name + "'s fillsAt must be above zero and at most " + Prices.format(Prices.MAX);
    }
}
