package dev.dutybot.web.api;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.cover.Assignments;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.team.Role;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Call;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.Reply;
import dev.dutybot.web.json.ShiftJson;

/** Handing a shift to someone else. */
public record CoverRoutes(Assignments assignments) implements Area {
    @Override
    public void addTo(Endpoints routes) {
        routes.patch("/api/duties/{id}", Role.ADMIN, this::assign);
    }

    private Reply assign(Call call) {
        call.query().allowOnly();
        PersonId person = new PersonId(call.json("person_id").number("person_id"));
        Shift.Id shift = Shift.Id.parse(call.path("id")).orElseThrow(Refusal.UNKNOWN_SHIFT::with);
        return Reply.json(ShiftJson.shift(assignments.assign(call.actor(), call.team(), shift, person)));
    }
}
