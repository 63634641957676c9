package dev.dutybot.importer.ics;

import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Wording;

/** Costs the event that is being read, and no more. */
final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Message reason;
    private final String quote;

    Unreadable(Message reason, String quote) {
        super(null, null, false, false);
        this.reason = reason;
        this.quote = Wording.excerpt(quote);
    }

    Message reason() {
        return reason;
    }

    String quote() {
        return quote;
    }
}
