package dev.dutybot.web.api;

import dev.dutybot.core.signin.ApiKeys;
import dev.dutybot.core.team.Role;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Call;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.Fields;
import dev.dutybot.web.http.HttpFailure;
import dev.dutybot.web.http.Reply;
import dev.dutybot.web.json.JsonBody;
import dev.dutybot.web.json.KeyJson;

/** A team's API keys. */
public record KeyRoutes(ApiKeys keys) implements Area {
    @Override
    public void addTo(Endpoints routes) {
        routes.get(
                "/api/keys",
                Role.ADMIN,
                call -> Reply.json(JsonBody.array(keys.list(call.actor(), call.team()), KeyJson::key)));
        routes.post("/api/keys", Role.ADMIN, this::create);
        routes.delete("/api/keys/{id}", Role.ADMIN, call -> {
            keys.revoke(call.actor(), call.team(), call.id());
            return Reply.empty(204);
        });
    }

    private Reply create(Call call) {
        Fields body = call.json("name", "role");
        String name = body.text("name");
        Role role = Role.parse(body.oneOf("role", "user", "admin")).orElseThrow();
        return Reply.json(
                KeyJson.created(HttpFailure.blaming("name", () -> keys.create(call.actor(), call.team(), name, role))));
    }
}
