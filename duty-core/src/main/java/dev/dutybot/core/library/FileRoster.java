package dev.dutybot.core.library;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Duty;
import dev.dutybot.core.roster.Handover;
import dev.dutybot.core.roster.Handovers;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.roster.Shifts;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A file's schedule as a roster that no team has stored, so that {@link Shifts} can answer for it too. */
public final class FileRoster {
    private FileRoster() {}

    /** The duties that run at an instant, by start and then name, where every rota has the one handover. */
    public static List<Entry> onDuty(Schedule schedule, Hours hours, ZoneId zone, Instant instant) {
        Handover handover = new TypedHandover(hours.start(), hours.end(), zone).in(zone);
        Days days = Days.around(instant, instant);
        List<Entry> near = schedule.entries().stream()
                .filter(entry -> entry.kind() == Kind.DUTY && days.contains(entry.date()))
                .toList();
        Map<PersonId, Person> people = new HashMap<>();
        List<Duty> plan = new ArrayList<>();
        Rota rota = new Rota(new RotaId(0), Rota.MAIN);
        for (int i = 0; i < near.size(); i++) {
            Entry entry = near.get(i);
            PersonId id = new PersonId(i);
            people.put(id, new Person(id, entry.person(), null, false));
            plan.add(new Duty(i, rota.id(), id, entry.date(), entry.hours(), null));
        }
        Lineup.Line line = new Lineup.Line(rota, new Handovers(new TreeMap<>(Map.of(days.first(), handover))), null);
        Team team = new Team(new TeamId(0), Team.MAIN, Team.MAIN, handover.zone(), Language.EN, 0);
        return Shifts.of(new Roster(team, days, new Lineup(people, List.of(line)), plan, List.of(), List.of())).stream()
                .filter(shift -> shift.contains(instant))
                .map(shift -> near.get((int) shift.id().entry()))
                .toList();
    }
}
