package dev.dutybot.telegram.chat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.dutybot.core.Tokens;
import dev.dutybot.core.leaving.Archives;
import dev.dutybot.core.messaging.Buttons;
import dev.dutybot.core.messaging.Outbox;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.telegram.api.Call;
import dev.dutybot.telegram.wording.Html;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.telegram.telegrambots.meta.api.methods.AnswerCallbackQuery;
import org.telegram.telegrambots.meta.api.methods.botapimethods.BotApiMethod;
import org.telegram.telegrambots.meta.api.methods.send.SendMessage;
import org.telegram.telegrambots.meta.api.methods.updatingmessages.EditMessageReplyMarkup;
import org.telegram.telegrambots.meta.api.methods.updatingmessages.EditMessageText;
import org.telegram.telegrambots.meta.api.objects.LinkPreviewOptions;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.InlineKeyboardMarkup;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.ReplyKeyboard;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.buttons.InlineKeyboardButton;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.buttons.InlineKeyboardRow;
import org.telegram.telegrambots.meta.api.objects.webapp.WebAppInfo;

/** Puts messages in the outbox, cut to Telegram's limits. They go out if the calling transaction commits. */
public final class Post {
    public static final int MAX_TEXT = 4096;

    /** The kind of a letter that holds a file. */
    public static final String FILE = "file";

    private static final int MAX_ANSWER = 200;
    private static final int MAX_LABEL = 60;
    private static final Duration BUTTON_LIFE = Duration.ofDays(30);
    private static final String HTML = "HTML";

    private final Outbox outbox;
    private final Buttons buttons;
    private final Clock clock;

    public Post(Outbox outbox, Buttons buttons, Clock clock) {
        this.outbox = outbox;
        this.buttons = buttons;
        this.clock = clock;
    }

    /** For somebody who is waiting for it. */
    public void reply(Address to, Message message) {
        send(to, message, keyboard(to.chat(), message), false);
    }

    /** A reply that shows or removes buttons in place of the keyboard. */
    public void reply(Address to, Html text, ReplyKeyboard keyboard) {
        send(to, Message.of(text), keyboard, false);
    }

    /** For somebody who is not waiting: it gives way to replies. */
    public void notice(Address to, Message message) {
        send(to, message, keyboard(to.chat(), message), true);
    }

    /** Replaces a message's text and buttons. What does not fit follows in new messages. */
    public void edit(Address at, int messageId, Message message) {
        List<Html> parts = message.text().split(MAX_TEXT);
        InlineKeyboardMarkup keyboard = keyboard(at.chat(), message);
        queue(
                at.chat(),
                editing(at.chat(), messageId, parts.getFirst(), parts.size() == 1 ? keyboard : null),
                false,
                message.team());
        for (int i = 1; i < parts.size(); i++) {
            queue(at.chat(), sending(at, parts.get(i), i == parts.size() - 1 ? keyboard : null), false, message.team());
        }
    }

    public void file(AccountId to, @Nullable TeamId team, String name, byte[] content) {
        file(FILE, to, team, name, content);
    }

    public void archive(AccountId to, TeamId team, String name, byte[] content) {
        file(Archives.LETTER, to, team, name, content);
    }

    private void file(String kind, AccountId to, @Nullable TeamId team, String name, byte[] content) {
        String payload = JsonNodeFactory.instance
                .objectNode()
                .put("name", name)
                .put("content", Base64.getEncoder().encodeToString(content))
                .toString();
        outbox.add(new Outbox.Letter(to.value(), kind, payload, false, team), clock.instant());
    }

    public void removeButtons(long chat, int messageId) {
        queue(
                chat,
                EditMessageReplyMarkup.builder()
                        .chatId(chat)
                        .messageId(messageId)
                        .build(),
                false);
    }

    /** Ends the wait on a pressed button, with a note that only the presser sees. */
    public void answer(String queryId, @Nullable String text, boolean mustBeRead) {
        AnswerCallbackQuery answer = new AnswerCallbackQuery(queryId);
        if (text != null) {
            answer.setText(Html.text(text).split(MAX_ANSWER).getFirst().plain());
            answer.setShowAlert(mustBeRead);
        }
        queue(null, answer, false);
    }

    /** A null chat keeps no order with other calls, and does not count as a message. */
    public void queue(@Nullable Long chat, BotApiMethod<?> method, boolean bulk) {
        queue(chat, method, bulk, null);
    }

    private void queue(@Nullable Long chat, BotApiMethod<?> method, boolean bulk, @Nullable TeamId team) {
        Call call = Call.of(method);
        outbox.add(new Outbox.Letter(chat, call.method(), call.body().toString(), bulk, team), clock.instant());
    }

    public static SendMessage sending(Address to, Html text, @Nullable ReplyKeyboard keyboard) {
        return SendMessage.builder()
                .chatId(to.chat())
                .messageThreadId(to.topic())
                .text(text.markup())
                .parseMode(HTML)
                .linkPreviewOptions(noPreview())
                .replyMarkup(keyboard)
                .build();
    }

    public static EditMessageText editing(
            long chat, int messageId, Html text, @Nullable InlineKeyboardMarkup keyboard) {
        return EditMessageText.builder()
                .chatId(chat)
                .messageId(messageId)
                .text(text.markup())
                .parseMode(HTML)
                .linkPreviewOptions(noPreview())
                .replyMarkup(keyboard)
                .build();
    }

    /** Stores what the message's buttons stand for. Null when it has none. */
    public @Nullable InlineKeyboardMarkup keyboard(long chat, Message message) {
        if (message.rows().isEmpty()) {
            return null;
        }
        Map<String, Buttons.Action> actions = new HashMap<>();
        List<InlineKeyboardRow> rows = message.rows().stream()
                .map(row -> new InlineKeyboardRow(
                        row.stream().map(key -> button(key, actions)).toList()))
                .toList();
        buttons.save(chat, message.team(), actions, clock.instant().plus(BUTTON_LIFE));
        return new InlineKeyboardMarkup(rows);
    }

    private void send(Address to, Message message, @Nullable ReplyKeyboard keyboard, boolean bulk) {
        List<Html> parts = message.text().split(MAX_TEXT);
        for (int i = 0; i < parts.size(); i++) {
            queue(to.chat(), sending(to, parts.get(i), i == parts.size() - 1 ? keyboard : null), bulk, message.team());
        }
    }

    private static InlineKeyboardButton button(Key key, Map<String, Buttons.Action> actions) {
        InlineKeyboardButton button = new InlineKeyboardButton(Html.shorten(key.label(), MAX_LABEL));
        switch (key) {
            case Key.Link link -> button.setUrl(link.url());
            case Key.MiniApp app -> button.setWebApp(new WebAppInfo(app.url()));
            case Key.Press press -> {
                button.setCallbackData(Tokens.random());
                actions.put(button.getCallbackData(), press.action());
            }
        }
        return button;
    }

    private static LinkPreviewOptions noPreview() {
        return LinkPreviewOptions.builder().isDisabled(true).build();
    }
}
