package dev.dutybot.core.people;

import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reading who is in a team, for its admins. */
public final class Directories {
    private final Access access;
    private final Rosters rosters;

    public Directories(Access access, Rosters rosters) {
        this.access = access;
        this.rosters = rosters;
    }

    public Directory of(Actor actor, TeamId team) {
        access.require(actor, team, Role.ADMIN);
        Map<AccountId, Access.Member> members = new LinkedHashMap<>();
        access.members(team).forEach(member -> members.put(member.account().id(), member));
        return new Directory(
                rosters.lineup(team).people().values().stream()
                        .filter(person -> !person.removed())
                        .sorted(Comparator.comparing(Person::name, String.CASE_INSENSITIVE_ORDER))
                        .toList(),
                members);
    }
}
