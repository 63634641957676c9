package dev.dutybot.core.holidays;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.schedule.Holiday;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import java.time.temporal.TemporalAdjusters;
import java.util.List;

/** Reading a team's holidays, for anyone with a role in it. */
public final class Holidays {
    private final Access access;
    private final HolidayCopies copies;

    public Holidays(Access access, HolidayCopies copies) {
        this.access = access;
        this.copies = copies;
    }

    public List<Holiday> within(Actor actor, TeamId team, Days days) {
        access.require(actor, team, Role.USER);
        return copies.of(team, days);
    }

    /** The result answers for those days. */
    public DaysOff daysOff(Actor actor, TeamId team, Days days) {
        Days years = new Days(days.first().withDayOfYear(1), days.last().with(TemporalAdjusters.lastDayOfYear()));
        return new DaysOff(within(actor, team, years));
    }
}
