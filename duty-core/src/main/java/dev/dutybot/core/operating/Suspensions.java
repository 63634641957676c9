package dev.dutybot.core.operating;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.outgoing.NoticeQueue;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.team.Teams;
import java.util.Map;

/** Shutting a team's people out, and letting them back in. The roster stays as it is. */
public record Suspensions(TeamEdits edits, Access access, Teams teams, NoticeQueue outgoing) {
    /** Changes nothing if the team already is as wanted. */
    public Team set(Actor actor, String slug, boolean suspended) {
        access.requireOwner(actor);
        TeamId id = teams.find(slug).orElseThrow(Refusal.UNKNOWN_TEAM::with).id();
        return edits.call(actor, id, Role.ADMIN, edit -> {
            if (suspended && edit.team().isMain()) {
                throw Refusal.MAIN_NOT_SUSPENDABLE.with();
            }
            if (suspended != edit.team().tenancy().suspended()) {
                teams.setSuspended(id, suspended);
                if (suspended) {
                    outgoing.clear(id);
                }
                edit.record(suspended ? "suspend_team" : "resume_team", Map.of(), Map.of());
            }
            return teams.find(id).orElseThrow();
        });
    }
}
