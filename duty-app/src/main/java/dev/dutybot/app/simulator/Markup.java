package dev.dutybot.app.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A message's {@code reply_markup}, checked against Telegram's rules for buttons. */
record Markup(JsonNode json, List<List<Button>> inline, List<List<Button>> keyboard) {
    static final Markup NONE = new Markup(MissingNode.getInstance(), List.of(), List.of());

    private static final int MAX_BUTTONS = 100;
    private static final int MAX_BUTTONS_IN_ROW = 8;
    private static final int MAX_CALLBACK_BYTES = 64;
    private static final int MAX_COPIED_LENGTH = 256;

    /** Telegram wants a dot in the host, so it refuses {@code localhost}. */
    private static final Pattern LINK = Pattern.compile("(?i)tg://\\S+|https?://[^\\s/?#]+\\.[^\\s/?#]+(?:[/?#]\\S*)?");

    private static final Pattern START_PARAMETER = Pattern.compile("^https://t\\.me/[^?]+\\?start=([^&]*)");

    static Markup read(JsonNode json, boolean privateChat) {
        return new Markup(
                json,
                rows(json.path("inline_keyboard"), button -> inlineButton(button, privateChat)),
                rows(json.path("keyboard"), button -> keyboardButton(button, privateChat)));
    }

    boolean replacesKeyboard() {
        return !keyboard.isEmpty() || json.path("remove_keyboard").asBoolean();
    }

    /** Only a message with inline buttons, or with no markup, can be edited. */
    boolean editable() {
        return !replacesKeyboard() && !json.path("force_reply").asBoolean();
    }

    static Button webApp(JsonNode button) {
        String url = button.path("web_app").path("url").asText();
        if (!url.startsWith("https://")) {
            throw ApiError.badRequest("button Web App URL '" + url + "' is invalid: Only HTTPS links are allowed");
        }
        return new Button(label(button), Button.Action.WEB_APP, url);
    }

    private static List<List<Button>> rows(JsonNode json, Function<JsonNode, Button> reader) {
        if (!json.isMissingNode() && !(json.isArray() && json.valueStream().allMatch(JsonNode::isArray))) {
            throw ApiError.badRequest("a keyboard must be an Array of Arrays");
        }
        List<List<Button>> rows = json.valueStream()
                .filter(row -> !row.isEmpty())
                .map(row -> row.valueStream().map(reader).toList())
                .toList();
        if (rows.stream().mapToInt(List::size).sum() > MAX_BUTTONS
                || rows.stream().anyMatch(row -> row.size() > MAX_BUTTONS_IN_ROW)) {
            throw ApiError.badRequest("reply markup is too long");
        }
        return rows;
    }

    private static Button inlineButton(JsonNode button, boolean privateChat) {
        String label = label(button);
        if (Stream.of("url", "callback_data", "web_app", "copy_text")
                        .filter(button::hasNonNull)
                        .count()
                > 1) {
            throw ApiError.badRequest("BUTTON_TYPE_INVALID");
        }
        if (button.hasNonNull("callback_data")) {
            String data = button.path("callback_data").asText();
            if (data.isEmpty() || data.getBytes(UTF_8).length > MAX_CALLBACK_BYTES) {
                throw ApiError.badRequest("BUTTON_DATA_INVALID");
            }
            return new Button(label, Button.Action.CALLBACK, data);
        }
        if (button.hasNonNull("url")) {
            return new Button(label, Button.Action.URL, link(button.path("url").asText()));
        }
        if (button.hasNonNull("web_app")) {
            if (!privateChat) {
                throw ApiError.badRequest("BUTTON_TYPE_INVALID");
            }
            return webApp(button);
        }
        if (button.hasNonNull("copy_text")) {
            String text = button.path("copy_text").path("text").asText();
            if (text.isEmpty() || RichText.length(text) > MAX_COPIED_LENGTH) {
                throw ApiError.badRequest("BUTTON_COPY_TEXT_INVALID");
            }
            return new Button(label, Button.Action.COPY_TEXT, text);
        }
        throw ApiError.badRequest(
                "can't parse inline keyboard button: Text buttons are unallowed in the inline keyboard");
    }

    private static Button keyboardButton(JsonNode button, boolean privateChat) {
        String label = label(button);
        boolean contact = button.path("request_contact").asBoolean();
        if (!contact && !button.hasNonNull("web_app")) {
            return new Button(label, Button.Action.SEND_TEXT, label);
        }
        if (!privateChat) {
            throw ApiError.badRequest(
                    contact ? "phone number can be requested in private chats only" : "BUTTON_TYPE_INVALID");
        }
        return contact ? new Button(label, Button.Action.REQUEST_CONTACT, "") : webApp(button);
    }

    private static String label(JsonNode button) {
        String label =
                button.isTextual() ? button.asText() : button.path("text").asText("");
        if (label.isBlank()) {
            throw ApiError.badRequest("can't parse keyboard button: Field \"text\" must be non-empty");
        }
        return label;
    }

    private static String link(String url) {
        Matcher start = START_PARAMETER.matcher(url);
        if (!LINK.matcher(url).matches() || (start.find() && !SimulatedUser.isStartParameter(start.group(1)))) {
            throw ApiError.badRequest("inline keyboard button URL '" + url + "' is invalid: Wrong HTTP URL");
        }
        return url;
    }
}
