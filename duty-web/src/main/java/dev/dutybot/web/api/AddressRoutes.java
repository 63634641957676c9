package dev.dutybot.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.core.holidays.OwnCalendars;
import dev.dutybot.core.holidays.OwnHolidays;
import dev.dutybot.core.outgoing.Destination;
import dev.dutybot.core.outgoing.OutgoingNotices;
import dev.dutybot.core.team.Role;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Call;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.Fields;
import dev.dutybot.web.http.Reply;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The addresses that a team's admin types: those for notices, and the holiday calendar's. */
public record AddressRoutes(OutgoingNotices notices, OwnHolidays holidays) implements Area {
    @Override
    public void addTo(Endpoints routes) {
        routes.get(
                "/api/notice-addresses",
                Role.ADMIN,
                call -> Reply.json(Reply.array(notices.list(call.actor(), call.team()), AddressRoutes::json)));
        routes.post("/api/notice-addresses", Role.ADMIN, this::add);
        routes.post("/api/notice-addresses/{id}/test", Role.ADMIN, call -> {
            notices.test(call.actor(), call.team(), call.id());
            return Reply.empty(204);
        });
        routes.delete("/api/notice-addresses/{id}", Role.ADMIN, call -> {
            notices.remove(call.actor(), call.team(), call.id());
            return Reply.empty(204);
        });
        routes.get("/api/holiday-calendar", Role.ADMIN, this::calendar);
        routes.put("/api/holiday-calendar", Role.ADMIN, call -> {
            holidays.set(call.actor(), call.team(), call.json("url").text("url"));
            return Reply.empty(204);
        });
        routes.delete("/api/holiday-calendar", Role.ADMIN, call -> {
            holidays.remove(call.actor(), call.team());
            return Reply.empty(204);
        });
    }

    private Reply add(Call call) {
        Fields body = call.json("url", "format");
        Destination added = notices.add(
                call.actor(),
                call.team(),
                body.text("url"),
                Destination.Format.of(body.oneOf("format", "json", "slack")));
        return Reply.json(json(added).put("secret", added.secret()));
    }

    private Reply calendar(Call call) {
        Optional<OwnCalendars.Own> own = holidays.of(call.actor(), call.team());
        return Reply.json(Reply.object()
                .put("label", own.map(it -> it.address().label()).orElse(null))
                .put("checked_at", text(own.map(OwnCalendars.Own::checkedAt).orElse(null)))
                .put("last_error", own.map(OwnCalendars.Own::error).orElse(null)));
    }

    private static ObjectNode json(Destination destination) {
        Destination.Failure failure = destination.failure();
        return Reply.object()
                .put("id", destination.id())
                .put("label", destination.address().label())
                .put("format", destination.format().code())
                .put("waiting", destination.waiting())
                .put("delivered_at", text(destination.deliveredAt()))
                .put("failed_at", failure == null ? null : text(failure.at()))
                .put("last_error", failure == null ? null : failure.cause());
    }

    private static @Nullable String text(@Nullable Instant instant) {
        return instant == null ? null : instant.truncatedTo(ChronoUnit.SECONDS).toString();
    }
}
