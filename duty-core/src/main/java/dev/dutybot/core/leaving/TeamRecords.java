package dev.dutybot.core.leaving;

import dev.dutybot.core.cover.Swap;
import dev.dutybot.core.team.TeamId;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** The port to what only an archive reads of a team. */
public interface TeamRecords {
    /** How many duties and absences there are on each day that has any. */
    SortedMap<LocalDate, Integer> entriesPerDay(TeamId team);

    /** The next ones with a higher id, in any state. */
    List<Swap> swapsAfter(TeamId team, long id, int limit);

    Setup setup(TeamId team);

    /** Addresses are here by their labels, since the whole of one may be a secret. */
    record Setup(int weeksAhead, @Nullable String holidayCalendar, List<String> noticeAddresses) {}
}
