package dev.dutybot.core.timeoff;

import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.team.TeamId;
import java.time.LocalDate;
import java.util.List;

/** The port to the absences that people entered themselves. */
public interface OwnAbsences {
    /** The days must have none yet. */
    void add(TeamId team, PersonId person, List<LocalDate> days, Kind kind);

    void remove(TeamId team, List<Long> absences);
}
