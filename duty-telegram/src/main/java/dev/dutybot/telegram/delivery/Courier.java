package dev.dutybot.telegram.delivery;

import dev.dutybot.core.messaging.Outbox;

/** Carries one kind of letter to Telegram. */
public interface Courier {

    /** Makes at most one call that Telegram counts as a message, outside any transaction. */
    Receipt deliver(Outbox.Letter letter);

    /**
     * What came of a call.
     *
     * @param finished false when the letter needs another turn
     * @param record stores what the call achieved, in the transaction that removes the letter
     */
    record Receipt(boolean finished, Runnable record) {
        public static final Receipt DONE = new Receipt(true, () -> {});
    }
}
