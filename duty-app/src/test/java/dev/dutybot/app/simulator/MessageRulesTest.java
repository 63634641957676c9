package dev.dutybot.app.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telegram.telegrambots.meta.api.objects.MessageEntity;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.InlineKeyboardMarkup;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.ReplyKeyboardMarkup;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.buttons.InlineKeyboardButton;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.buttons.InlineKeyboardRow;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.buttons.KeyboardButton;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.buttons.KeyboardRow;
import org.telegram.telegrambots.meta.api.objects.webapp.WebAppInfo;

class MessageRulesTest extends SimulatorFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <STRONG>a <em>b</em></STRONG>                  | a b          | <b>a <i>b</i></b>
            &lt;i&gt; &amp;amp; &#1103; &#x44F;            | <i> &amp; я я | &lt;i&gt; &amp;amp; я я
            R&D&nbsp;> 1                                   | R&D&nbsp;> 1 | R&amp;D&amp;nbsp;&gt; 1
            <a href="tg://user?id=1" class="x">Anna</a>    | Anna         | <a href="tg://user?id=1">Anna</a>
            <a href="about:blank">Anna</a>                 | Anna         | Anna
            <blockquote expandable>a</blockquote>          | a            | <blockquote>a</blockquote>
            """)
    void markupIsReadAsTelegramReadsIt(String source, String text, String html) throws Exception {
        assertThat(send(anna.id(), source).getText()).isEqualTo(text);
        assertThat(anna.messages().getLast().html()).isEqualTo(html);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            я < 2            | Unsupported start tag "" at byte offset 3
            a<br>b           | Unsupported start tag "br"
            <b>a             | find end tag corresponding to start tag "b"
            a</b>            | Unexpected end tag
            <b><i>a</b></i>  | expected "</i>", found "</b>"
            <b               | Unclosed start tag
            <span>a</span>   | must have class "tg-spoiler"
            <b> </b>         | message text is empty
            """)
    void brokenMarkupIsRefused(String source, String reason) {
        assertRefused(400, reason, () -> send(anna.id(), source));
    }

    @Test
    void entitiesAreMeasuredInUtf16Units() throws Exception {
        assertThat(send(anna.id(), " 🔔 <b>Anna </b>").getEntities())
                .extracting(MessageEntity::getOffset, MessageEntity::getLength)
                .containsExactly(tuple(3, 4));
    }

    @Test
    void lengthIsCountedAfterMarkup() throws Exception {
        assertThat(send(anna.id(), "<b>" + "&amp;".repeat(4096) + "</b>").getText())
                .hasSize(4096);
        assertRefused(400, "message is too long", () -> send(anna.id(), "я".repeat(4097)));
    }

    @Test
    void buttonsKeepToTheirLimits() throws Exception {
        InlineKeyboardButton[] eight =
                Collections.nCopies(8, button("a", "я".repeat(32))).toArray(InlineKeyboardButton[]::new);
        send(anna.id(), row(eight));

        assertRefused(400, "BUTTON_DATA_INVALID", () -> send(anna.id(), row(button("a", "я".repeat(33)))));
        assertRefused(
                400,
                "reply markup is too long",
                () -> send(anna.id(), row(Collections.nCopies(9, eight[0]).toArray(eight))));
        assertRefused(
                400,
                "reply markup is too long",
                () -> send(anna.id(), new InlineKeyboardMarkup(Collections.nCopies(13, new InlineKeyboardRow(eight)))));
        assertRefused(400, "Text buttons are unallowed", () -> send(anna.id(), row(new InlineKeyboardButton("a"))));
        assertRefused(
                400,
                "Wrong HTTP URL",
                () -> send(
                        anna.id(),
                        row(InlineKeyboardButton.builder()
                                .text("a")
                                .url("http://localhost:8080/app")
                                .build())));
    }

    @Test
    void miniAppAndContactButtonsWorkOnlyInPrivate() throws Exception {
        long group = withBot(telegram.group("Ops", anna)).id();
        InlineKeyboardMarkup app = row(InlineKeyboardButton.builder()
                .text("Open")
                .webApp(new WebAppInfo("https://duty.example"))
                .build());
        KeyboardButton share =
                KeyboardButton.builder().text("Share").requestContact(true).build();

        send(anna.id(), app);
        assertRefused(400, "BUTTON_TYPE_INVALID", () -> send(group, app));
        assertRefused(
                400,
                "private chats only",
                () -> send(
                        group,
                        ReplyKeyboardMarkup.builder()
                                .keyboardRow(new KeyboardRow(share))
                                .build()));
    }
}
