package dev.dutybot.core.joining;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.Tokens;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Owners;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Roles;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.team.Teams;
import java.util.Map;
import java.util.Optional;

/** The one-time link that gives an installation with no owner its first. */
public final class FirstOwner {
    private final TeamEdits edits;
    private final Teams teams;
    private final Roles roles;
    private final Owners owners;
    private final OwnerClaims claims;

    public FirstOwner(TeamEdits edits, Teams teams, Roles roles, Owners owners, OwnerClaims claims) {
        this.edits = edits;
        this.teams = teams;
        this.roles = roles;
        this.owners = owners;
        this.claims = claims;
    }

    /** Withdraws the earlier link, and returns a new one's token unless there is an owner. */
    public Optional<String> offer() {
        if (!owners.isEmpty()) {
            claims.offer(null);
            return Optional.empty();
        }
        return Optional.of(Tokens.random()).filter(token -> claims.offer(Tokens.hash(token)));
    }

    public void claim(AccountId account, String token) {
        TeamId main = teams.main();
        edits.run(Actor.OPERATOR, main, Role.ADMIN, edit -> {
            if (!owners.isEmpty() || !claims.claim(Tokens.hash(token), account)) {
                throw Refusal.DEAD_LINK.with();
            }
            // The role keeps them in when the settings later name other owners.
            roles.set(Actor.OPERATOR, main, account, Role.ADMIN);
            edit.record("claim_owner", Map.of(), Map.of("account", String.valueOf(account.value())));
        });
    }
}
