package dev.dutybot.core.people;

import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ways to reach a team's people, for anyone with a role in it. */
public final class Contacts {
    private final Access access;
    private final Rosters rosters;

    public Contacts(Access access, Rosters rosters) {
        this.access = access;
        this.rosters = rosters;
    }

    /** The account is null unless the name is linked to somebody who has a role. */
    public record Contact(Person person, @Nullable Account account) {}

    /** Everyone who has not left, by name. */
    public List<Contact> of(Actor actor, TeamId team) {
        access.require(actor, team, Role.USER);
        Map<AccountId, Account> members = new HashMap<>();
        access.members(team).forEach(member -> members.put(member.account().id(), member.account()));
        return rosters.lineup(team).people().values().stream()
                .filter(person -> !person.removed())
                .sorted(Comparator.comparing(Person::name, String.CASE_INSENSITIVE_ORDER))
                .map(person -> new Contact(person, members.get(person.account())))
                .toList();
    }
}
