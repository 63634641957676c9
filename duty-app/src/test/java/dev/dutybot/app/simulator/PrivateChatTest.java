package dev.dutybot.app.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.telegram.telegrambots.meta.api.methods.AnswerCallbackQuery;
import org.telegram.telegrambots.meta.api.methods.GetFile;
import org.telegram.telegrambots.meta.api.methods.commands.GetMyCommands;
import org.telegram.telegrambots.meta.api.methods.commands.SetMyCommands;
import org.telegram.telegrambots.meta.api.methods.menubutton.SetChatMenuButton;
import org.telegram.telegrambots.meta.api.methods.send.SendDocument;
import org.telegram.telegrambots.meta.api.methods.updatingmessages.DeleteMessage;
import org.telegram.telegrambots.meta.api.methods.updatingmessages.EditMessageReplyMarkup;
import org.telegram.telegrambots.meta.api.methods.updatingmessages.EditMessageText;
import org.telegram.telegrambots.meta.api.objects.InputFile;
import org.telegram.telegrambots.meta.api.objects.MessageEntity;
import org.telegram.telegrambots.meta.api.objects.Update;
import org.telegram.telegrambots.meta.api.objects.commands.BotCommand;
import org.telegram.telegrambots.meta.api.objects.commands.scope.BotCommandScopeChat;
import org.telegram.telegrambots.meta.api.objects.menubutton.MenuButtonWebApp;
import org.telegram.telegrambots.meta.api.objects.message.InaccessibleMessage;
import org.telegram.telegrambots.meta.api.objects.message.Message;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.ReplyKeyboardMarkup;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.buttons.KeyboardButton;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.buttons.KeyboardRow;
import org.telegram.telegrambots.meta.api.objects.webapp.WebAppInfo;

class PrivateChatTest extends SimulatorFixture {
    @Test
    void aCommandArrivesWithItsEntityAndItsSender() throws Exception {
        anna.says("/set_role@duty_sample_bot @boris_k admin");

        Message message = receive().getFirst().getMessage();

        assertThat(message.getEntities())
                .extracting(MessageEntity::getType, MessageEntity::getText)
                .containsExactly(tuple("bot_command", "/set_role@duty_sample_bot"), tuple("mention", "@boris_k"));
        // The client recognises a command only once its entities have been read.
        assertThat(message.isCommand()).isTrue();
        assertThat(message.getFrom().getLastName()).isEqualTo("Orlova");
        assertThat(message.getFrom().getLanguageCode()).isEqualTo("ru");
        assertThat(message.getChatId()).isEqualTo(anna.id());
        assertThat(message.getDate().longValue()).isEqualTo(clock.instant().getEpochSecond());
    }

    @Test
    void theBotWritesOnlyToThoseWhoStartedItAndHaveNotBlockedIt() throws Exception {
        SimulatedUser boris = telegram.user(2, "Boris");
        assertRefused(400, "chat not found", () -> send(3, "Hello"));
        assertRefused(403, "bot can't initiate conversation", () -> send(boris.id(), "Hello"));
        anna.blocksBot();
        assertRefused(403, "bot was blocked by the user", () -> send(anna.id(), "Hello"));
        anna.unblocksBot();
        send(anna.id(), "Hello");
        anna.deactivates();
        assertRefused(403, "user is deactivated", () -> send(anna.id(), "Hello"));

        assertThat(receive())
                .extracting(
                        update -> update.getMyChatMember().getNewChatMember().getStatus())
                .containsExactly("kicked", "member");
        assertThat(telegram.actions().drain()).hasSize(1);
        assertThat(telegram.refusals().drain())
                .hasSize(4)
                .startsWith(new RefusedCall("sendMessage", 3, 400, "Bad Request: chat not found", false));
    }

