package dev.dutybot.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.core.operating.Census;
import dev.dutybot.core.operating.Overview;
import dev.dutybot.core.operating.Suspensions;
import dev.dutybot.core.team.AuditLog;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Call;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.HttpFailure;
import dev.dutybot.web.http.Reply;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;

/** All teams, their suspension and their audit log, for the installation's owners. */
public record OperatorRoutes(Overview overview, Suspensions suspensions) implements Area {
    private static final String TEAM = "/api/operator/teams/{slug}";

    @Override
    public void addTo(Endpoints all) {
        Endpoints routes = all.forOwners();
        routes.get("/api/operator/teams", Role.ADMIN, this::teams);
        routes.get(TEAM, Role.ADMIN, this::team);
        routes.put(TEAM + "/suspension", Role.ADMIN, call -> suspend(call, true));
        routes.delete(TEAM + "/suspension", Role.ADMIN, call -> suspend(call, false));
        routes.get("/api/operator/audit", Role.ADMIN, this::audit);
    }

    private Reply teams(Call call) {
        Paging paging = Paging.of(call.query());
        Census.Only only = switch (call.query().text("only").orElse("all")) {
            case "all" -> Census.Only.ALL;
            case "failing" -> Census.Only.FAILING;
            case "suspended" -> Census.Only.SUSPENDED;
            default -> throw HttpFailure.badParameter("only", "must be all, failing or suspended");
        };
        Census.Search search =
                new Census.Search(call.query().text("search").orElse("").strip(), only);
        Overview.Found found = overview.teams(call.actor(), search, paging.before(), paging.toFetch());
        return Reply.json(
                paging.page("teams", found.teams(), it -> it.team().id().value(), OperatorRoutes::entry)
                        .put("total", found.total()));
    }

    private Reply team(Call call) {
        Overview.Details details = overview.team(call.actor(), call.path("slug"));
        ObjectNode body = Reply.object();
        body.set("team", entry(details.entry()));
        body.set(
                "errors",
                Reply.array(
                        details.failures(),
                        it -> Reply.object()
                                .put("to", it.target().name().toLowerCase(Locale.ROOT))
                                .put("name", it.name())
                                .put("at", seconds(it.at()))
                                .put("cause", it.cause())));
        return Reply.json(body);
    }

    private Reply suspend(Call call, boolean suspended) {
        suspensions.set(call.actor(), call.path("slug"), suspended);
        return team(call);
    }

    private Reply audit(Call call) {
        Paging paging = Paging.of(call.query());
        List<AuditLog.Placed> found = overview.audit(call.actor(), paging.before(), paging.toFetch());
        return Reply.json(paging.page(
                "entries",
                found,
                it -> it.numbered().id(),
                it -> AuditRoutes.entry(it.numbered())
                        .put("team", it.teamSlug())
                        .put("team_name", it.teamName())));
    }

    private static ObjectNode entry(Census.Entry entry) {
        Team team = entry.team();
        return Reply.object()
                .put("slug", team.slug())
                .put("name", team.name())
                .put("signed_up", team.tenancy().signedUp())
                .put("suspended", team.tenancy().suspended())
                .put("people", entry.people())
                .put("members", entry.members())
                .put("groups", entry.groups())
                .put("last_activity", entry.lastActivity() == null ? null : seconds(entry.lastActivity()))
                .put("errors", entry.failures());
    }

    private static String seconds(Instant instant) {
        return instant.truncatedTo(ChronoUnit.SECONDS).toString();
    }
}
