package io.fixvenue.core.engine;

import io.fixvenue.core.arrival.Arrival;
import io.fixvenue.core.arrival.Cascade;
import io.fixvenue.core.arrival.TradingSessions;
import io.fixvenue.core.book.Order;
import io.fixvenue.core.book.OrderBook;
import io.fixvenue.core.command.Command;
import io.fixvenue.core.event.Change;
import io.fixvenue.core.event.Reason;
import io.fixvenue.core.event.Why;
import io.fixvenue.core.matching.BookKeeper;
import io.fixvenue.core.matching.Executions;
import io.fixvenue.core.matching.Posting;
import io.fixvenue.core.matching.Repricing;
import io.fixvenue.core.order.Place;
import io.fixvenue.core.order.Route;
import io.fixvenue.core.requests.Amendments;
import io.fixvenue.core.requests.MassCancels;
import io.fixvenue.core.requests.OrderEntry;
import io.fixvenue.core.requests.Requests;
import io.fixvenue.core.requests.StubbedRequests;
import io.fixvenue.core.routing.RoutingBroker;
import io.fixvenue.core.rules.OrderHandling;
import io.fixvenue.core.rules.RuleContext;
import io.fixvenue.core.rules.VenueRules;
import io.fixvenue.core.rules.Way;
import io.fixvenue.core.state.Reporter;
import io.fixvenue.core.state.State;
import io.fixvenue.core.state.Timer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rules wired around one state. It gives each command and timer to the rule that it concerns. */
final class Exchange implements OrderHandling {
    final State state;
    final Reporter reporter;
    final VenueRules rules;
    final BookKeeper keeper;

    private final Repricing repricing;
    private final Executions executions;
    private final RoutingBroker broker;
    private final Arrival arrival;
    private final Cascade cascade;
    private final Requests requests;
    private final MassCancels massCancels;
    private final MarketEvents marketEvents;
    private final Interventions interventions;
    private final StubRuns stubRuns;

    Exchange(State state) {
        this.state = state;
        reporter = new Reporter(state);
        rules = Venues.rules(new RuleContext(state, reporter, this));
        keeper = new BookKeeper(state, rules);
        Posting posting = new Posting(state, rules, keeper, reporter);
        executions = new Executions(state, rules, keeper, posting, reporter);
        broker = new RoutingBroker(state, rules, executions, reporter);
        repricing = new Repricing(state, rules, keeper, posting, executions, reporter);
        arrival = new Arrival(state, rules, reporter, keeper, executions, posting, repricing, broker);
        cascade = new Cascade(state, rules, reporter, repricing, arrival);
        TradingSessions sessions = new TradingSessions(state, rules, reporter, keeper, executions, arrival, cascade);
        OrderEntry entry = new OrderEntry(state, rules, reporter, arrival);
        Amendments amendments = new Amendments(state, rules, keeper, entry, arrival, executions, reporter);
        requests = new Requests(state, keeper, entry, amendments, cascade, reporter);
        massCancels = new MassCancels(state, rules.requests(), reporter, keeper, executions);
        marketEvents = new MarketEvents(state, rules, executions, sessions, reporter);
        StubbedRequests stubbed =
                new StubbedRequests(state, reporter, keeper, executions, arrival, entry, amendments, requests);
        interventions = new Interventions(rules, stubbed);
        stubRuns = new StubRuns(stubbed, interventions, cascade);
        state.timers.on(Timer.Kind.ROUTE, orderId -> returnFromRoute(state.blotter.order(orderId)));
    }

    /** Fires every timer due, each at its own time. The clock never goes back, nor on while a mass cancel is under way. */
    void advanceTo(long time) {
        while (time > state.now && !state.massCancels.isEmpty()) {
            massCancels.reportMore();
        }
        while (state.timers.next().time() <= time) {
            long due = state.timers.next().time();
            state.now = Math.max(state.now, due);
            state.timers.fireNext();
            // All that expires at one instant is gone before any of it can trade.
            Timer next = state.timers.next();
            if (next.time() != due || next.kind().precedence().compareTo(Timer.Precedence.SESSION) > 0) {
                cascade.runAll();
            }
        }
        state.now = Math.max(state.now, time);
    }

