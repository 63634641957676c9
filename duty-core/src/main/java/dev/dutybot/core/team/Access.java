package dev.dutybot.core.team;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Answers who may do what. Nothing is remembered: every call reads the roles as they are now. */
public final class Access {
    private final Teams teams;
    private final Accounts accounts;
    private final Owners owners;

    public Access(Teams teams, Accounts accounts, Owners owners) {
        this.teams = teams;
        this.accounts = accounts;
        this.owners = owners;
    }

    /** Returns the team if the actor holds the role in it, and refuses otherwise. */
    public Team require(Actor actor, TeamId team, Role needed) {
        Role role = role(actor, team).orElseThrow(Refusal.STRANGER::with);
        if (!role.includes(needed)) {
            throw Refusal.NOT_ADMIN.with();
        }
        return teams.find(team).orElseThrow(Refusal.STRANGER::with);
    }

    public Optional<Role> role(Actor actor, TeamId team) {
        if (actor instanceof Actor.User user) {
            return isOwner(user.id()) ? Optional.of(Role.ADMIN) : teams.role(team, user.id());
        }
        if (actor instanceof Actor.Key key) {
            return teams.roleOfKey(team, key.id());
        }
        if (actor instanceof Actor.Guest guest) {
            return guest.team().equals(team) ? Optional.of(Role.USER) : Optional.empty();
        }
        return actor instanceof Actor.Operator ? Optional.of(Role.ADMIN) : Optional.empty();
    }

    /** The team that an account means when it names none, with its role there. */
    public Optional<Standing> home(Account account) {
        Optional<Team> joined = teams.of(account.id()).stream().findFirst();
        if (owners.include(account)) {
            return joined.or(() -> teams.find(Team.MAIN)).map(team -> new Standing(team, Role.ADMIN));
        }
        return joined.flatMap(team -> teams.role(team.id(), account.id()).map(role -> new Standing(team, role)));
    }

    /** Every team in which the account has a role, oldest first. */
    public List<Team> teamsOf(Account account) {
        return owners.include(account) ? teams.all() : teams.of(account.id());
    }

    public Owners owners() {
        return owners;
    }

    public boolean isOwner(AccountId account, Account.Proofs proofs) {
        return owners.include(account, proofs);
    }

    public boolean isOwner(AccountId account) {
        return accounts.find(account).filter(owners::include).isPresent();
    }

    /** Everyone with a role in the team, and the owners that have been seen. */
    public List<Member> members(TeamId team) {
        Map<AccountId, Role> roles = teams.roles(team);
        Map<AccountId, Member> members = new LinkedHashMap<>();
        for (Account account : accounts.ownerCandidates(owners)) {
            if (owners.include(account)) {
                members.put(account.id(), new Member(account, Role.ADMIN, true));
            }
        }
        for (Account account : accounts.find(roles.keySet())) {
            members.putIfAbsent(account.id(), new Member(account, requireNonNull(roles.get(account.id())), false));
        }
        return List.copyOf(members.values());
    }

    public List<Account> admins(TeamId team) {
        return members(team).stream()
                .filter(member -> member.role() == Role.ADMIN)
                .map(Member::account)
                .toList();
    }

    public record Standing(Team team, Role role) {}

    public record Member(Account account, Role role, boolean owner) {}
}
