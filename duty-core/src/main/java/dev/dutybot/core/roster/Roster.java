package dev.dutybot.core.roster;

import dev.dutybot.core.team.Team;
import java.util.List;

/** All that is stored about some days of a team, as of one revision. {@link Shifts} says what it comes to. */
public record Roster(
        Team team, Days days, Lineup lineup, List<Duty> plan, List<Cover> covers, List<Absence> absences) {}
