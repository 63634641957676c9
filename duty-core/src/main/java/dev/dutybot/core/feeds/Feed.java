package dev.dutybot.core.feeds;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.TeamId;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A feed as of one revision and day. Equal values have equal shifts, so one can be a cache's key.
 *
 * @param sources one team, or for a personal feed each team in which its owner has a name
 * @param only whose duties it shows; null for the whole team's
 */
public record Feed(
        List<Source> sources,
        @Nullable AccountId only,
        @Nullable Duration alarm,
        Language language,
        LocalDate today) {

    /** The team as of one revision. Its calendar id tells it from every other, in any installation. */
    public record Source(TeamId team, String calendarId, String name, ZoneId zone, long revision) {}

    public Days days() {
        return new Days(today.minusMonths(3), today.plusYears(1));
    }
}
