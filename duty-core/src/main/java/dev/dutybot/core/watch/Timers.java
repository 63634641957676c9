package dev.dutybot.core.watch;

import dev.dutybot.core.team.TeamId;
import java.time.Instant;

/** The port to durable timers. A team is also looked at soon after every change to it, with no call here. */
public interface Timers {

    /** Part of the calling transaction. Asking twice for one instant sets one timer. */
    void lookAt(TeamId team, Instant when);
}
