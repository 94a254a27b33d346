package io.fixvenue.integration.bench;

import quickfix.ApplicationAdapter;
import quickfix.CompositeLogFactory;
import quickfix.ConfigError;
import quickfix.DefaultMessageFactory;
import quickfix.FieldNotFound;
import quickfix.FileStoreFactory;
import quickfix.LogFactory;
import quickfix.MemoryStoreFactory;
import quickfix.Message;
import quickfix.MessageStoreFactory;
import quickfix.Session;
import quickfix.SessionID;
import quickfix.SessionSettings;
import quickfix.SocketAcceptor;
import quickfix.field.AvgPx;
import quickfix.field.ClOrdID;
import quickfix.field.CumQty;
import quickfix.field.ExecID;
import quickfix.field.ExecTransType;
import quickfix.field.ExecType;
import quickfix.field.LeavesQty;
import quickfix.field.OrdStatus;
import quickfix.field.OrderID;
import quickfix.field.OrderQty;
import quickfix.field.Side;
import quickfix.field.Symbol;
import quickfix.fix42.ExecutionReport;

/**
 * The baseline of the FIX benchmarks: stock QuickFIX/J, which checks each order against its dictionary and acknowledges
 * it. It keeps no book and writes no log. Its arguments are a port and, for a FileStore, a folder.
 */
public final class AckAcceptor extends ApplicationAdapter {
    private long orders;

    public static void main(String[] args) throws ConfigError, InterruptedException {
        SessionSettings settings = settings(args[0]);
        MessageStoreFactory store = new MemoryStoreFactory();
        if (args.length > 1) {
            settings.setString("FileStorePath", args[1]);
            store = new FileStoreFactory(settings);
        }
        LogFactory silence = new CompositeLogFactory(new LogFactory[0]);
        new SocketAcceptor(new AckAcceptor(), store, settings, silence, new DefaultMessageFactory()).start();
        Thread.currentThread().join();
    }

    /** For the load client's first session, on loopback. */
    static SessionSettings settings(String port) {
        SessionID session = new SessionID("FIX.4.2", LoadSession.VENUE, LoadSession.FIRM + 0);
        SessionSettings settings = new SessionSettings();
        settings.setString(session, "ConnectionType", "acceptor");
        settings.setString(session, "SocketAcceptAddress", "127.0.0.1");
        settings.setString(session, "SocketAcceptPort", port);
        settings.setBool(session, "NonStopSession", true);
        return settings;
    }

    @Override
    public void fromApp(Message order, SessionID session) throws FieldNotFound {
        String id = String.valueOf(++orders);
        Message report = new ExecutionReport();
        report.setString(OrderID.FIELD, id);
        report.setString(ExecID.FIELD, id);
        report.setChar(ExecTransType.FIELD, ExecTransType.NEW);
        report.setChar(ExecType.FIELD, ExecType.NEW);
        report.setChar(OrdStatus.FIELD, OrdStatus.NEW);
        for (int echoed : new int[] {ClOrdID.FIELD, Symbol.FIELD, Side.FIELD, OrderQty.FIELD}) {
            report.setString(echoed, order.getString(echoed));
        }
        report.setString(LeavesQty.FIELD, order.getString(OrderQty.FIELD));
        report.setInt(CumQty.FIELD, 0);
        report.setInt(AvgPx.FIELD, 0);
        Session.lookupSession(session).send(report);
    }
}
