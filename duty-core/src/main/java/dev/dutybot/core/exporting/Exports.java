package dev.dutybot.core.exporting;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Handover;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Shifts;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.FileFormat;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes who really serves: a cover appears as its coverer's duty, since a file with the planned name would mislead. */
public final class Exports {
    /** A calendar is built whole, and at some kilobytes an event more would not fit a small heap. */
    private static final int MOST_EVENTS = 20_000;

    private final Access access;
    private final Rosters rosters;
    private final ScheduleWriter writer;

    public Exports(Access access, Rosters rosters, ScheduleWriter writer) {
        this.access = access;
        this.rosters = rosters;
        this.writer = writer;
    }

    /** A null rota stands for all of them. */
    public record Request(Days days, @Nullable String rota, FileFormat format, Language language) {}

    public Export export(Actor actor, TeamId team, Request request) {
        access.require(actor, team, Role.USER);
        return write(rosters.load(team, request.days()), request);
    }

    /** For a caller that has checked the rights, and loaded the request's days. */
    public Export write(Roster roster, Request request) {
        Days days = request.days();
        String named = request.rota();
        Rota only = named == null
                ? null
                : roster.lineup()
                        .line(named)
                        .orElseThrow(() -> Refusal.UNKNOWN_ROTA.with(named))
                        .rota();
        List<Shift> shifts = Shifts.of(roster).stream()
                .filter(it -> only == null || it.rota() == null || only.equals(it.rota()))
                .toList();
        Handover usual = commonestHandover(roster, shifts);
        boolean calendar = request.format() == FileFormat.ICS;
        if (calendar && shifts.size() > MOST_EVENTS) {
            throw Refusal.CALENDAR_TOO_LARGE.with(MOST_EVENTS);
        }

        List<Entry> entries = new ArrayList<>();
        Set<PersonId> present = new HashSet<>();
        for (Shift shift : shifts) {
            present.add(shift.person().id());
            entries.addAll(new ShiftEntries(roster, usual, calendar).of(shift));
        }
        List<String> people = roster.lineup().people().values().stream()
                .filter(it -> !it.removed() || present.contains(it.id()))
                .map(Person::name)
                .toList();
        Schedule schedule = new Schedule(
                request.format().extension(),
                Schedule.Scope.PEOPLE,
                days.first(),
                days.last(),
                people,
                entries.stream().distinct().toList(),
                Map.of(),
                Map.of(),
                List.of());
        return new Export(
                "duty-" + days.first() + "-" + days.last() + "."
                        + request.format().extension(),
                request.format(),
                writer.write(schedule, request.format(), request.language().locale()),
                calendar ? null : usual,
                shifts.stream().filter(it -> it.coverFor() != null).count());
    }

    private static Handover commonestHandover(Roster roster, List<Shift> shifts) {
        Map<Handover, Integer> counts = new LinkedHashMap<>();
        for (Shift shift : shifts) {
            Rota rota = shift.rota();
            if (rota != null) {
                roster.lineup()
                        .line(rota.id())
                        .handovers()
                        .on(shift.date())
                        .ifPresent(it -> counts.merge(it, 1, Integer::sum));
            }
        }
        return counts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(Handover.usual(roster.team().zone()));
    }
}
