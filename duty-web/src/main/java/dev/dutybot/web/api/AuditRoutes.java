package dev.dutybot.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.core.team.AuditLog;
import dev.dutybot.core.team.AuditTrail;
import dev.dutybot.core.team.Role;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Call;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.Reply;
import dev.dutybot.web.json.AuditJson;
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
        return Reply.object(AuditJson.entry(numbered));
    }
}
