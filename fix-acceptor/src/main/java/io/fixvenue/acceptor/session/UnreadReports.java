package io.fixvenue.acceptor.session;

import io.fixvenue.acceptor.journal.SavedSession;
import io.fixvenue.acceptor.quickfixj.Fields;

/**
 * Keeps a refused Logon from costing a firm a report. QuickFIX C++ counts every Logout that it reads, whatever its
 * number, and so never asks for the message that really has the number it expected. A refusal is therefore silent while
 * a report may be unread, and after a spoken one the next report is numbered beyond what the firm may have counted.
 */
final class UnreadReports {
    private int count;
    private int latest;
    private boolean inDoubt;
    private int lowestSafeNumber;

    UnreadReports(SavedSession.Waiting waiting) {
        count = waiting.count();
        latest = waiting.latest();
    }

    SavedSession.Waiting waiting() {
        return new SavedSession.Waiting(count, latest);
    }

    /** Counts a report that is stored and not sent. Returns the number that it is to take. */
    int add(int nextOut) {
        count++;
        latest = Math.max(nextOut, lowestSafeNumber);
        return latest;
    }

    /** Whether the last connection, or the last run of the venue, ended with output that may not have arrived. */
    void inDoubt(boolean doubt) {
        inDoubt = doubt;
    }

    boolean mayExist() {
        return count > 0 || inDoubt;
    }

    /** The firm was sent a Logout that took no number. */
    void refused(int nextOut) {
        lowestSafeNumber = Math.min(Math.max(lowestSafeNumber, nextOut) + 1, Fields.HIGHEST_NUMBER);
    }

    void resentThrough(int number) {
        count = number >= latest ? 0 : count;
    }

    /** Returns how many reports the reset discards. */
    int reset() {
        int discarded = count;
        count = 0;
        inDoubt = false;
        lowestSafeNumber = 0;
        return discarded;
    }
}
