package dev.dutybot.app.simulator;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.Locale;
import java.util.regex.Pattern;

/** A text after its markup was read: as plain text, as HTML that is safe in a page, and as Telegram's entities. */
record RichText(String plain, String html, ArrayNode entities) {
    private static final int MAX_TEXT_LENGTH = 4096;
    private static final int MAX_CAPTION_LENGTH = 1024;
    private static final Pattern COMMAND_OR_MENTION =
            Pattern.compile("(?<!\\S)(?:/\\w{1,64}(?:@\\w{3,32})?|@\\w{4,32})(?![\\w/])");

    static RichText plain(String text) {
        return new RichText(text, escape(text), Json.array());
    }

    /** What a person typed, with the commands and mentions that a client marks. */
    static RichText typed(String text) {
        RichText typed = plain(text.strip());
        COMMAND_OR_MENTION
                .matcher(typed.plain)
                .results()
                .forEach(found -> typed.entities
                        .addObject()
                        .put("type", found.group().startsWith("/") ? "bot_command" : "mention")
                        .put("offset", found.start())
                        .put("length", found.group().length()));
        return typed;
    }

    static RichText textOf(Parameters call) {
        RichText text = read(call, "text");
        if (text.plain.isEmpty()) {
            throw ApiError.badRequest("message text is empty");
        }
        if (length(text.plain) > MAX_TEXT_LENGTH) {
            throw ApiError.badRequest("message is too long");
        }
        return text;
    }

    static RichText captionOf(Parameters call) {
        RichText caption = read(call, "caption");
        if (length(caption.plain) > MAX_CAPTION_LENGTH) {
            throw ApiError.badRequest("message caption is too long");
        }
        return caption;
    }

    static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    boolean looksLike(RichText other) {
        return plain.equals(other.plain) && entities.equals(other.entities);
    }

    boolean isCommand() {
        return plain.startsWith("/") && entities.path(0).path("offset").asInt(-1) == 0;
    }

    private static RichText read(Parameters call, String field) {
        return switch (call.text("parse_mode").toLowerCase(Locale.ROOT)) {
            case "" -> plain(call.text(field).strip());
            case "html" -> HtmlParser.parse(call.text(field));
            default -> throw ApiError.badRequest("unsupported parse_mode");
        };
    }
}
