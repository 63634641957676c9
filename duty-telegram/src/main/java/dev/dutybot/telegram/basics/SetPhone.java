package dev.dutybot.telegram.basics;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Profiles;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import java.util.Locale;
import java.util.Set;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.ReplyKeyboardMarkup;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.ReplyKeyboardRemove;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.buttons.KeyboardButton;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.buttons.KeyboardRow;

/** {@code /set_phone}: the number that colleagues see. Only one's own shared contact can prove an owner's number. */
public final class SetPhone implements Feature {
    private static final Set<String> REMOVAL = Set.of("none", "clear", "off", "-", "нет");

    private final Profiles profiles;
    private final Access access;
    private final Post post;

    public SetPhone(Profiles profiles, Access access, Post post) {
        this.profiles = profiles;
        this.access = access;
        this.post = post;
    }

    @Override
    public void addTo(Routes routes) {
        routes.command("set_phone", Audience.ANYONE, Routes.Place.PRIVATE, this::command);
        routes.step(
                "phone",
                Audience.ANYONE,
                (turn, none) -> typed(turn, turn.incoming().text()));
        routes.messageWith("contact", Audience.ANYONE, this::contact);
    }

    private void command(Turn turn) {
        if (!turn.arguments().isEmpty()) {
            typed(turn, turn.arguments());
            return;
        }
        KeyboardButton share = KeyboardButton.builder()
                .text(turn.words().label("phone.share"))
                .requestContact(true)
                .build();
        String current = turn.account().phone();
        turn.await("phone");
        post.reply(
                turn.incoming().address(),
                Html.lines(turn.say("phone.ask"), current == null ? Html.EMPTY : turn.say("phone.current", current)),
                ReplyKeyboardMarkup.builder()
                        .keyboardRow(new KeyboardRow(share))
                        .resizeKeyboard(true)
                        .oneTimeKeyboard(true)
                        .build());
    }

    private void typed(Turn turn, String text) {
        boolean remove = REMOVAL.contains(text.toLowerCase(Locale.ROOT));
        String phone =
                profiles.setPhone(turn.account().id(), remove ? null : text).phone();
        done(turn, phone == null ? turn.say("phone.removed") : turn.say("phone.saved", phone));
    }

    private void contact(Turn turn) {
        JsonNode contact = turn.incoming().body().path("contact");
        AccountId sender = turn.account().id();
        // A forwarded contact may be from a time when the number was still the sender's.
        if (contact.path("user_id").asLong() != sender.value()
                || turn.incoming().body().has("forward_origin")) {
            turn.reply(turn.say("phone.not_yours"));
            return;
        }
        boolean wasOwner = access.isOwner(sender);
        Account account =
                profiles.provePhone(sender, contact.path("phone_number").asText());
        done(
                turn,
                Html.lines(
                        turn.say("phone.saved", requireNonNull(account.phone())),
                        !wasOwner && access.isOwner(sender) ? turn.say("phone.owner") : Html.EMPTY));
    }

    private void done(Turn turn, Html text) {
        if (turn.dialogue().filter(it -> it.step().equals("phone")).isPresent()) {
            turn.endDialogue();
        }
        post.reply(turn.incoming().address(), text, new ReplyKeyboardRemove(true));
    }
}
