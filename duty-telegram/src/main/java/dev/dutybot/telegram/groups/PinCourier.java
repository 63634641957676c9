package dev.dutybot.telegram.groups;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.groups.Group;
import dev.dutybot.core.groups.Groups;
import dev.dutybot.core.groups.Pin;
import dev.dutybot.core.messaging.Outbox;
import dev.dutybot.telegram.api.ApiFailure;
import dev.dutybot.telegram.api.BotApi;
import dev.dutybot.telegram.chat.Address;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.delivery.Courier;
import dev.dutybot.telegram.wording.Words;
import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.telegram.telegrambots.meta.api.methods.pinnedmessages.PinChatMessage;
import org.telegram.telegrambots.meta.api.methods.pinnedmessages.UnpinChatMessage;
import org.telegram.telegrambots.meta.api.methods.send.SendMessage;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.InlineKeyboardMarkup;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.buttons.InlineKeyboardButton;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.buttons.InlineKeyboardRow;

/** Mends a group's pin one call at a time, each worked out when its turn comes, so that nothing stale is ever sent. */
public final class PinCourier implements Courier {
    public static final String KIND = "pin";

    private final BotApi api;
    private final Groups groups;
    private final PinBoard board;
    private final GroupAdmins admins;
    private final boolean ring;
    private final Optional<String> miniApp;
    private final Clock clock;

    /** With the Mini App's short name, a pin gets a button that opens it. */
    public PinCourier(
            BotApi api,
            Groups groups,
            PinBoard board,
            GroupAdmins admins,
            boolean ring,
            Optional<String> miniApp,
            Clock clock) {
        this.miniApp = miniApp;
        this.api = api;
        this.groups = groups;
        this.board = board;
        this.admins = admins;
        this.ring = ring;
        this.clock = clock;
    }

    static Outbox.Letter letter(long chat) {
        return new Outbox.Letter(chat, KIND, "", true);
    }

    @Override
    public Receipt deliver(Outbox.Letter letter) {
        Group group = groups.find(requireNonNull(letter.chat())).orElse(null);
        if (group == null) {
            return Receipt.NO_CALL;
        }
        PinBoard.Wanted wanted = board.at(group.team(), clock.instant());
        Pin.Step step = wanted.stepFor(group).orElse(null);
        if (step == null) {
            return Receipt.NO_CALL;
        }
        UnaryOperator<Group> outcome = switch (step) {
            case POST -> post(group, wanted, false);
            case POST_HANDOVER -> post(group, wanted, ring);
            case EDIT -> edit(group, wanted);
            case PIN -> pin(group);
            case UNPIN_STALE -> unpin(group, wanted.words());
        };
        return () -> groups.lock(group.chat())
                .map(present -> {
                    Group after = outcome.apply(present);
                    groups.save(after);
                    return board.at(after.team(), clock.instant())
                            .stepFor(after)
                            .isEmpty();
                })
                .orElse(true);
    }

    private UnaryOperator<Group> post(Group group, PinBoard.Wanted wanted, boolean ringing) {
        SendMessage message = Post.sending(new Address(group.chat(), group.topic()), wanted.text(), calendar(wanted));
        message.setDisableNotification(!ringing);
        try {
            int id = api.call(message).path("message_id").asInt();
            return present -> {
                Pin posted =
                        present.pin().posted(id, ringing).showing(wanted.text().markup(), wanted.onDuty());
                return present.with(Objects.equals(present.topic(), group.topic()) ? posted : posted.retired());
            };
        } catch (ApiFailure e) {
            if (e.kind() == ApiFailure.Kind.REJECTED && group.pin().message() != null) {
                // A bot that may not post can at least stop its pin from naming the outgoing person.
                return edit(group, wanted);
            }
            if (e.kind() != ApiFailure.Kind.TOPIC_GONE || group.topic() == null) {
                throw e;
            }
            return present -> {
                admins.tell(present, "group.topic_gone");
                return present.inGeneral();
            };
        }
    }

    private UnaryOperator<Group> edit(Group group, PinBoard.Wanted wanted) {
        try {
            api.call(
                    Post.editing(group.chat(), requireNonNull(group.pin().message()), wanted.text(), calendar(wanted)));
        } catch (ApiFailure e) {
            if (e.kind() == ApiFailure.Kind.MESSAGE_GONE) {
                return ofSameMessage(
                        group, present -> present.with(present.pin().lost()));
            }
            if (e.kind() == ApiFailure.Kind.TOPIC_GONE) {
                return ofSameMessage(
                        group, present -> present.with(present.pin().retired()));
            }
            if (e.kind() != ApiFailure.Kind.NOT_MODIFIED) {
                throw e;
            }
        }
        return ofSameMessage(
                group,
                present -> present.with(present.pin().showing(wanted.text().markup(), wanted.onDuty())));
    }

    /** A link, since Telegram allows a web_app button in private chats alone. */
    private @Nullable InlineKeyboardMarkup calendar(PinBoard.Wanted wanted) {
        return miniApp.map(name -> InlineKeyboardButton.builder()
                        .text(wanted.words().label("web.calendar"))
                        .url("https://t.me/" + api.username() + "/" + name + "?startapp=team-"
                                + wanted.onDuty().team().slug())
                        .build())
                .map(button -> new InlineKeyboardMarkup(List.of(new InlineKeyboardRow(button))))
                .orElse(null);
    }

    private UnaryOperator<Group> pin(Group group) {
        try {
            api.call(PinChatMessage.builder()
                    .chatId(group.chat())
                    .messageId(requireNonNull(group.pin().message()))
                    .disableNotification(group.pin().hold() != Pin.Hold.TO_PIN_RINGING)
                    .build());
        } catch (ApiFailure e) {
            switch (e.kind()) {
                case MESSAGE_GONE -> {
                    return ofSameMessage(
                            group, present -> present.with(present.pin().lost()));
                }
                case NO_RIGHT_TO_PIN, REJECTED, TOPIC_GONE -> {
                    return ofSameMessage(group, this::denied);
                }
                case NOT_MODIFIED -> {}
                default -> throw e;
            }
        }
        return ofSameMessage(
                group, present -> present.withWarned(false).with(present.pin().with(Pin.Hold.PINNED)));
    }

    private Group denied(Group group) {
        if (!group.warned()) {
            admins.tell(group, "group.cannot_pin");
        }
        return group.withWarned(true).with(group.pin().with(Pin.Hold.DENIED));
    }

    private UnaryOperator<Group> unpin(Group group, Words words) {
        int stale = requireNonNull(group.pin().stale());
        try {
            api.call(UnpinChatMessage.builder()
                    .chatId(group.chat())
                    .messageId(stale)
                    .build());
        } catch (ApiFailure e) {
            switch (e.kind()) {
                case NO_RIGHT_TO_PIN -> {
                    // It stays pinned, so it must stop naming somebody.
                    return present -> {
                        admins.rewrite(present, stale, words.say("group.outdated"));
                        return present.with(present.pin().withoutStale());
                    };
                }
                case MESSAGE_GONE, NOT_MODIFIED, REJECTED, TOPIC_GONE -> {}
                default -> throw e;
            }
        }
        return present -> Objects.equals(present.pin().stale(), stale)
                ? present.with(present.pin().withoutStale())
                : present;
    }

    /** An admin may have asked for a fresh pin while the call was under way. */
    private static UnaryOperator<Group> ofSameMessage(Group before, UnaryOperator<Group> outcome) {
        return present ->
                Objects.equals(present.pin().message(), before.pin().message()) ? outcome.apply(present) : present;
    }
}