    @Test
    void aPressIsAnsweredOnceAndOnlyWhileItIsFresh() throws Exception {
        send(anna.id(), row(button("↩ Undo", "u:1"), button("Keep", "k:1")));
        ShownMessage offer = anna.messages().getLast();
        String query = anna.presses(offer, "Undo");
        assertThat(receive().getFirst().getCallbackQuery().getData()).isEqualTo("u:1");

        assertRefused(400, "MESSAGE_TOO_LONG", () -> answer(query, "x".repeat(201)));
        answer(query, "Undone");
        assertRefused(400, "query is too old", () -> answer(query, "Again"));
        String late = anna.sendsCallback(offer, "anything");
        pass(Duration.ofSeconds(151));
        assertRefused(400, "query is too old", () -> answer(late, "Late"));

        assertThat(telegram.actions().take(action -> query.equals(action.queryId()), Duration.ZERO))
                .map(BotAction::text)
                .contains("Undone");
        assertThat(telegram.actions().peek()).extracting(BotAction::type).containsExactly(BotAction.Type.SENT);
        assertThat(receive()).isEmpty();
    }

    @Test
    void aPressOnADeletedMessageCarriesNoContent() throws Exception {
        send(anna.id(), row(button("Undo", "u:1")));
        ShownMessage offer = anna.messages().getLast();
        anna.deletes(offer);
        anna.presses(offer, "Undo");

        assertThat(receive().getFirst().getCallbackQuery().getMessage()).isInstanceOf(InaccessibleMessage.class);
    }

    @Test
    void anEditMustChangeSomethingInTheBotsOwnMessage() throws Exception {
        int id = send(anna.id(), row(button("Undo", "u:1"))).getMessageId();
        call(EditMessageReplyMarkup.builder()
                .chatId(anna.id())
                .messageId(id)
                .replyMarkup(row(button("Redo", "r")))
                .build());
        assertThat(anna.messages().getLast().labels()).containsExactly("Redo");
        edit(id, "<b>Done</b>");

        assertRefused(400, "message is not modified", () -> edit(id, " <strong>Done</strong>\n"));
        assertRefused(400, "message to edit not found", () -> edit(99, "Done"));
        assertRefused(
                400,
                "message can't be edited",
                () -> edit(anna.messages().getFirst().id(), "Done"));
        assertThat(anna.messages().getLast())
                .extracting(ShownMessage::html, ShownMessage::labels, ShownMessage::edits)
                .containsExactly("<b>Done</b>", List.of(), 2);
    }

    @Test
    void anOldMessageCanBeEditedButNotDeleted() throws Exception {
        int old = send(anna.id(), "Old").getMessageId();
        pass(Duration.ofHours(48));
        int fresh = send(anna.id(), "Fresh").getMessageId();

        edit(old, "Edited");
        assertRefused(400, "message can't be deleted", () -> delete(old));
        delete(fresh);
        assertRefused(400, "message to delete not found", () -> delete(fresh));
        assertThat(anna.messages()).extracting(ShownMessage::text).containsExactly("/start", "Edited");
    }

    @Test
    void aContactNamesItsOwnerOnlyIfItHasOne() throws Exception {
        KeyboardButton share =
                KeyboardButton.builder().text("Share").requestContact(true).build();
        send(
                anna.id(),
                ReplyKeyboardMarkup.builder()
                        .keyboardRow(new KeyboardRow(share))
                        .build());
        assertThat(anna.keyboard()).containsExactly(List.of(new Button("Share", Button.Action.REQUEST_CONTACT, "")));

        anna.sharesOwnContact("+15550100");
        anna.sendsContact("+15550101", "Boris", 2L);
        anna.sendsContact("+15550102", "Reception", null);

        assertThat(receive())
                .extracting(update -> update.getMessage().getContact().getUserId())
                .containsExactly(anna.id(), 2L, null);
    }

