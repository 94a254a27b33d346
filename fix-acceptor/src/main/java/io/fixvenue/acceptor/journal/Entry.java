package io.fixvenue.acceptor.journal;

/** The kinds of entry in a record. Each is written by name, and docs/contributing/data-format.md lists its values. */
enum Entry {
    VENUE,
    SENT_FILE,
    SENT,
    SENT_DISCARDED,
    SESSION,
    WAITING,
    /** What format 1 has in place of {@link #SESSION}. */
    LINE,
    CLOCK_LEAD,
    /** A part of the engine's state. The entries below are what format 1 has in its place. */
    STATE,
    COUNTERS,
    CLEARED,
    NEW_DAY,
    USED_IDS,
    FIRM,
    CENTRE,
    FILL,
    REJECTION,
    MARKET,
    ORDER
}
