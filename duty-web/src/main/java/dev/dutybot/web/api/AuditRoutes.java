package dev.dutybot.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.core.team.AuditLog;
import dev.dutybot.core.team.AuditTrail;
import dev.dutybot.core.team.Role;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Call;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.Reply;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** The audit log, a page at a time. */
public record AuditRoutes(AuditTrail trail) implements Area {
    @Override
    public void addTo(Endpoints routes) {
        routes.get("/api/audit", Role.ADMIN, this::page);
    }

    private Reply page(Call call) {
        Paging paging = Paging.of(call.query());
        List<AuditLog.Numbered> found = trail.before(call.actor(), call.team(), paging.before(), paging.toFetch());
        return Reply.json(paging.page("entries", found, AuditLog.Numbered::id, AuditRoutes::entry));
    }

    static ObjectNode entry(AuditLog.Numbered numbered) {
        AuditLog.Line line = numbered.line();
        ObjectNode entry = Reply.object()
                .put("id", numbered.id())
                .put("at", line.at().truncatedTo(ChronoUnit.SECONDS).toString())
                .put("actor", line.actor())
                .put("actor_name", line.actorName())
                .put("action", line.action());
        line.before().forEach(entry.putObject("before")::put);
        line.after().forEach(entry.putObject("after")::put);
        return entry;
    }
}