    @Test
    void theBotDownloadsAFileOfUpToTwentyMebibytes() throws Exception {
        anna.sendsFile("график.json", "{\"имя\": 1}".getBytes(UTF_8), "March");
        anna.sendsFile("huge.json", new byte[20 * 1024 * 1024 + 1]);
        List<Update> updates = receive();
        Message small = updates.getFirst().getMessage();
        String path = call(new GetFile(small.getDocument().getFileId())).getFilePath();
        String files = telegram.url() + "/file/bot" + TOKEN + "/";

        assertThat(small.getDocument().getFileName()).isEqualTo("график.json");
        assertThat(small.getCaption()).isEqualTo("March");
        assertThat(fetch(files + path).body()).isEqualTo("{\"имя\": 1}");
        assertThat(fetch(files + "documents/none").statusCode()).isEqualTo(404);
        assertRefused(
                400,
                "file is too big",
                () -> call(
                        new GetFile(updates.getLast().getMessage().getDocument().getFileId())));
    }

    @Test
    void anUploadKeepsEveryByte() throws Exception {
        byte[] content = new byte[10_000];
        new Random(1).nextBytes(content);
        client.execute(SendDocument.builder()
                .chatId(anna.id())
                .document(new InputFile(new ByteArrayInputStream(content), "график.xlsx"))
                .caption("<i>Март</i>")
                .parseMode("HTML")
                .disableNotification(true)
                .replyMarkup(row(button("Ещё", "m")))
                .build());

        ShownMessage shown = anna.messages().getLast();
        assertThat(shown.document().name()).isEqualTo("график.xlsx");
        assertThat(shown.document().bytes()).isEqualTo(content);
        assertThat(shown)
                .extracting(ShownMessage::text, ShownMessage::silent, ShownMessage::labels)
                .containsExactly("Март", true, List.of("Ещё"));
    }

    @Test
    void theNarrowestCommandListInTheUsersLanguageIsShown() throws Exception {
        SimulatedUser boris = telegram.user(2, "Boris");
        call(SetMyCommands.builder()
                .command(new BotCommand("now", "Who is on duty"))
                .build());
        call(SetMyCommands.builder()
                .command(new BotCommand("now", "Кто дежурит"))
                .languageCode("ru")
                .build());
        assertThat(telegram.commandMenu(anna, anna.id())).isEqualTo(Map.of("now", "Кто дежурит"));

        BotCommandScopeChat own =
                BotCommandScopeChat.builder().chatId(anna.id()).build();
        call(SetMyCommands.builder()
                .command(new BotCommand("undo", "Undo"))
                .scope(own)
                .build());

        assertThat(telegram.commandMenu(anna, anna.id())).containsOnlyKeys("undo");
        assertThat(telegram.commandMenu(boris, boris.id())).isEqualTo(Map.of("now", "Who is on duty"));
        assertThat(call(GetMyCommands.builder().scope(own).build())).containsExactly(new BotCommand("undo", "Undo"));
        assertThat(post(
                                "setMyCommands",
                                "application/json",
                                "{\"commands\":[{\"command\":\"Now\",\"description\":\"x\"}]}")
                        .body())
                .contains("BOT_COMMAND_INVALID");
    }

    @Test
    void aMenuButtonOpensOnlyAnHttpsPage() throws Exception {
        assertRefused(400, "Only HTTPS links", () -> setMenuButton("http://duty.example/app"));
        setMenuButton("https://duty.example/app");

        assertThat(telegram.menuButton(anna))
                .contains(new Button("Calendar", Button.Action.WEB_APP, "https://duty.example/app"));
    }

    private void setMenuButton(String url) throws Exception {
        call(SetChatMenuButton.builder()
                .menuButton(MenuButtonWebApp.builder()
                        .text("Calendar")
                        .webAppInfo(new WebAppInfo(url))
                        .build())
                .build());
    }

    private void answer(String query, String text) throws Exception {
        call(AnswerCallbackQuery.builder().callbackQueryId(query).text(text).build());
    }

    private void edit(int id, String html) throws Exception {
        call(EditMessageText.builder()
                .chatId(anna.id())
                .messageId(id)
                .text(html)
                .parseMode("HTML")
                .build());
    }

    private void delete(int id) throws Exception {
        call(DeleteMessage.builder().chatId(anna.id()).messageId(id).build());
    }
}
