package dev.dutybot.web.api;

/** Handing a shift to someone else. */
public record CoverRoutes(Assignments assignments) implements Area {
    @Override
    public void addTo(Endpoints routes) {
        routes.patch("/api/duties/{id}", Role.ADMIN, this::assign);
    }

    private Reply assign(Call call) {
        call.query().allowOnly();
        PersonId person = new PersonId(call.json("person_id").number("person_id"));
        Shift.Id shift = Shift.Id.parse(call.path("id"));
        return Reply.json(ShiftJson.shift(assignments.assign(call.actor(), call.team(), shift, person)));
    }
}
