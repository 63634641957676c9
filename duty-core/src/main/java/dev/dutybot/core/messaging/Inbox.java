package dev.dutybot.core.messaging;

import java.time.Instant;
import java.util.List;

/** The port to updates that have arrived. Each is stored before its sender is told so, and handled once. */
public interface Inbox {
    /** The chat of an update that keeps no order with any other, and is kept for as long as it waits. */
    long NO_CHAT = 0;

    /** Skips updates that were stored before. */
    void store(long bot, List<Update> updates, Instant now);

    /** The oldest waiting update of each chat, if it is due; urgent ones come first. */
    List<Waiting> due(long bot, Instant now, int limit);

    /** Marks it handled, as part of the calling transaction. False when somebody else has handled it. */
    boolean take(long id);

    void retryAt(long id, Instant when);

    /** Counts one attempt for the oldest waiting update of each chat. */
    void countAttempts(long bot);

    /** Gives up on it, so that its chat moves on. */
    void setAside(long id);

    record Update(long updateId, long chat, boolean urgent, String payload) {}

    record Waiting(long id, Update update, int attempts, Instant receivedAt) {}
}
