package dev.dutybot.core.leaving;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.team.Teams;
import java.util.List;
import java.util.Map;

/** A member leaves a team. Their roster name stays, with its shifts and no account. */
public record Resignation(TeamEdits edits, Access access, Teams teams, Rosters rosters) {
    /** An owner belongs to every team but those that were signed up for, whatever roles are stored. */
    public boolean isOpenTo(AccountId account, Team team) {
        return teams.role(team.id(), account).isPresent() && (team.tenancy().signedUp() || !access.isOwner(account));
    }

    /** Refuses as {@link #leave} would, so that nobody confirms in vain. */
    public Team preview(AccountId account, TeamId id) {
        Team team = access.requireEvenIfSuspended(new Actor.User(account), id, Role.USER);
        if (!isOpenTo(account, team)) {
            throw Refusal.IS_OWNER.with();
        }
        requireOtherAdmin(account, team);
        return team;
    }

    public Team leave(AccountId account, TeamId id) {
        return edits.callEvenIfSuspended(new Actor.User(account), id, Role.USER, edit -> {
            Team team = preview(account, id);
            edit.record("leave_team", rosterName(account, id), Map.of());
            teams.setRole(id, account, null);
            if (!access.isOwner(account)) {
                teams.endFeedsIfTeamless(account);
            }
            return team;
        });
    }

    void requireOtherAdmin(AccountId account, Team team) {
        if (access.admins(team.id()).stream().map(Account::id).toList().equals(List.of(account))) {
            throw Refusal.ONLY_ADMIN.with(team.name());
        }
    }

    /** For the audit log, so that admins can see whose reminders have stopped. */
    Map<String, String> rosterName(AccountId account, TeamId team) {
        return rosters.lineup(team)
                .personOf(account)
                .map(it -> Map.of("person", it.name()))
                .orElse(Map.of());
    }
}
