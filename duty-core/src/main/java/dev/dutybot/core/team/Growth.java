package dev.dutybot.core.team;

import java.time.Instant;

/** A rule on how many people a team may have. It is asked only when the number would rise, and never about {@code main}. */
public interface Growth {
    /** Refuses unless the team may have that many. */
    void require(Team team, int people, Instant now);
}
