package dev.dutybot.app.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A call's arguments. As in Telegram, each is text, however it was sent, and an object is text that holds JSON. */
final class Parameters {
    private static final Pattern BOUNDARY = Pattern.compile("boundary=\"?([^\";]+)");
    private static final Pattern NAME = Pattern.compile("[; ]name=(?:\"([^\"]*)\"|([^;\\s]+))");
    private static final Pattern FILE_NAME = Pattern.compile("[; ]filename=(?:\"([^\"]*)\"|([^;\\s]+))");

    private final Map<String, String> values = new HashMap<>();
    private final Map<String, Attachment> uploads = new HashMap<>();

    static Parameters read(String query, String contentType, byte[] body) {
        Parameters call = new Parameters();
        call.readForm(query);
        String type = contentType.toLowerCase(Locale.ROOT);
        if (type.startsWith("multipart/form-data")) {
            call.readParts(contentType, body);
        } else if (type.startsWith("application/json") && body.length > 0) {
            call.readJson(new String(body, UTF_8));
        } else if (type.startsWith("application/x-www-form-urlencoded")) {
            call.readForm(new String(body, UTF_8));
        }
        return call;
    }

    boolean has(String name) {
        return !text(name).isEmpty();
    }

    String text(String name) {
        return values.getOrDefault(name, "");
    }

    String required(String name) {
        if (!has(name)) {
            throw ApiError.badRequest(name + " is empty");
        }
        return text(name);
    }

    boolean flag(String name) {
        return Set.of("true", "yes", "1").contains(text(name).toLowerCase(Locale.ROOT));
    }

    long number(String name, long otherwise) {
        return text(name).matches("-?\\d{1,18}") ? Long.parseLong(text(name)) : otherwise;
    }

    /** A message or topic id, or 0. */
    int id(String name) {
        return Math.clamp(number(name, 0), 0, Integer.MAX_VALUE);
    }

    long chatId() {
        if (!has("chat_id")) {
            throw ApiError.badRequest("chat_id is empty");
        }
        return number("chat_id", 0);
    }

    JsonNode json(String name) {
        if (!has(name)) {
            return MissingNode.getInstance();
        }
        return Json.parse(text(name)).orElseThrow(() -> ApiError.badRequest("can't parse " + name + " JSON object"));
    }

    /** The file sent in this field, or in the part that the field names with {@code attach://}. */
    Optional<Attachment> upload(String name) {
        String part = text(name).startsWith("attach://") ? text(name).substring("attach://".length()) : name;
        return Optional.ofNullable(uploads.get(part));
    }

    private void readJson(String body) {
        JsonNode object = Json.parse(body)
                .filter(JsonNode::isObject)
                .orElseThrow(() -> ApiError.badRequest("can't parse JSON object"));
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            JsonNode value = field.getValue();
            if (!value.isNull()) {
                values.put(field.getKey(), value.isTextual() ? value.asText() : value.toString());
            }
        }
    }

    private void readForm(String form) {
        for (String pair : form.split("&", -1)) {
            String[] sides = pair.split("=", 2);
            try {
                values.put(
                        URLDecoder.decode(sides[0], UTF_8), sides.length > 1 ? URLDecoder.decode(sides[1], UTF_8) : "");
            } catch (IllegalArgumentException e) {
                throw ApiError.badRequest("wrong URL encoding");
            }
        }
    }

    private void readParts(String contentType, byte[] body) {
        Matcher boundary = BOUNDARY.matcher(contentType);
        if (!boundary.find()) {
            throw ApiError.badRequest("boundary not found");
        }
        // Latin-1 maps each byte to one character and back, so files pass through unharmed.
        String whole = "\r\n" + new String(body, StandardCharsets.ISO_8859_1);
        for (String part : whole.split(Pattern.quote("\r\n--" + boundary.group(1)), -1)) {
            int gap = part.indexOf("\r\n\r\n");
            if (gap < 0) {
                continue;
            }
            String headers = new String(part.substring(0, gap).getBytes(StandardCharsets.ISO_8859_1), UTF_8);
            byte[] content = part.substring(gap + 4).getBytes(StandardCharsets.ISO_8859_1);
            String name = find(NAME, headers).orElseThrow(() -> ApiError.badRequest("a part has no name"));
            find(FILE_NAME, headers)
                    .ifPresentOrElse(
                            file -> uploads.put(name, new Attachment(name, file, content)),
                            () -> values.put(name, new String(content, UTF_8)));
        }
    }

    private static Optional<String> find(Pattern attribute, String headers) {
        return attribute.matcher(headers).results().findFirst().map(found -> found.group(found.start(1) < 0 ? 2 : 1));
    }
}
