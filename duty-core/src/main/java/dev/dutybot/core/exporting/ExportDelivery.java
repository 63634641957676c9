package dev.dutybot.core.exporting;

import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.TeamId;

/** The port to handing someone a file in their chat, for clients that cannot download one. */
public interface ExportDelivery {
    void send(Actor.User to, TeamId team, Exports.Request request);
}
