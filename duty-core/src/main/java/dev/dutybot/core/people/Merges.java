package dev.dutybot.core.people;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.importing.PlanChanges;
import dev.dutybot.core.roster.Absence;
import dev.dutybot.core.roster.Duty;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.People;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Making one person of two names. */
public final class Merges {
    private final TeamEdits edits;
    private final Rosters rosters;
    private final People people;
    private final Holdings holdings;
    private final PlanChanges changes;

    public Merges(TeamEdits edits, Rosters rosters, People people, Holdings holdings, PlanChanges changes) {
        this.edits = edits;
        this.rosters = rosters;
        this.people = people;
        this.holdings = holdings;
        this.changes = changes;
    }

    /** Both people as they were before. */
    public record Merge(Person from, Person into) {}

    /** Refuses as {@link #merge} would, and changes nothing. */
    public Merge preview(Actor actor, TeamId team, PersonId from, PersonId into) {
        return edits.call(actor, team, Role.ADMIN, edit -> checked(rosters.lineup(team), from, into));
    }

    /** The first one's shifts, covers, account and spellings go to the second, whose name stays. */
    public Merge merge(Actor actor, TeamId team, PersonId from, PersonId into) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            Lineup lineup = rosters.lineup(team);
            Merge merge = checked(lineup, from, into);
            List<LocalDate> days = new ArrayList<>();
            List<Long> doubles = new ArrayList<>();
            foldDuties(team, from, into, days, doubles);
            foldAbsences(team, from, into, days, doubles);
            UndoBarrier.raise(changes, team, lineup, into, days, doubles);
            holdings.transfer(team, from, into);
            people.setAccount(team, from, null);
            people.setRemoved(team, List.of(from), true);
            AccountId account = merge.from().account();
            if (account != null) {
                people.setAccount(team, into, account);
            }
            Person merged = new Person(
                    into, merge.into().name(), account == null ? merge.into().account() : account, false);
            edit.record("merge", Links.describe(merge.from()), Links.describe(merged));
            return merge;
        });
    }

    /** Where both have the same duty, one stays and takes the covers of both. */
    private void foldDuties(TeamId team, PersonId from, PersonId into, List<LocalDate> days, List<Long> doubles) {
        Map<Slot, Duty> kept = new HashMap<>();
        holdings.duties(team, into).stream()
                .filter(row -> row.present() && row.entry().person().equals(into))
                .forEach(row -> kept.put(new Slot(row.entry()), row.entry()));
        for (Holdings.Row<Duty> row : holdings.duties(team, from)) {
            Duty duty = row.entry();
            if (!duty.person().equals(from)) {
                continue;
            }
            days.add(duty.day());
            Duty twin = kept.get(new Slot(duty));
            if (row.present() && twin != null) {
                doubles.add(duty.id());
                holdings.moveCovers(team, duty.id(), twin.id());
                Instant released = twin.releasedAt();
                if (released != null
                        && (duty.releasedAt() == null || duty.releasedAt().isAfter(released))) {
                    holdings.setReleased(team, List.of(twin.id()), duty.releasedAt());
                }
            }
        }
    }

    private void foldAbsences(TeamId team, PersonId from, PersonId into, List<LocalDate> days, List<Long> doubles) {
        Set<List<Object>> kept = holdings.absences(team, into).stream()
                .filter(Holdings.Row::present)
                .map(row -> List.<Object>of(row.entry().day(), row.entry().imported()))
                .collect(Collectors.toSet());
        for (Holdings.Row<Absence> row : holdings.absences(team, from)) {
            Absence absence = row.entry();
            days.add(absence.day());
            if (row.present() && kept.contains(List.<Object>of(absence.day(), absence.imported()))) {
                doubles.add(absence.id());
            }
        }
    }

    private static Merge checked(Lineup lineup, PersonId from, PersonId into) {
        Merge merge = new Merge(lineup.present(from), lineup.present(into));
        if (from.equals(into)) {
            throw Refusal.SAME_PERSON.with();
        }
        if (merge.from().account() != null && merge.into().account() != null) {
            throw Refusal.BOTH_LINKED.with(merge.from().name(), merge.into().name());
        }
        return merge;
    }

    private record Slot(
            RotaId rota, LocalDate day, @Nullable Hours hours) {
        Slot(Duty duty) {
            this(duty.rota(), duty.day(), duty.hours());
        }
    }
}
