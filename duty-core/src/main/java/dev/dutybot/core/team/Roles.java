package dev.dutybot.core.team;

import dev.dutybot.core.Refusal;
import java.util.Map;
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
        access.require(actor, team, Role.ADMIN);
        return accounts.findByUsername(Owners.username(username))
                .orElseThrow(Refusal.UNKNOWN_ACCOUNT::with)
                .id();
    }

    /** Sets the role, or takes it away when null. An id that has never been seen gets its role in advance. */
    public Account set(Actor actor, TeamId team, AccountId target, @Nullable Role role) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            if (target.isShared()) {
                throw Refusal.SHARED_ACCOUNT.with();
            }
            if (accounts.find(target).isEmpty()) {
                accounts.save(new Profile(target, "", null, null));
            }
            Role before = teams.role(team, target).orElse(null);
            if (role != Role.ADMIN && access.isOwner(target)) {
                throw Refusal.IS_OWNER.with();
            }
            Account account = accounts.find(target).orElseThrow();
            if (before != role) {
                teams.setRole(team, target, role);
                if (before == Role.ADMIN && access.admins(team).isEmpty()) {
                    throw Refusal.LAST_ADMIN.with();
                }
                edit.record("set_role", describe(account, before), describe(account, role));
            }
            return account;
        });
    }

    private static Map<String, String> describe(Account account, @Nullable Role role) {
        return Map.of(
                "account", String.valueOf(account.id().value()),
                "name", account.name(),
                "role", role == null ? "none" : role.code());
    }
}
