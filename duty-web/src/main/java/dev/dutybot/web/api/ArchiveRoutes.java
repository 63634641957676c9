package dev.dutybot.web.api;

import dev.dutybot.core.leaving.Archives;
import dev.dutybot.core.team.Role;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.Reply;
import io.helidon.http.HeaderNames;

/** Everything of a team, as one download. */
public record ArchiveRoutes(Archives archives) implements Area {
    @Override
    public void addTo(Endpoints routes) {
        routes.evenIfSuspended()
                .get(
                        "/api/team/export",
                        Role.ADMIN,
                        routes.heavy(call -> archives.pack(call.actor(), call.team(), ArchiveRoutes::download)));
    }

    private static Reply download(String name, byte[] zip) {
        return Reply.of("application/zip", zip)
                .with(HeaderNames.CONTENT_DISPOSITION, "attachment; filename=\"" + name + "\"");
    }
}