    void run(Command command) {
        if (command instanceof Command.Request request) {
            requests.receive(request);
        } else if (command instanceof Command.Quote quote) {
            marketEvents.quote(quote);
        } else if (command instanceof Command.Stubbed stubbed) {
            stubRuns.start(stubbed);
        } else if (command instanceof Command.KeepStub stub) {
            stubRuns.keep(stub);
        } else if (command instanceof Command.Malformed malformed) {
            requests.reject(malformed);
        } else if (command instanceof Command.MassCancel massCancel) {
            massCancels.request(massCancel);
        } else if (command instanceof Command.CancelOnDisconnect disconnect) {
            massCancels.disconnect(disconnect.sender());
        } else if (command instanceof Command.Tick) {
            massCancels.reportMore();
        } else {
            runTesterCommand(command);
        }
        cascade.runAll();
    }

    private void runTesterCommand(Command command) {
        if (command instanceof Command.LastSale sale) {
            marketEvents.lastSale(sale);
        } else if (command instanceof Command.Unstable signal) {
            marketEvents.unstable(signal);
        } else if (command instanceof Command.Halt halt) {
            marketEvents.halt(halt);
        } else if (command instanceof Command.ShortSalePriceTest test) {
            marketEvents.shortSalePriceTest(test);
        } else if (command instanceof Command.SetAwayMarket awayMarket) {
            marketEvents.awayMarket(awayMarket);
        } else if (command instanceof Command.UnsolicitedCancel cancel) {
            interventions.cancel(cancel);
        } else if (command instanceof Command.ForceFill fill) {
            interventions.fill(fill);
        } else if (command instanceof Command.ForceReject reject) {
            interventions.reject(reject);
        } else if (command instanceof Command.Bust bust) {
            interventions.bust(bust);
        } else if (command instanceof Command.Correct correct) {
            interventions.correct(correct);
        } else if (command instanceof Command.Hold hold) {
            requests.hold(hold);
        } else if (command instanceof Command.Release release) {
            release(release.firm());
        }
    }

    private void release(String firm) {
        boolean stubbed = stubRuns.release(firm);
        if (!requests.release(firm) && !stubbed) {
            reporter.refuse(Why.BAD_COMMAND.reason("nothing of " + firm + "'s is held"));
        }
    }

    @Override
    public void lift(Order order) {
        keeper.lift(order);
    }

    @Override
    public void arrive(Order order, Way way, long reference) {
        arrival.arrive(order, way, reference);
    }

    @Override
    public void cancel(Order order, Reason reason) {
        executions.cancelWhenPossible(order, reason);
    }

    @Override
    public void cross(Order buy, Order sell, long quantity, long price, Reason reason) {
        executions.cross(buy, sell, quantity, price, reason);
    }

    @Override
    public void reloadIfLow(Order order) {
        executions.reloadIfLow(order);
    }

    @Override
    public void reprice(OrderBook book) {
        cascade.reprice(book);
    }

    @Override
    public void moveHidden(OrderBook book) {
        repricing.moveHidden(book);
    }

    @Override
    public Command.@Nullable Quote destination(Order order) {
        return broker.mayRoute(order.terms) ? broker.destination(order, order.ranked) : null;
    }

    @Override
    public boolean recheck(Order order) {
        return arrival.recheck(order);
    }

    @Override
    public void routeFromBook(Order order) {
        broker.route(order, order.ceiling);
    }

    /** The away fill comes first, then whatever was asked meanwhile, and then what is left goes on its way. */
    private void returnFromRoute(Order order) {
        Route route = Objects.requireNonNull(order.route);
        Command.Request pending = order.pending;
        order.route = null;
        keeper.lift(order);
        broker.answer(order, route);
        if (order.pendingCancel != null && order.isOpen()) {
            executions.cancel(order, order.pendingCancel);
        }
        if (pending != null && !order.firm.held.contains(pending)) {
            keeper.clearPending(order);
            requests.run(pending, order.firm);
            requests.runOverlapping(pending, order.firm);
        }
        if (order.place == Place.MOVING) {
            arrival.arrive(order, Way.RETURNED);
            if (order.place == Place.BOOK) {
                reporter.report(order, Change.STATE_CHANGED, Why.BACK_FROM_ROUTE.reason(route.awayMarket()));
            }
        }
    }
}
