package dev.dutybot.core.messaging;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The port to the state of the queues, and to clearing out what is of no more use. */
public interface Upkeep {

    void prune(Instant now);

    Backlog inbox();

    Backlog setAside();

    Backlog outbox();

    /** What waits for teams' outgoing addresses. */
    Backlog notices();

    record Backlog(int count, @Nullable Instant oldest) {
        public Duration age(Instant now) {
            return oldest == null ? Duration.ZERO : Duration.between(oldest, now);
        }
    }
}
