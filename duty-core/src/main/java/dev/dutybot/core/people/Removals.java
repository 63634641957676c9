package dev.dutybot.core.people;

import dev.dutybot.core.importing.PlanChanges;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.People;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Roles;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.util.List;
import java.util.Map;

/** Taking a person out of the team. The past keeps their name; nothing ahead has it. */
public final class Removals {
    private final TeamEdits edits;
    private final Access access;
    private final Roles roles;
    private final Rosters rosters;
    private final People people;
    private final Holdings holdings;
    private final PlanChanges changes;

    public Removals(
            TeamEdits edits,
            Access access,
            Roles roles,
            Rosters rosters,
            People people,
            Holdings holdings,
            PlanChanges changes) {
        this.edits = edits;
        this.access = access;
        this.roles = roles;
        this.rosters = rosters;
        this.people = people;
        this.holdings = holdings;
        this.changes = changes;
    }

    /**
     * Who goes, and what goes with them.
     *
     * @param shifts how many of their shifts are running or ahead
     * @param owner whether their account is an owner's, which keeps its access
     */
    public record Removal(Person person, int shifts, boolean owner) {}

    /** What {@link #remove} would do now. */
    public Removal preview(Actor actor, TeamId team, PersonId id) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            Lineup lineup = rosters.lineup(team);
            return removal(lineup.present(id), new Departure(holdings, edit.team(), lineup, id, edit.now()));
        });
    }

    public Removal remove(Actor actor, TeamId team, PersonId id) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            Lineup lineup = rosters.lineup(team);
            Person person = lineup.present(id);
            Departure departure = new Departure(holdings, edit.team(), lineup, id, edit.now());
            Removal removal = removal(person, departure);
            if (person.account() != null && !removal.owner()) {
                roles.set(actor, team, person.account(), null);
            }
            people.setAccount(team, id, null);
            people.setRemoved(team, List.of(id), true);
            holdings.dropCovers(team, departure.droppedCovers);
            holdings.endCovers(team, departure.endedCovers, edit.now());
            holdings.setReleased(team, departure.released, edit.now());
            UndoBarrier.raise(changes, team, lineup, id, departure.days, departure.removed);
            edit.record(
                    "remove_person", Links.describe(person), Map.of("shifts_lost", String.valueOf(removal.shifts())));
            return removal;
        });
    }

    private Removal removal(Person person, Departure departure) {
        return new Removal(
                person, departure.shiftsLost(), person.account() != null && access.isOwner(person.account()));
    }
}
