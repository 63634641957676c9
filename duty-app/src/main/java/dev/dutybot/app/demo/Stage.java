package dev.dutybot.app.demo;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.app.simulator.Attachment;
import dev.dutybot.app.simulator.Author;
import dev.dutybot.app.simulator.BotAction;
import dev.dutybot.app.simulator.BotApiSimulator;
import dev.dutybot.app.simulator.Button;
import dev.dutybot.app.simulator.LaunchData;
import dev.dutybot.app.simulator.MovableClock;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.core.team.Team;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The chats that a visitor can step into, as a Telegram client would show them. */
record Stage(String token, BotApiSimulator telegram, SampleTeam team, MovableClock clock) {
    private static final int MESSAGES_SHOWN = 80;

    /** In the group the visitor is the member, and in the new group whoever made it. */
    enum Seat {
        ADMIN,
        MEMBER,
        GROUP,
        NEW_GROUP
    }

    SimulatedUser user(Seat seat) {
        return switch (seat) {
            case ADMIN -> team.admin();
            case MEMBER, GROUP -> team.member();
            case NEW_GROUP -> team.newGroup().orElseThrow().owner();
        };
    }

    Author author(Seat seat) {
        return group(seat).map(user(seat)::in).orElse(user(seat));
    }

    List<ShownMessage> messages(Seat seat) {
        return group(seat).map(SimulatedGroup::messages).orElseGet(user(seat)::messages);
    }

    private Optional<SimulatedGroup> group(Seat seat) {
        return switch (seat) {
            case ADMIN, MEMBER -> Optional.empty();
            case GROUP -> Optional.of(team.group());
            case NEW_GROUP -> team.newGroup().map(SampleTeam.NewGroup::chat);
        };
    }

    /** Presses a button and returns the bot's passing note, which may be empty. */
    String press(Seat seat, ShownMessage message, String data) {
        String query = user(seat).sendsCallback(message, data);
        return telegram.actions()
                .take(it -> query.equals(it.queryId()), Duration.ofSeconds(5))
                .map(BotAction::text)
                .orElse("");
    }

    ObjectNode describe(Team roster) {
        ObjectNode state = JsonNodeFactory.instance
                .objectNode()
                .put("now", clock.instant().toString())
                .put("zone", roster.zone().getId())
                .put("revision", roster.revision());
        ObjectNode seats = state.putObject("seats");
        for (Seat seat : Seat.values()) {
            Optional<SimulatedGroup> group = group(seat);
            if (seat == Seat.NEW_GROUP && group.isEmpty()) {
                continue;
            }
            SimulatedUser user = user(seat);
            ObjectNode chat = seats.putObject(seat.name().toLowerCase(Locale.ROOT))
                    .put("name", group.map(SimulatedGroup::title).orElse(user.name()))
                    .put("speaker", user.name())
                    .put("launch", LaunchData.sign(token, user, clock.instant()));
            ObjectNode commands = chat.putObject("commands");
            telegram.commandMenu(user, group.map(SimulatedGroup::id).orElse(user.id()))
                    .forEach(commands::put);
            chat.put("asks_contact", group.isEmpty() && !user.keyboard().isEmpty());
            List<ShownMessage> all = messages(seat);
            ArrayNode messages = chat.putArray("messages");
            all.subList(Math.max(0, all.size() - MESSAGES_SHOWN), all.size())
                    .forEach(it -> describe(it, messages.addObject()));
        }
        return state;
    }

    private static void describe(ShownMessage message, ObjectNode json) {
        Attachment file = message.document();
        json.put("id", message.id())
                .put("from_bot", message.fromBot())
                .put("date", message.date().toString())
                .put("html", message.html())
                .put("text", message.text())
                .put("pinned", message.pinned())
                .put("file", file == null ? null : file.name());
        ArrayNode rows = json.putArray("buttons");
        for (List<Button> row : message.buttons()) {
            ArrayNode buttons = rows.addArray();
            row.forEach(button -> buttons.addObject()
                    .put("label", button.label())
                    .put("link", button.action() != Button.Action.CALLBACK)
                    .put("value", button.value()));
        }
    }
}
