package io.fixvenue.integration.bench;

import quickfix.ApplicationAdapter;
import quickfix.CompositeLogFactory;
import quickfix.ConfigError;
import quickfix.DefaultMessageFactory;
import quickfix.FieldNotFound;
import quickfix.Group;
import quickfix.LogFactory;
import quickfix.Message;
import quickfix.NoopStoreFactory;
import quickfix.Responder;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketAcceptor;

/**
 * What the venue's reports cost by themselves: stock QuickFIX/J, which sends as many as the venue does for the {@link
 * CrossingFlow}, with the same tags and in as few writes. It validates nothing, stores nothing and has no book. Its
 * argument is a port.
 */
public final class CannedAcceptor extends ApplicationAdapter {
    private static final int FILLS_IN_100_ORDERS = 165;
    private static final int ORDERS_IN_A_WRITE = 100;
    /** ClOrdID, OrderQty, OrdType, Price, Rule80A, Side, Symbol, TimeInForce and TransactTime. */
    private static final int[] ECHOED = {11, 38, 40, 44, 47, 54, 55, 59, 60};

    private final StringBuilder held = new StringBuilder();
    private final SocketAcceptor acceptor;
    private Responder socket;
    private long orders;
    private long fills;

    private CannedAcceptor(String port) throws ConfigError {
        SessionSettings settings = AckAcceptor.settings(port);
        settings.setBool("ValidateIncomingMessage", false);
        settings.setBool("PersistMessages", false);
        LogFactory silence = new CompositeLogFactory(new LogFactory[0]);
        acceptor = new SocketAcceptor(this, new NoopStoreFactory(), settings, silence, new DefaultMessageFactory());
    }

    public static void main(String[] args) throws ConfigError, InterruptedException {
        new CannedAcceptor(args[0]).acceptor.start();
        Thread.currentThread().join();
    }

    @Override
    public void onLogon(SessionID id) {
        Session session = Session.lookupSession(id);
        socket = session.getResponder();
        session.setResponder(new Holding());
    }

    @Override
    public void fromApp(Message order, SessionID id) throws FieldNotFound {
        Session session = Session.lookupSession(id);
        orders++;
        Message acknowledgement = report(order, "0");
        acknowledgement.setString(9690, "10.05");
        acknowledgement.setString(9691, "10.05");
        session.send(acknowledgement);
        while (fills < orders * FILLS_IN_100_ORDERS / 100) {
            fills++;
            session.send(fill(order));
        }
        if (orders % ORDERS_IN_A_WRITE == 0 || acceptor.getQueueSize() == 0) {
            write();
        }
    }

    private Message fill(Message order) throws FieldNotFound {
        Message fill = report(order, "2");
        fill.setString(31, "10.05");
        fill.setString(32, "100");
        fill.setString(9621, "0.30000");
        fill.setString(9730, "R");
        fill.setString(9882, "N");
        Group contraBroker = new Group(382, 375);
        contraBroker.setString(375, LoadSession.VENUE);
        fill.addGroupRef(contraBroker);
        return fill;
    }

    private Message report(Message order, String status) throws FieldNotFound {
        Message report = new Message();
        report.getHeader().setString(35, "8");
        for (int tag : ECHOED) {
            report.setString(tag, order.getString(tag));
        }
        report.setString(6, "10.050000");
        report.setString(14, "100");
        report.setString(17, Long.toString(orders + fills));
        report.setString(20, "0");
        report.setString(37, Long.toString(orders));
        report.setString(39, status);
        report.setString(150, status);
        report.setString(151, "100");
        return report;
    }

    private synchronized void write() {
        socket.send(held.toString());
        held.setLength(0);
    }

    /** Holds reports for the next write. A session message goes at once, and takes them along. */
    private final class Holding implements Responder {
        @Override
        public boolean send(String frame) {
            synchronized (CannedAcceptor.this) {
                held.append(frame);
            }
            if (!frame.contains("\00135=8\001")) {
                write();
            }
            return true;
        }

        @Override
        public void disconnect() {
            socket.disconnect();
        }

        @Override
        public String getRemoteAddress() {
            return socket.getRemoteAddress();
        }
    }
}
