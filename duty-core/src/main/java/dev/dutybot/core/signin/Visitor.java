package dev.dutybot.core.signin;

import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import org.jspecify.annotations.Nullable;

/**
 * Who is behind one request.
 *
 * @param seat null when they have no role in the team that they asked for, or there is no such team
 */
public record Visitor(Actor actor, @Nullable Seat seat) {
    /** Their role, and the team's revision and state at the same moment. */
    public record Seat(TeamId team, long revision, boolean suspended, Role role, boolean owner) {
        public boolean isShutOut() {
            return suspended && !owner;
        }
    }
}
