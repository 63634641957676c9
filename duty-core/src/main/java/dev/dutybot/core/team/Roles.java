package dev.dutybot.core.team;

import dev.dutybot.core.Refusal;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Giving and taking roles in a team. */
public final class Roles {
    private final TeamEdits edits;
    private final Teams teams;
    private final Accounts accounts;
    private final Access access;

    public Roles(TeamEdits edits, Teams teams, Accounts accounts, Access access) {
        this.edits = edits;
        this.teams = teams;
        this.accounts = accounts;
        this.access = access;
    }

    /** Finds the account that was last seen with the username. */
    public AccountId lookUp(Actor actor, TeamId team, String username) {
        Team found = access.require(actor, team, Role.ADMIN);
        Optional<AccountId> account =
                accounts.findByUsername(Owners.username(username)).map(Account::id);
        requireConsent(
                actor, found, account.filter(it -> access.isMember(team, it)).isPresent());
        return account.orElseThrow(Refusal.UNKNOWN_ACCOUNT::with);
    }

    /** Sets the role, or takes it away when null. An id that has never been seen gets its role in advance. */
    public Account set(Actor actor, TeamId team, AccountId target, @Nullable Role role) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            requireConsent(actor, edit.team(), access.isMember(team, target));
            // An owner may leave a team that was signed up for, and keeps every right in it all the same.
            boolean leaving = role == null && edit.team().tenancy().signedUp();
            if (role != Role.ADMIN && !leaving && access.isOwner(target)) {
                throw Refusal.IS_OWNER.with();
            }
            return change(edit, target, role);
        });
    }

    /** Lets in somebody who asked or took an invite. A member keeps their role. */
    public void admit(Actor actor, TeamId team, AccountId target) {
        edits.run(actor, team, Role.ADMIN, edit -> {
            if (!access.isMember(team, target)) {
                change(edit, target, Role.USER);
            }
        });
    }

    /** Makes it the team that the account means when it names none. */
    public Team switchTo(AccountId account, TeamId team) {
        Team found = accounts.find(account)
                .flatMap(it -> access.standing(it, team))
                .orElseThrow(Refusal.STRANGER::with)
                .team();
        accounts.chooseTeam(account, team);
        return found;
    }

    /** Anyone can become the admin of a team that is signed up for, and a member's name and phone are the team's to see. */
    private static void requireConsent(Actor actor, Team team, boolean isMember) {
        if (team.tenancy().signedUp() && !isMember && !(actor instanceof Actor.Operator)) {
            throw Refusal.NEEDS_INVITE.with();
        }
    }

    private Account change(TeamEdits.Edit edit, AccountId target, @Nullable Role role) {
        TeamId team = edit.team().id();
        if (target.isShared()) {
            throw Refusal.SHARED_ACCOUNT.with();
        }
        if (accounts.find(target).isEmpty()) {
            accounts.save(new Profile(target, "", null, null));
        }
        Role before = teams.role(team, target).orElse(null);
        Account account = accounts.find(target).orElseThrow();
        if (before == role) {
            return account;
        }
        if (before == null) {
            edit.quota().requireMembers(teams.roles(team).size() + 1);
            // A second team must not take the first one's place unasked.
            accounts.chooseTeam(
                    target, access.home(account).map(it -> it.team().id()).orElse(team));
        }
        teams.setRole(team, target, role);
        if (role == null && !access.isOwner(target)) {
            teams.endFeedsIfTeamless(target);
        }
        if (before == Role.ADMIN && access.admins(team).isEmpty()) {
            throw Refusal.LAST_ADMIN.with();
        }
        edit.record("set_role", describe(account, before), describe(account, role));
        return account;
    }

    private static Map<String, String> describe(Account account, @Nullable Role role) {
        return Map.of(
                "account", String.valueOf(account.id().value()),
                "name", account.name(),
                "role", role == null ? "none" : role.code());
    }
}
