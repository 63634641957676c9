package dev.dutybot.core.feeds;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Team;
import java.time.Duration;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A feed as of one revision and day. Equal values have equal shifts, so one can be a cache's key.
 *
 * @param calendarId tells the team from every other, in any installation
 * @param only whose duties it shows; null for the whole team's
 */
public record Feed(
        Team team,
        String calendarId,
        @Nullable AccountId only,
        @Nullable Duration alarm,
        Language language,
        LocalDate today) {

    public Days days() {
        return new Days(today.minusMonths(3), today.plusYears(1));
    }
}
