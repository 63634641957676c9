package dev.dutybot.telegram.addresses;

import dev.dutybot.core.outgoing.Destination;
import dev.dutybot.core.outgoing.OutgoingNotices;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import java.time.Instant;
import java.util.List;

/** {@code /notices}. */
public record NoticeAddresses(OutgoingNotices notices) implements Feature {
    private static final String LIST = "outgoing.list";
    private static final String ADD = "outgoing.add";
    private static final String TEST = "outgoing.test";
    private static final String ASK_REMOVE = "outgoing.ask_remove";
    private static final String REMOVE = "outgoing.remove";

    @Override
    public void addTo(Routes routes) {
        routes.command("notices", Audience.ADMINS, Routes.Place.PRIVATE, turn -> list(turn, Html.EMPTY));
        routes.button(LIST, Audience.ADMINS, (turn, none) -> list(turn, Html.EMPTY));
        routes.button(ADD, Audience.ADMINS, (turn, format) -> {
            turn.await(ADD, format.getFirst());
            turn.show(turn.say("outgoing.ask_address"));
        });
        routes.step(ADD, Audience.ADMINS, (turn, format) -> add(turn, Destination.Format.of(format.getFirst())));
        routes.button(TEST, Audience.ADMINS, (turn, id) -> {
            notices.test(turn.actor(), turn.team().id(), Long.parseLong(id.getFirst()));
            list(turn, turn.say("outgoing.testing"));
        });
        routes.button(
                ASK_REMOVE,
                Audience.ADMINS,
                (turn, id) -> turn.show(Message.of(turn.say("outgoing.ask_remove", id.getFirst()))
                        .row(turn.key("outgoing.remove", REMOVE, id.getFirst()), turn.key("outgoing.keep", LIST))));
        routes.button(REMOVE, Audience.ADMINS, (turn, id) -> {
            notices.remove(turn.actor(), turn.team().id(), Long.parseLong(id.getFirst()));
            list(turn, Html.EMPTY);
        });
    }

    private void add(Turn turn, Destination.Format format) {
        String secret = notices.add(
                        turn.actor(), turn.team().id(), turn.incoming().text(), format)
                .secret();
        turn.endDialogue();
        if (secret != null) {
            // A message of its own, since the list's buttons rewrite the list.
            turn.reply(turn.say("outgoing.secret", secret));
        }
        list(turn, turn.say("outgoing.added"));
    }

    private void list(Turn turn, Html news) {
        List<Destination> all = notices.list(turn.actor(), turn.team().id());
        Message message = Message.of(Html.paragraphs(
                news,
                turn.say("outgoing.title"),
                Html.join("\n\n", all.stream().map(it -> describe(turn, it)).toList())));
        for (Destination it : all) {
            message = message.row(
                    Key.press(turn.words().label("outgoing.test_one", it.id()), TEST, it.id()),
                    Key.press(turn.words().label("outgoing.remove_one", it.id()), ASK_REMOVE, it.id()));
        }
        message = message.row(turn.key("outgoing.add_slack", ADD, "slack"), turn.key("outgoing.add_json", ADD, "json"));
        turn.show(all.isEmpty() ? message : message.row(turn.key("outgoing.refresh", LIST)));
    }

    private static Html describe(Turn turn, Destination it) {
        Instant delivered = it.deliveredAt();
        Destination.Failure failure = it.failure();
        return Html.lines(
                turn.say(
                        it.format() == Destination.Format.JSON ? "outgoing.json" : "outgoing.slack",
                        it.id(),
                        it.address().label()),
                delivered == null
                        ? Html.EMPTY
                        : turn.say("outgoing.delivered", turn.words().moment(delivered)),
                it.waiting() == 0 ? Html.EMPTY : turn.say("outgoing.waiting", it.waiting()),
                failure == null
                        ? Html.EMPTY
                        : turn.say("outgoing.failed", turn.words().moment(failure.at()), failure.cause()));
    }
}
