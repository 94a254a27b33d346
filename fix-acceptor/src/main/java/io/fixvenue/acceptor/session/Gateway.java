package io.fixvenue.acceptor.session;

import io.fixvenue.acceptor.WireMessage;
import io.fixvenue.acceptor.batch.Batches;
import io.fixvenue.acceptor.batch.Listeners;
import io.fixvenue.acceptor.dialect.Dialect;
import io.fixvenue.acceptor.dialect.Dialects;
import io.fixvenue.acceptor.log.MessageFiles;
import io.fixvenue.acceptor.log.SessionLog;
import io.fixvenue.acceptor.log.Transcripts;
import io.fixvenue.acceptor.quickfixj.QuickFixSessions;
import io.fixvenue.acceptor.quickfixj.QuickFixSettings;
import io.fixvenue.acceptor.quickfixj.SessionKey;
import io.fixvenue.acceptor.quickfixj.SessionOptions;
import io.fixvenue.config.Settings;
import io.fixvenue.dictionary.FixDictionary;
import java.util.concurrent.CompletableFuture;

/** What all of one venue's FIX sessions share. */
public final class Gateway implements AutoCloseable {
    private final Settings settings;
    private final Dialects dialects;
    private final SessionLog log;
    private final Batches batches;
    private final Listeners listeners;
    private final Faults faults;
    private final Transcripts transcripts;
    private final QuickFixSessions quickFix;
    private final MessageFiles files;
    private final GapLimit.Shared gaps = new GapLimit.Shared();

    /** @throws VenueException if the options cannot be used */
    public Gateway(Settings settings, SessionOptions options, Batches.Ending ending) {
        this.settings = settings;
        dialects = new Dialects(settings);
        // Loaded beside the rest of the start, and not at the first Logon.
        CompletableFuture.runAsync(dialects.own()::transportDictionary);
        log = new SessionLog(settings.logMessages());
        batches = new Batches(ending, log);
        listeners = new Listeners(batches, log);
        faults = new Faults(settings.limits().firms());
        transcripts = new Transcripts(settings.limits().transcript());
        QuickFixSettings file = options.quickFixSettings();
        quickFix = new QuickFixSessions(settings, file, dialects);
        files = new MessageFiles(options.logFolder(), file.defaults(), settings.compId());
        file.unknownKeys().forEach(key -> log.warn(file.name(), "ignored " + key + ", which no acceptor reads"));
    }

    public Settings settings() {
        return settings;
    }

    public Batches batches() {
        return batches;
    }

    public Listeners listeners() {
        return listeners;
    }

    public Faults faults() {
        return faults;
    }

    public Transcripts transcripts() {
        return transcripts;
    }

    public SessionLog log() {
        return log;
    }

    public MessageFiles files() {
        return files;
    }

    @Override
    public void close() {
        files.close();
        log.close();
    }

    Dialects dialects() {
        return dialects;
    }

    QuickFixSessions quickFix() {
        return quickFix;
    }

    GapLimit.Shared gaps() {
        return gaps;
    }

    /**
     * Shows a frame in the transcript, in the logs and to the listeners, without its passwords.
     *
     * @param known whether the session exists, and so has files of its own
     */
    void note(SessionKey key, String name, Dialect dialect, boolean inbound, String frame, boolean known) {
        String text = inbound ? FixDictionary.mask(frame) : frame;
        WireMessage message = transcripts.add(key.firm(), name, inbound, text);
        log.message(message, dialect.dictionary());
        if (files.isOn()) {
            files.message(known ? key.sessionId() : null, text);
        }
        listeners.tell(listener -> listener.onMessage(message));
    }
}
