package dev.dutybot.core.importing;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.People;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Links a name to the account whose username a file wrote beside it, now or once that account is a member. A handle
 * lets nobody in, since usernames change hands.
 */
public final class HandleLinks {
    private final FileMemory memory;
    private final Access access;
    private final Rosters rosters;
    private final People people;
    private final TeamEdits edits;

    public HandleLinks(FileMemory memory, Access access, Rosters rosters, People people, TeamEdits edits) {
        this.memory = memory;
        this.access = access;
        this.rosters = rosters;
        this.people = people;
        this.edits = edits;
    }

    void note(Actor actor, TeamId team, Map<String, String> handlesByName) {
        if (handlesByName.isEmpty()) {
            return;
        }
        Map<String, PersonId> spellings = people.spellings(team);
        handlesByName.forEach((name, handle) -> memory.setHandle(
                team, requireNonNull(spellings.get(Names.key(name))), handle.toLowerCase(Locale.ROOT)));
        linkMembers(actor, team);
    }

    /** Never replaces a link, on either side. */
    public void linkMembers(Actor actor, TeamId team) {
        Map<PersonId, String> handles = memory.handles(team);
        if (handles.isEmpty()) {
            return;
        }
        edits.run(actor, team, Role.ADMIN, edit -> {
            Lineup lineup = rosters.lineup(team);
            Map<String, AccountId> free = new HashMap<>();
            for (Access.Member member : access.members(team)) {
                String username = member.account().username();
                if (username != null && lineup.personOf(member.account().id()).isEmpty()) {
                    free.put(username, member.account().id());
                }
            }
            handles.forEach((id, handle) -> {
                Person person = lineup.person(id);
                boolean settled = person.account() != null || person.removed();
                AccountId account = settled ? null : free.remove(handle);
                if (account != null) {
                    people.setAccount(team, id, account);
                    edit.record(
                            "link",
                            Map.of("name", person.name(), "account", "none"),
                            Map.of("name", person.name(), "account", String.valueOf(account.value())));
                }
                if (settled || account != null) {
                    memory.setHandle(team, id, null);
                }
            });
        });
    }
}
