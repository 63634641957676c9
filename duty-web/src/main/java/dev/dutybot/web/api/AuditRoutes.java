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
        long before = call.query().number("before", 1, Long.MAX_VALUE).orElse(Long.MAX_VALUE);
        int limit = call.query().number("limit", 1, 200).orElse(50L).intValue();
        List<AuditLog.Numbered> found = trail.before(call.actor(), call.team(), before, limit + 1);
        List<AuditLog.Numbered> page = found.subList(0, Math.min(limit, found.size()));
        ObjectNode body = Reply.object()
                .put("next_before", found.size() > limit ? page.getLast().id() : null);
        body.set("entries", Reply.array(page, AuditRoutes::entry));
        return Reply.json(body);
    }

    private static ObjectNode entry(AuditLog.Numbered numbered) {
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
