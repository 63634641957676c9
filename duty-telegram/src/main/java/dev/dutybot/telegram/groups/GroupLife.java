package dev.dutybot.telegram.groups;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dutybot.core.groups.Connections;
import dev.dutybot.core.groups.Group;
import dev.dutybot.core.groups.Groups;
import dev.dutybot.core.groups.Pin;
import dev.dutybot.core.messaging.Buttons;
import dev.dutybot.core.messaging.Outbox;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.telegram.chat.Address;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.delivery.ChatFates;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A group from first to last: {@code /pin_duty} or adding the bot, new rights, becoming a supergroup, and removal. */
public final class GroupLife implements Feature, ChatFates {
    private static final String PICK = "group.pick";
    private static final int MOST_TEAMS = 90;

    private final Connections connections;
    private final Groups groups;
    private final Callers callers;
    private final Post post;
    private final Outbox outbox;
    private final Buttons buttons;

    public GroupLife(
            Connections connections, Groups groups, Callers callers, Post post, Outbox outbox, Buttons buttons) {
        this.connections = connections;
        this.groups = groups;
        this.callers = callers;
        this.post = post;
        this.outbox = outbox;
        this.buttons = buttons;
    }

    @Override
    public void addTo(Routes routes) {
        routes.command("pin_duty", Audience.ADMINS, Routes.Place.GROUP, this::pinDuty);
        routes.button(PICK, Audience.ANYONE, this::picked);
        routes.groupEvent("my_chat_member", "new_chat_member", this::membershipChanged);
        routes.groupEvent(
                "message",
                "migrate_to_chat_id",
                turn -> migrated(
                        chat(turn),
                        turn.incoming().body().path("migrate_to_chat_id").asLong()));
        routes.groupEvent(
                "message",
                "migrate_from_chat_id",
                turn -> migrated(
                        turn.incoming().body().path("migrate_from_chat_id").asLong(), chat(turn)));
    }

    @Override
    public void migrated(long from, long to) {
        connections.moved(from, to);
        outbox.readdress(from, to);
        buttons.readdress(from, to);
    }

    @Override
    public void unreachable(long chat) {
        connections.disconnect(Actor.OPERATOR, chat);
    }

    private void pinDuty(Turn turn) {
        if (!turn.arguments().equalsIgnoreCase("off")) {
            if (groups.find(chat(turn)).isPresent() || !hasSeveralTeams(turn)) {
                connect(turn, turn.team());
            } else {
                askWhich(turn, callers.administered(turn.account()));
                turn.reply(turn.say("group.asked_in_private"));
            }
            return;
        }
        connections
                .disconnect(turn.actor(), chat(turn))
                .ifPresent(group -> GroupList.takeDown(post, callers.words(turn.team()), group));
        turn.reply(turn.say("group.disconnected"));
    }

    private void membershipChanged(Turn turn) {
        JsonNode change = turn.incoming().body();
        Optional<Group> group = groups.find(chat(turn));
        if (!isIn(change.path("new_chat_member"))) {
            unreachable(chat(turn));
        } else if (group.isPresent()) {
            if (change.path("new_chat_member").path("can_pin_messages").asBoolean()) {
                groups.lock(chat(turn)).ifPresent(this::pinAfterAll);
            }
            outbox.add(PinCourier.letter(chat(turn)), turn.words().now());
        } else if (!isIn(change.path("old_chat_member")) && turn.caller().account() != null) {
            List<Team> teams = callers.administered(turn.account());
            if (teams.isEmpty()) {
                return;
            }
            if (hasSeveralTeams(turn)) {
                askWhich(turn, teams);
            } else {
                connect(turn, teams.getFirst());
            }
        }
    }

    private void pinAfterAll(Group group) {
        if (group.pin().hold() == Pin.Hold.DENIED && group.pin().message() != null) {
            groups.save(group.with(group.pin().with(Pin.Hold.TO_PIN)));
        }
    }

    /** Also those that the sender cannot connect: the group may be meant for one of them. */
    private boolean hasSeveralTeams(Turn turn) {
        return callers.atHome(turn.account()).hasOtherTeams();
    }

    private void connect(Turn turn, Team team) {
        Address group = turn.incoming().address();
        connections.connect(turn.account().id(), team.id(), group.chat(), group.topic(), title(turn));
    }

    /** In private: the group must not learn of the other teams. */
    private void askWhich(Turn turn, List<Team> teams) {
        Address group = turn.incoming().address();
        String title = title(turn);
        List<Key> keys = teams.reversed().stream()
                .limit(MOST_TEAMS)
                .map(it -> Key.press(
                        it.name(), PICK, it.id().value(), group.chat(), Objects.toString(group.topic(), ""), title))
                .toList();
        post.reply(
                Address.of(turn.account().id()),
                Message.of(callers.words(turn.account(), null).say("group.which_team", title))
                        .grid(2, keys));
    }

    private static String title(Turn turn) {
        return turn.incoming().message().path("chat").path("title").asText("");
    }

    private void picked(Turn turn, List<String> choice) {
        Team team = connections.connect(
                turn.account().id(),
                new TeamId(Long.parseLong(choice.get(0))),
                Long.parseLong(choice.get(1)),
                choice.get(2).isEmpty() ? null : Integer.valueOf(choice.get(2)),
                choice.get(3));
        turn.show(turn.say("group.connected", choice.get(3), team.name()));
    }

    private static boolean isIn(JsonNode member) {
        String status = member.path("status").asText();
        return status.equals("restricted")
                ? member.path("is_member").asBoolean()
                : Set.of("member", "administrator").contains(status);
    }

    private static long chat(Turn turn) {
        return turn.incoming().address().chat();
    }
}
