package dev.dutybot.telegram.groups;

import dev.dutybot.core.groups.Connections;
import dev.dutybot.core.groups.Group;
import dev.dutybot.core.groups.Groups;
import dev.dutybot.core.groups.Pin;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Accounts;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.telegram.telegrambots.meta.api.methods.pinnedmessages.UnpinChatMessage;

/** Shows admins where the roster goes, and disconnects a group that they are not in. */
public final class GroupList implements Feature {
    private static final String LIST = "groups.list";
    private static final String DISCONNECT = "groups.disconnect";
    private static final int MOST_GROUPS = 50;

    private final Connections connections;
    private final Groups groups;
    private final Accounts accounts;
    private final Callers callers;
    private final Post post;

    public GroupList(Connections connections, Groups groups, Accounts accounts, Callers callers, Post post) {
        this.connections = connections;
        this.groups = groups;
        this.accounts = accounts;
        this.callers = callers;
        this.post = post;
    }

    public static Key key(Turn turn) {
        return turn.key("group.title", LIST);
    }

    @Override
    public void addTo(Routes routes) {
        routes.button(LIST, Audience.ADMINS, (turn, none) -> show(turn));
        routes.button(DISCONNECT, Audience.ADMINS, (turn, chat) -> {
            // The group may since have been connected to another team.
            groups.find(Long.parseLong(chat.getFirst()))
                    .filter(group -> group.team().equals(turn.team().id()))
                    .flatMap(group -> connections.disconnect(turn.actor(), group.chat()))
                    .ifPresent(group -> takeDown(post, callers.words(turn.team()), group));
            show(turn);
        });
    }

    static void takeDown(Post post, Words words, Group group) {
        takeDown(post, words.say("group.outdated"), group);
    }

    /** The text goes first: a pin that the bot may not take down must stop naming anyone. */
    public static void takeDown(Post post, Html text, Group group) {
        Pin pin = group.pin();
        Stream.concat(Stream.ofNullable(pin.message()), Stream.ofNullable(pin.stale()))
                .forEach(message -> {
                    post.queue(group.chat(), Post.editing(group.chat(), message, text, null), false);
                    if (pin.hold() != Pin.Hold.DENIED) {
                        post.queue(
                                group.chat(),
                                UnpinChatMessage.builder()
                                        .chatId(group.chat())
                                        .messageId(message)
                                        .build(),
                                false);
                    }
                });
    }

    private void show(Turn turn) {
        List<Group> all =
                groups.of(turn.team().id()).stream().limit(MOST_GROUPS).toList();
        Html lines = Html.lines(all.stream()
                .map(it -> turn.say(
                        "group.line",
                        it.title(),
                        Optional.ofNullable(it.connectedBy())
                                .flatMap(accounts::find)
                                .map(Account::name)
                                .orElse("?")))
                .toList());
        turn.show(Message.of(all.isEmpty() ? turn.say("group.none") : turn.say("group.list", lines))
                .grid(
                        1,
                        all.stream()
                                .map(it -> Key.press(
                                        turn.words().label("group.disconnect", it.title()), DISCONNECT, it.chat()))
                                .toList()));
    }
}
