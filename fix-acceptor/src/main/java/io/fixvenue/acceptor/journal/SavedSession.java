package io.fixvenue.acceptor.journal;

import org.jspecify.annotations.Nullable;

/**
 * What is kept of a FIX session.
 *
 * @param subId the firm's SenderSubID, or empty; null while no Logon has said which
 * @param mirroredHeader the fields of the latest Logon that every message to the firm carries, each ended by SOH
 * @param createdMillis when its numbers began at 1, in real time
 * @param waiting the reports that were stored while the firm was away, and that it has not asked for yet
 */
public record SavedSession(
        String name,
        String beginString,
        String firm,
        @Nullable String subId,
        String venueCompId,
        String mirroredHeader,
        int nextIn,
        int nextOut,
        long createdMillis,
        SentMessages sent,
        Waiting waiting) {

    /** @param latest the number of the last of them */
    public record Waiting(int count, int latest) {
        public static final Waiting NONE = new Waiting(0, 0);
    }

    SavedSession with(Waiting reports) {
        return new SavedSession(
                name,
                beginString,
                firm,
                subId,
                venueCompId,
                mirroredHeader,
                nextIn,
                nextOut,
                createdMillis,
                sent,
                reports);
    }
}
