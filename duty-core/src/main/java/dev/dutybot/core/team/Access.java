package dev.dutybot.core.team;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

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

    /** Returns the team if the actor holds the role in it and is not shut out, and refuses otherwise. */
    public Team require(Actor actor, TeamId team, Role needed) {
        Team found = requireEvenIfSuspended(actor, team, needed);
        requireNotShutOut(actor, found);
        return found;
    }

    /** For the few things that a suspension must not prevent, such as taking one's data away. */
    public Team requireEvenIfSuspended(Actor actor, TeamId team, Role needed) {
        Role role = role(actor, team).orElseThrow(Refusal.STRANGER::with);
        if (!role.includes(needed)) {
            throw Refusal.NOT_ADMIN.with();
        }
        return teams.find(team).orElseThrow(Refusal.STRANGER::with);
    }

    /** A suspended team lets in only those who run the installation. */
    public boolean isShutOut(Actor actor, Team team) {
        return team.tenancy().suspended() && !runsInstallation(actor);
    }

    public void requireNotShutOut(Actor actor, Team team) {
        if (isShutOut(actor, team)) {
            throw Refusal.TEAM_SUSPENDED.with();
        }
    }

    /** A key never passes, whoever made it. */
    public void requireOwner(Actor actor) {
        if (!runsInstallation(actor)) {
            throw Refusal.NOT_OWNER.with();
        }
    }

    private boolean runsInstallation(Actor actor) {
        return actor instanceof Actor.Operator || (actor instanceof Actor.User user && isOwner(user.id()));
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

    /** The team that an account means when it names none: the one that it chose, else its oldest. */
    public Optional<Standing> home(Account account) {
        return Optional.ofNullable(account.chosenTeam())
                .flatMap(team -> standing(account, team))
                .or(() -> teams.of(account.id()).stream().findFirst().flatMap(it -> standing(account, it.id())))
                .or(() -> owners.include(account) ? standing(account, teams.main()) : Optional.empty());
    }

    public Optional<Standing> home(AccountId account) {
        return accounts.find(account).flatMap(this::home);
    }

    public Optional<Standing> standing(Account account, TeamId team) {
        Optional<Role> role = owners.include(account) ? Optional.of(Role.ADMIN) : teams.role(team, account.id());
        return role.flatMap(it -> teams.find(team).map(found -> new Standing(found, it)));
    }

    /** The teams that list the account among their {@link #members}, oldest first. */
    public List<Team> teamsOf(Account account) {
        List<Team> joined = teams.of(account.id());
        if (!owners.include(account)) {
            return joined;
        }
        Map<Long, Team> byId = new TreeMap<>();
        Stream.concat(joined.stream(), teams.ofOwners().stream())
                .forEach(team -> byId.put(team.id().value(), team));
        return List.copyOf(byId.values());
    }

    public List<Team> teamsOf(AccountId account) {
        return accounts.find(account).map(this::teamsOf).orElse(List.of());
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

    /**
     * Everyone with a role in the team, and the owners that have been seen. A team that was signed up for neither sees
     * nor reaches an owner who has not joined it.
     */
    public List<Member> members(TeamId team) {
        Map<AccountId, Role> roles = teams.roles(team);
        boolean signedUp =
                teams.find(team).filter(it -> it.tenancy().signedUp()).isPresent();
        Map<AccountId, Member> members = new LinkedHashMap<>();
        for (Account account : accounts.ownerCandidates(owners)) {
            if (owners.include(account) && (!signedUp || roles.containsKey(account.id()))) {
                members.put(account.id(), new Member(account, Role.ADMIN, true));
            }
        }
        for (Account account : accounts.find(roles.keySet())) {
            members.putIfAbsent(account.id(), new Member(account, requireNonNull(roles.get(account.id())), false));
        }
        return List.copyOf(members.values());
    }

    public boolean isMember(TeamId team, AccountId account) {
        return members(team).stream().anyMatch(it -> it.account().id().equals(account));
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
