package dev.dutybot.core.leaving;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.groups.Group;
import dev.dutybot.core.groups.Groups;
import dev.dutybot.core.messaging.Outbox;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.AuditLog;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.team.Teams;
import java.util.List;
import java.util.Map;

/** Deleting a team for good. One audit line, which belongs to no team, is all that stays. */
public record TeamDeletion(
        TeamEdits edits,
        Access access,
        Teams teams,
        Groups groups,
        AuditLog audit,
        Outbox outbox,
        Traces traces,
        Farewells farewells,
        List<Hook> hooks) {

    /** Runs in the deletion's transaction, under the team's lock. A letter that it queues about the team is dropped. */
    public interface Hook {
        void beforeDeleting(Team team);
    }

    /** Refuses unless the actor may delete the team, so that nobody confirms in vain. */
    public Team preview(Actor actor, TeamId id) {
        Team team = access.requireEvenIfSuspended(actor, id, Role.ADMIN);
        if (team.isMain()) {
            throw Refusal.MAIN_TEAM.with();
        }
        return team;
    }

    /** Returns the team as it was. Every member but the actor is told. */
    public Team delete(Actor actor, TeamId id) {
        return edits.callEvenIfSuspended(actor, id, Role.ADMIN, edit -> {
            Team team = preview(actor, id);
            // The last copy would go with the team. The command line cannot wait for it: no bot may be running.
            if (!(actor instanceof Actor.Operator) && outbox.holds(id, Archives.LETTER)) {
                throw Refusal.EXPORT_UNDER_WAY.with();
            }
            hooks.forEach(hook -> hook.beforeDeleting(team));
            List<Access.Member> members = access.members(id);
            List<Group> connected = groups.lockAll(id);
            audit.add(null, edit.line("delete_team", Map.of("slug", team.slug(), "name", team.name()), Map.of()));
            traces.delete(id);
            members.stream()
                    .filter(it -> !it.owner())
                    .forEach(it -> teams.endFeedsIfTeamless(it.account().id()));
            farewells.teamDeleted(
                    team,
                    connected,
                    members.stream()
                            .map(Access.Member::account)
                            .filter(it -> !actor.equals(new Actor.User(it.id())))
                            .toList());
            return team;
        });
    }
}
