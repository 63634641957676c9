package dev.dutybot.app.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Telegram's HTML parse mode: a few tags, properly nested, and four named character references. */
final class HtmlParser {
    private static final Pattern REFERENCE =
            Pattern.compile("&(?:(lt|gt|amp|quot)(?![a-zA-Z])|#(\\d{1,7})|#x(\\p{XDigit}{1,6}));?");
    private static final Pattern TAG_NAME = Pattern.compile("</?([^\\s>]*)");
    private static final Pattern ATTRIBUTE =
            Pattern.compile("\\s+([\\w-]+)(?:\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|([a-zA-Z0-9.-]+)))?");
    private static final Pattern TAG_END = Pattern.compile("\\s*>");
    private static final Pattern LINK = Pattern.compile("(?i)(https?|tg)://\\S+");

    /** An open tag. One with an empty {@code type} formats nothing, as with a link to a bad address. */
    private record Tag(String name, String type, String element, String url, int start) {}

    private final String source;
    private final StringBuilder plain = new StringBuilder();
    private final StringBuilder html = new StringBuilder();
    private final Deque<Tag> open = new ArrayDeque<>();
    private final List<Map.Entry<Tag, Integer>> ends = new ArrayList<>();
    private int position;

    private HtmlParser(String source) {
        this.source = source;
    }

    static RichText parse(String source) {
        return new HtmlParser(source).read();
    }

    private RichText read() {
        while (position < source.length()) {
            if (source.startsWith("</", position)) {
                endTag();
            } else if (source.charAt(position) == '<') {
                startTag();
            } else {
                int next = source.indexOf('<', position);
                int end = next < 0 ? source.length() : next;
                String text = decode(source.substring(position, end));
                text = plain.isEmpty() ? text.stripLeading() : text;
                plain.append(text);
                html.append(RichText.escape(text));
                position = end;
            }
        }
        if (!open.isEmpty()) {
            throw error("Can't find end tag corresponding to start tag \""
                    + open.getFirst().name() + "\"");
        }
        String text = plain.toString().stripTrailing();
        return new RichText(text, html.toString().strip(), entities(text.length()));
    }

    private void startTag() {
        String where = byteOffset();
        String name = tagName();
        String element = switch (name) {
            case "b", "strong" -> "b";
            case "i", "em" -> "i";
            case "u", "ins" -> "u";
            case "s", "strike", "del" -> "s";
            case "a", "code", "pre", "blockquote" -> name;
            case "span", "tg-spoiler" -> "tg-spoiler";
            case "tg-emoji", "tg-time" -> "span";
            default -> throw error("Unsupported start tag \"" + name + "\"" + where);
        };
        Map<String, String> attributes = attributes();
        if (next(TAG_END) == null) {
            throw error("Unclosed start tag" + where);
        }
        if (name.equals("span") && !"tg-spoiler".equals(attributes.get("class"))) {
            throw error("Tag \"span\" must have class \"tg-spoiler\"" + where);
        }
        String href = attributes.getOrDefault("href", "");
        String url = name.equals("a") && LINK.matcher(href).matches() ? href : "";
        String type = switch (element) {
            case "b" -> "bold";
            case "i" -> "italic";
            case "u" -> "underline";
            case "s" -> "strikethrough";
            case "tg-spoiler" -> "spoiler";
            case "a" -> url.isEmpty() ? "" : "text_link";
            case "span" -> "";
            default -> element;
        };
        open.push(new Tag(name, type, element, url, plain.length()));
        if (!type.isEmpty()) {
            html.append('<').append(element).append(url.isEmpty() ? ">" : " href=\"" + RichText.escape(url) + "\">");
        }
    }

    private void endTag() {
        String where = byteOffset();
        Tag tag = open.poll();
        if (tag == null) {
            throw error("Unexpected end tag" + where);
        }
        String name = tagName();
        if (next(TAG_END) == null) {
            throw error("Unclosed end tag" + where);
        }
        if (!name.isEmpty() && !name.equals(tag.name())) {
            throw error(String.format(
                    Locale.ROOT, "Unmatched end tag%s, expected \"</%s>\", found \"</%s>\"", where, tag.name(), name));
        }
        if (!tag.type().isEmpty()) {
            html.append("</").append(tag.element()).append('>');
            ends.add(Map.entry(tag, plain.length()));
        }
    }

    private String tagName() {
        return requireNonNull(next(TAG_NAME)).group(1).toLowerCase(Locale.ROOT);
    }

    private Map<String, String> attributes() {
        Map<String, String> attributes = new HashMap<>();
        for (Matcher found = next(ATTRIBUTE); found != null; found = next(ATTRIBUTE)) {
            String value = Stream.of(found.group(2), found.group(3), found.group(4))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("");
            attributes.put(found.group(1), decode(value));
        }
        return attributes;
    }

    private ArrayNode entities(int textLength) {
        ArrayNode entities = Json.array();
        ends.sort(Comparator.comparingInt(end -> end.getKey().start()));
        for (Map.Entry<Tag, Integer> end : ends) {
            Tag tag = end.getKey();
            int length = Math.min(end.getValue(), textLength) - tag.start();
            if (length > 0) {
                ObjectNode entity = entities.addObject()
                        .put("type", tag.type())
                        .put("offset", tag.start())
                        .put("length", length);
                if (!tag.url().isEmpty()) {
                    entity.put("url", tag.url());
                }
            }
        }
        return entities;
    }

    private @Nullable Matcher next(Pattern pattern) {
        Matcher matcher = pattern.matcher(source).region(position, source.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher;
    }

    private String byteOffset() {
        return " at byte offset " + source.substring(0, position).getBytes(UTF_8).length;
    }

    /** A reference that Telegram does not know, even a common one, stays as it was written. */
    private static String decode(String text) {
        return REFERENCE.matcher(text).replaceAll(found -> {
            int code = switch (requireNonNullElse(found.group(1), "")) {
                case "lt" -> '<';
                case "gt" -> '>';
                case "amp" -> '&';
                case "quot" -> '"';
                default ->
                    found.group(2) != null ? Integer.parseInt(found.group(2)) : Integer.parseInt(found.group(3), 16);
            };
            return Matcher.quoteReplacement(
                    code > 0 && Character.isValidCodePoint(code) ? Character.toString(code) : found.group());
        });
    }

    private static ApiError error(String reason) {
        return ApiError.badRequest("can't parse entities: " + reason);
    }
}
