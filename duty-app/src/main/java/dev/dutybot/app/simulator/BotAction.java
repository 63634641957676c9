package dev.dutybot.app.simulator;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something that the bot did and that a person could notice.
 *
 * @param message the message just after the action; for an answer, the one whose button was pressed
 * @param text the message's text; for an answer, its notice, which may be empty
 * @param silent whether nobody's phone rang
 * @param queryId for an answer, what {@link SimulatedUser#presses} returned
 * @param nanoTime {@link System#nanoTime} at the action, for measuring latency
 * @param at the simulator's clock at the action
 */
public record BotAction(
        Type type,
        long chatId,
        ShownMessage message,
        String text,
        boolean silent,
        @Nullable String queryId,
        long nanoTime,
        Instant at) {

    /** A press is {@code ANSWERED} with a passing notice, or {@code ALERTED} with one that must be dismissed. */
    public enum Type {
        SENT,
        EDITED,
        PINNED,
        UNPINNED,
        DELETED,
        ANSWERED,
        ALERTED
    }
}
