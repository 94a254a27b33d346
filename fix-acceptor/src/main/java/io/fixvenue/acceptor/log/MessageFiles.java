package io.fixvenue.acceptor.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.fixvenue.acceptor.VenueException;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import quickfix.FileLogFactory;
import quickfix.FileUtil;
import quickfix.SessionID;
import quickfix.field.converter.UtcTimestampConverter;

/**
 * Writes every FIX message raw, and each session's events, in the layout of QuickFIX/J's FileLog. FileLog itself would go on
 * without a message that it cannot write. Messages that name no session of the venue share one pair of files, so that a
 * stranger cannot make any.
 */
public final class MessageFiles implements AutoCloseable {
    private record LogFile(File file, OutputStream out) {}

    private record Pair(LogFile messages, LogFile events) {}

    private final Map<SessionID, Pair> bySession = new HashMap<>();
    /** Two sessions can have one file name, and must not write into each other's lines. */
    private final Map<String, LogFile> byName = new HashMap<>();

    private final Set<LogFile> unflushed = new HashSet<>();
    private final @Nullable String folder;
    private final boolean timesMessages;
    private final boolean withMillis;
    private final SessionID strangers;
    private @Nullable VenueException failure;

    /**
     * @param folder null to take FileLogPath, and without that to write nothing
     * @param quickFixSettings where FileLog's own options are read from
     * @throws VenueException if the folder takes no file
     */
    public MessageFiles(@Nullable Path folder, Properties quickFixSettings, String venueCompId) {
        this.folder =
                folder != null ? folder.toString() : quickFixSettings.getProperty(FileLogFactory.SETTING_FILE_LOG_PATH);
        timesMessages = "Y".equals(quickFixSettings.getProperty(FileLogFactory.SETTING_INCLUDE_TIMESTAMP_FOR_MESSAGES));
        withMillis = "Y".equals(quickFixSettings.getProperty(FileLogFactory.SETTING_INCLUDE_MILLIS_IN_TIMESTAMP));
        strangers = new SessionID("FIX", venueCompId, "UNKNOWN");
        if (this.folder != null) {
            new File(this.folder).mkdirs();
            files(strangers);
            flush();
        }
    }

    public boolean isOn() {
        return folder != null;
    }

    /** @param session null for a message that belongs to none */
    public void message(@Nullable SessionID session, String frame) {
        write(files(session == null ? strangers : session).messages(), timesMessages, frame);
    }

    public void event(SessionID session, String text) {
        if (isOn()) {
            write(files(session).events(), true, text);
        }
    }

    /**
     * Ends a batch. A failure is told only here, since QuickFIX/J would swallow it where it happens.
     *
     * @throws VenueException if a line could not be written
     */
    public void flush() {
        for (LogFile log : unflushed) {
            try {
                log.out().flush();
            } catch (IOException e) {
                failed(log.file(), e);
            }
        }
        unflushed.clear();
        if (failure != null) {
            throw failure;
        }
    }

    @Override
    public void close() {
        for (LogFile log : byName.values()) {
            try {
                log.out().close();
            } catch (IOException e) {
                LoggerFactory.getLogger(MessageFiles.class).debug("a log file did not close", e);
            }
        }
    }

    private Pair files(SessionID session) {
        return bySession.computeIfAbsent(session, id -> {
            String name = FileUtil.sessionIdFileName(id);
            return new Pair(
                    byName.computeIfAbsent(name + ".messages.log", this::open),
                    byName.computeIfAbsent(name + ".event.log", this::open));
        });
    }

    private LogFile open(String name) {
        File file = new File(folder, name);
        try {
            return new LogFile(file, new BufferedOutputStream(new FileOutputStream(file, true)));
        } catch (IOException e) {
            failed(file, e);
            return new LogFile(file, OutputStream.nullOutputStream());
        }
    }

    /** A firm's text cannot forge a line. */
    private void write(LogFile log, boolean timed, String text) {
        String time = timed ? UtcTimestampConverter.convert(new Date(), withMillis) + ": " : "";
        String line = time + text.replace("\n", "\\n").replace("\r", "\\r") + "\n";
        try {
            log.out().write(line.getBytes(ISO_8859_1));
            unflushed.add(log);
        } catch (IOException e) {
            failed(log.file(), e);
        }
    }

    private void failed(File file, IOException cause) {
        if (failure == null) {
            String why = String.valueOf(cause.getMessage());
            String words = why.startsWith(file.toString()) ? why : file + ": " + why;
            failure = new VenueException("cannot write the message log " + words, cause);
        }
    }
}
