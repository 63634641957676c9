package dev.dutybot.web.outgoing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.core.outgoing.Announced;
import dev.dutybot.core.outgoing.Event;
import dev.dutybot.core.team.Team;
import dev.dutybot.web.http.Reply;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** A notice for programs. */
final class EventJson {
    private static final int MOST_LISTED = 500;

    private EventJson() {}

    static ObjectNode of(String id, Team team, Instant at, Event event) {
        ObjectNode data = Reply.object();
        String type = switch (event) {
            case Event.HandedOver it -> {
                data.put("rota", it.rota());
                data.set("previous", shifts(it.previous()));
                data.set("on_duty", shifts(it.onDuty()));
                yield "handover";
            }
            case Event.RosterChanged it -> {
                data.put("removed_count", it.removed().size())
                        .put("added_count", it.added().size());
                data.set("removed", shifts(it.removed()));
                data.set("added", shifts(it.added()));
                yield "roster_change";
            }
            case Event.Trial it -> "test";
        };
        return Reply.object()
                .put("id", id)
                .put("type", type)
                .put("timestamp", at.truncatedTo(ChronoUnit.SECONDS).toString())
                .put("team", team.slug())
                .set("data", data);
    }

    private static ArrayNode shifts(List<Announced.Slot> slots) {
        return Reply.array(
                slots.stream().limit(MOST_LISTED).toList(),
                slot -> Reply.object()
                        .put("person", slot.person())
                        .put("person_id", slot.personId().value())
                        .put("rota", slot.rota())
                        .put("date", slot.date().toString())
                        .put("start", slot.start().toString())
                        .put("end", slot.endExclusive().toString()));
    }
}
