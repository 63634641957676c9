package dev.dutybot.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.timeoff.TimeOff;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.Fields;
import dev.dutybot.web.http.Reply;
import dev.dutybot.web.json.ShiftJson;
import java.util.Locale;

/** The caller's own vacations and unavailable days. */
public record TimeOffRoutes(TimeOff timeOff) implements Area {
    @Override
    public void addTo(Endpoints routes) {
        routes.get("/api/time-off", Role.USER, call -> {
            call.query().allowOnly();
            return Reply.json(Reply.array(timeOff.coming(call.actor(), call.team(), call.now()), TimeOffRoutes::json));
        });
        routes.post("/api/time-off", Role.USER, call -> {
            call.query().allowOnly();
            Fields body = call.json("kind", "from", "to");
            Kind kind =
                    Kind.valueOf(body.oneOf("kind", "vacation", "unavailable").toUpperCase(Locale.ROOT));
            return Reply.json(
                    json(timeOff.add(call.actor(), call.team(), Days.asked(body.day("from"), body.day("to")), kind)));
        });
        routes.delete("/api/time-off", Role.USER, call -> {
            call.query().allowOnly("from", "to");
            timeOff.remove(call.actor(), call.team(), call.query().days());
            return Reply.empty(204);
        });
    }

    private static JsonNode json(TimeOff.Leave leave) {
        ObjectNode json = Reply.object()
                .put("kind", leave.kind().code())
                .put("from", leave.days().first().toString())
                .put("to", leave.days().last().toString());
        json.set("clashes", Reply.array(leave.clashes(), it -> Reply.object(ShiftJson.running(it, it.start()))));
        return json;
    }
}
