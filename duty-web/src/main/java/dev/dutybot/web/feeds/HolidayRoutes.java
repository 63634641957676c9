package dev.dutybot.web.feeds;

import dev.dutybot.core.holidays.Holidays;
import dev.dutybot.core.team.Role;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.Reply;

/** A team's holidays. */
public record HolidayRoutes(Holidays holidays) implements Area {
    @Override
    public void addTo(Endpoints routes) {
        routes.get(
                "/api/calendar-events",
                Role.USER,
                call -> Reply.json(Reply.array(
                        holidays.within(call.actor(), call.team(), call.query().days()),
                        it -> Reply.object().put("date", it.date().toString()).put("summary", it.summary()))));
    }
}
