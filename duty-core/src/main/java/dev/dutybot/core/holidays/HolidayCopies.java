package dev.dutybot.core.holidays;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.schedule.Holiday;
import dev.dutybot.core.team.TeamId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The port to the stored copies of holiday calendars. An address may hold a secret, so a hash names its copy. */
public interface HolidayCopies {
    /**
     * Makes this the installation's source, or none. A new one is due for a refresh at once.
     *
     * @return whether another source's days were dropped
     */
    boolean follow(@Nullable String addressHash);

    /** Returns whether that changed anything, which it never does for a source that is no longer followed. */
    boolean replace(String addressHash, List<Holiday> holidays);

    /** From the team's own source if it has one, else from the installation's; by date and then summary. */
    List<Holiday> of(TeamId team, Days days);
}
