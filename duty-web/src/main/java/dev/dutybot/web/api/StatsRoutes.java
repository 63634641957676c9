package dev.dutybot.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.core.reports.Report;
import dev.dutybot.core.reports.ReportDelivery;
import dev.dutybot.core.reports.Reports;
import dev.dutybot.core.reports.Tally;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Call;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.HttpFailure;
import dev.dutybot.web.http.Reply;
import io.helidon.http.HeaderNames;

/** Shifts and hours for each person. */
public record StatsRoutes(Reports reports, ReportDelivery delivery) implements Area {
    @Override
    public void addTo(Endpoints routes) {
        routes.get("/api/stats", Role.USER, call -> Reply.json(json(report(call))));
        routes.get("/api/stats.csv", Role.USER, call -> {
            Report report = report(call);
            return Reply.of("text/csv; charset=utf-8", report.csv())
                    .with(HeaderNames.CONTENT_DISPOSITION, "attachment; filename=\"" + report.fileName() + "\"");
        });
        routes.post("/api/stats/send", Role.USER, call -> {
            if (!(call.actor() instanceof Actor.User user)) {
                throw HttpFailure.of(409, "no_chat", "An API key has no chat to send a file to.");
            }
            delivery.send(user.id(), call.team(), report(call));
            return Reply.empty(204);
        });
    }

    private Report report(Call call) {
        return reports.of(
                call.actor(),
                call.team(),
                call.query().days(),
                call.query().text("rota").orElse(null));
    }

    private static ObjectNode json(Report report) {
        ObjectNode json = Reply.object()
                .put("from", report.days().first().toString())
                .put("to", report.days().last().toString());
        return json.set("people", Reply.array(report.rows(), row -> {
            ObjectNode person = Reply.object()
                    .put("person", row.person().name())
                    .put("person_id", row.person().id().value());
            add(person, "", row.total());
            add(person, "weekend_", row.weekend());
            add(person, "holiday_", row.holiday());
            return person;
        }));
    }

    private static void add(ObjectNode person, String prefix, Tally tally) {
        person.put(prefix + "shifts", Double.parseDouble(tally.shiftsText()));
        person.put(prefix + "hours", Double.parseDouble(tally.hoursText()));
    }
}
