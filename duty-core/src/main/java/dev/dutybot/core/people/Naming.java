package dev.dutybot.core.people;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.People;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.team.TypedName;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Putting a name on the roster, and changing one. */
public final class Naming {
    private final TeamEdits edits;
    private final Rosters rosters;
    private final People people;

    public Naming(TeamEdits edits, Rosters rosters, People people) {
        this.edits = edits;
        this.rosters = rosters;
        this.people = people;
    }

    /** The name of somebody who was removed brings that person back, as it does in an import. */
    public Person add(Actor actor, TeamId team, String typed) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            String name = TypedName.accept(typed);
            Person holder = holder(team, name).orElse(null);
            if (holder != null && !holder.removed()) {
                throw Refusal.NAME_TAKEN.with(holder.name());
            }
            edit.quota().requirePeople(rosters.lineup(team).headcount(), 1);
            PersonId id =
                    holder == null ? people.add(team, List.of(name)).get(0).id() : holder.id();
            if (holder != null) {
                people.setRemoved(team, List.of(id), false);
            }
            Person person = new Person(id, holder == null ? name : holder.name(), null, false);
            edit.record("add_person", Map.of(), Links.describe(person));
            return person;
        });
    }

    /** The former name still stands for the person in imports. */
    public Person rename(Actor actor, TeamId team, PersonId id, String typed) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            Person before = rosters.lineup(team).present(id);
            String name = TypedName.accept(typed);
            Person holder = holder(team, name).orElse(before);
            if (!holder.id().equals(id)) {
                throw (holder.removed() ? Refusal.NAME_RETIRED : Refusal.NAME_TAKEN).with(holder.name());
            }
            Person after = new Person(id, name, before.account(), false);
            if (!after.equals(before)) {
                people.rename(team, id, name);
                edit.record("rename", Links.describe(before), Links.describe(after));
            }
            return after;
        });
    }

    private Optional<Person> holder(TeamId team, String name) {
        return Optional.ofNullable(people.spellings(team).get(Names.key(name))).map(rosters.lineup(team)::person);
    }
}
