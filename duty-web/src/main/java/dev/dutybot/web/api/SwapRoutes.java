package dev.dutybot.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.core.Refusal;
import dev.dutybot.core.cover.Answering;
import dev.dutybot.core.cover.Asking;
import dev.dutybot.core.cover.DutyTime;
import dev.dutybot.core.cover.SwapCard;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.team.Role;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Call;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.Fields;
import dev.dutybot.web.http.Reply;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Requests for cover, and swaps. */
public record SwapRoutes(Asking asking, Answering answering) implements Area {
    @Override
    public void addTo(Endpoints routes) {
        routes.get("/api/swaps", Role.USER, call -> {
            call.query().allowOnly();
            return Reply.json(Reply.array(asking.current(call.actor(), call.team(), call.now()), SwapRoutes::json));
        });
        routes.post("/api/swaps", Role.USER, this::ask);
        for (SwapCard.Move move : SwapCard.Move.values()) {
            Role role = move == SwapCard.Move.APPROVE || move == SwapCard.Move.REJECT ? Role.ADMIN : Role.USER;
            routes.post("/api/swaps/{id}/" + move.code().replace('_', '-'), role, call -> {
                call.query().allowOnly();
                boolean confirmed = move == SwapCard.Move.ACCEPT && despiteAbsence(call.json("despite_absence"));
                return Reply.json(json(answering.make(call.actor(), call.team(), call.id(), move, confirmed)));
            });
        }
    }

    private Reply ask(Call call) {
        call.query().allowOnly();
        Fields body = call.json(
                "shift_id",
                "start",
                "end",
                "person_id",
                "return_shift_id",
                "return_start",
                "return_end",
                "despite_absence");
        DutyTime time = time(call, body, "");
        if (Stream.of("return_shift_id", "return_start", "return_end").anyMatch(body::has)) {
            return Reply.json(json(asking.swap(
                    call.actor(),
                    call.team(),
                    time,
                    new PersonId(body.number("person_id")),
                    time(call, body, "return_"),
                    despiteAbsence(body))));
        }
        return Reply.json(json(asking.cover(
                call.actor(),
                call.team(),
                time,
                body.has("person_id") ? new PersonId(body.number("person_id")) : null)));
    }

    private static boolean despiteAbsence(Fields body) {
        return body.has("despite_absence") && body.flag("despite_absence");
    }

    private DutyTime time(Call call, Fields body, String prefix) {
        DutyTime shift = asking.timeOf(
                call.actor(),
                call.team(),
                Shift.Id.parse(body.text(prefix + "shift_id")).orElseThrow(Refusal.UNKNOWN_SHIFT::with));
        return new DutyTime(
                shift.rota(),
                body.has(prefix + "start") ? body.instant(prefix + "start") : shift.start(),
                body.has(prefix + "end") ? body.instant(prefix + "end") : shift.endExclusive());
    }

    private static JsonNode json(SwapCard card) {
        ObjectNode json =
                Reply.object().put("id", card.id()).put("state", card.state().code());
        json.set("asker", person(card.asker()));
        json.set("colleague", person(card.colleague()));
        json.set("taker", person(card.taker()));
        json.set("given", Reply.array(card.given(), SwapRoutes::span));
        json.set("returned", Reply.array(card.returned(), SwapRoutes::span));
        json.set("moves", Reply.array(card.moves(), move -> json.textNode(move.code())));
        return json;
    }

    private static @Nullable JsonNode person(@Nullable Person person) {
        return person == null
                ? null
                : Reply.object().put("id", person.id().value()).put("name", person.name());
    }

    private static JsonNode span(SwapCard.Span span) {
        return Reply.object()
                .put("rota", span.rota() == null ? null : span.rota().name())
                .put("start", span.start().toString())
                .put("end", span.endExclusive().toString());
    }
}
