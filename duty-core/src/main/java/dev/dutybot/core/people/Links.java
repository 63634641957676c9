package dev.dutybot.core.people;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.People;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.util.Map;
import java.util.Optional;

/** Saying which account a roster name stands for. A name has one account, and an account one name in a team. */
public final class Links {
    private final TeamEdits edits;
    private final Access access;
    private final Rosters rosters;
    private final People people;

    public Links(TeamEdits edits, Access access, Rosters rosters, People people) {
        this.edits = edits;
        this.access = access;
        this.rosters = rosters;
        this.people = people;
    }

    /** Links a member to a free name. Neither side's present link is ever replaced unasked. */
    public Person link(Actor actor, TeamId team, PersonId id, AccountId account) {
        return edits.call(actor, team, Role.ADMIN, edit -> link(edit, id, account));
    }

    private Person link(TeamEdits.Edit edit, PersonId id, AccountId account) {
        TeamId team = edit.team().id();
        Lineup lineup = rosters.lineup(team);
        Person person = lineup.present(id);
        if (account.equals(person.account())) {
            return person;
        }
        if (person.account() != null) {
            throw Refusal.NAME_LINKED.with(person.name());
        }
        if (!access.isMember(team, account)) {
            throw Refusal.NOT_MEMBER.with();
        }
        Optional<Person> other = lineup.personOf(account);
        if (other.isPresent()) {
            throw Refusal.ACCOUNT_LINKED.with(other.get().name());
        }
        people.setAccount(team, id, account);
        Person linked = new Person(id, person.name(), account, false);
        edit.record("link", describe(person), describe(linked));
        return linked;
    }

    /** The account keeps its role, and the name its shifts. */
    public Person unlink(Actor actor, TeamId team, PersonId id) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            Person person = rosters.lineup(team).present(id);
            Person unlinked = new Person(id, person.name(), null, false);
            if (person.account() != null) {
                people.setAccount(team, id, null);
                edit.record("unlink", describe(person), describe(unlinked));
            }
            return unlinked;
        });
    }

    /** A person as the audit log shows them. */
    static Map<String, String> describe(Person person) {
        AccountId account = person.account();
        return Map.of(
                "person", String.valueOf(person.id().value()),
                "name", person.name(),
                "account", account == null ? "none" : String.valueOf(account.value()));
    }
}
