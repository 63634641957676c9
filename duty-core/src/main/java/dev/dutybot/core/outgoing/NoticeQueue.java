package dev.dutybot.core.outgoing;

import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.Optional;

/** The port to the notices on their way. Only a destination's oldest has a timer, which keeps them in order. */
public interface NoticeQueue {
    /** Part of the calling transaction. */
    void add(TeamId team, long destination, String eventId, String body, Instant now);

    /** Ends the wait for a retry. */
    void hurry(long destination);

    Optional<Waiting> find(long id);

    void delivered(Waiting notice, Instant at);

    void failed(Waiting notice, Destination.Failure failure);

    /** Gives the next one its turn. Needs a transaction. */
    void remove(Waiting notice);

    /** Drops all that waits for the team's destinations. */
    void clear(TeamId team);

    record Waiting(long id, TeamId team, Destination to, String eventId, String body, Instant queuedAt, int attempts) {}
}
