package dev.dutybot.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.core.importing.ChangeId;
import dev.dutybot.core.planning.Plan;
import dev.dutybot.core.planning.PlanRequest;
import dev.dutybot.core.planning.PlanRules;
import dev.dutybot.core.planning.Planner;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.team.Role;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Call;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.Fields;
import dev.dutybot.web.http.HttpFailure;
import dev.dutybot.web.http.Reply;
import dev.dutybot.web.json.PlanJson;
import java.util.List;
import java.util.Locale;

/** Previewing a generated roster, and applying the one that was previewed. */
public record PlanRoutes(Planner planner) implements Area {
    @Override
    public void addTo(Endpoints routes) {
        routes.post("/api/plans", Role.ADMIN, routes.heavy(this::plan));
    }

    private Reply plan(Call call) {
        call.query().allowOnly("from", "to", "dry_run");
        Fields body = call.json(
                "people", "rotas", "turns", "days", "rest_days", "history_days", "handover", "replace", "fingerprint");
        PlanRequest request = request(call.query().days(), body);
        Plan plan = call.query().flag("dry_run")
                ? planner.preview(call.actor(), call.team(), request)
                : planner.apply(call.actor(), call.team(), request, body.text("fingerprint"));
        ChangeId change = plan.change();
        ObjectNode answer = Reply.object(PlanJson.plan(plan)).put("change_id", change == null ? null : change.value());
        for (int i = 0; i < plan.warnings().size(); i++) {
            Plan.Warning warning = plan.warnings().get(i);
            var details = ((ObjectNode) answer.path("warnings").path(i))
                    .putArray("details")
                    .add(warning.subject());
            warning.days().forEach(day -> details.add(day.toString()));
        }
        return Reply.json(answer);
    }

    private static PlanRequest request(Days days, Fields body) {
        String turns = body.has("turns") ? body.oneOf("turns", "daily", "weekly") : "daily";
        String cadence = body.has("days") ? body.oneOf("days", "rota", "all", "working") : "rota";
        return new PlanRequest(
                days,
                body.has("people") ? body.texts("people") : List.of(),
                body.has("rotas") ? body.texts("rotas") : List.of(),
                new PlanRules(
                        PlanRules.Turns.valueOf(turns.toUpperCase(Locale.ROOT)),
                        days.first().getDayOfWeek(),
                        PlanRules.Cadence.valueOf(cadence.toUpperCase(Locale.ROOT)),
                        count(body, "rest_days", PlanRules.USUAL_REST_DAYS, PlanRules.MAX_REST_DAYS),
                        count(body, "history_days", PlanRules.USUAL_HISTORY_DAYS, PlanRules.MAX_HISTORY_DAYS)),
                body.has("handover")
                        ? HttpFailure.blaming("handover", () -> TypedHandover.parse(body.text("handover")))
                        : null,
                body.has("replace") && body.flag("replace"));
    }

    private static int count(Fields body, String name, int usual, int most) {
        long count = body.has(name) ? body.number(name) : usual;
        if (count < 0 || count > most) {
            throw HttpFailure.badParameter(name, "must be from 0 to " + most);
        }
        return (int) count;
    }
}
