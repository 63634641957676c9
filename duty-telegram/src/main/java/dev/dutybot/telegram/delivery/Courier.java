package dev.dutybot.telegram.delivery;

import dev.dutybot.core.messaging.Outbox;

/** Carries one kind of letter to Telegram. */
public interface Courier {

    /** Makes at most one call that Telegram counts as a message, outside any transaction. */
    Receipt deliver(Outbox.Letter letter);

    /** What came of a call. */
    interface Receipt {
        Receipt DONE = () -> true;

        /** There was nothing left to do, so no call was made and none counts against the rates. */
        Receipt NO_CALL = () -> true;

        /** Stores what the call achieved, in a transaction. False when the letter needs another turn. */
        boolean store();
    }
}
