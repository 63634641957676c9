package dev.dutybot.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.core.roster.Days;
import java.net.URLDecoder;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A request's parameters, read as types. A wrong one is a 400 that names it, and an empty one is left out. */
public final class Query {
    private final String raw;
    private final Map<String, List<String>> values = new LinkedHashMap<>();

    Query(String raw) {
        this.raw = raw;
        for (String pair : raw.split("&", -1)) {
            if (!pair.isEmpty()) {
                String[] parts = pair.split("=", 2);
                String name = decode(parts[0], parts[0]);
                values.computeIfAbsent(name, key -> new ArrayList<>())
                        .add(parts.length == 1 ? "" : decode(name, parts[1]));
            }
        }
    }

    /** As it was sent. */
    public String raw() {
        return raw;
    }

    /** All but {@code team}, which the frame has read. */
    public List<String> names() {
        return values.keySet().stream().filter(name -> !name.equals("team")).toList();
    }

    /** For a route where a misspelt parameter would do harm. */
    public void allowOnly(String... allowed) {
        for (String name : names()) {
            if (!List.of(allowed).contains(name)) {
                throw HttpFailure.badParameter(name, "is not a parameter of this route");
            }
        }
    }

    public List<String> all(String name) {
        return values.getOrDefault(name, List.of()).stream()
                .filter(it -> !it.isEmpty())
                .toList();
    }

    public Optional<String> text(String name) {
        List<String> all = values.getOrDefault(name, List.of());
        if (all.size() > 1) {
            throw HttpFailure.badParameter(name, "is given more than once");
        }
        return all.isEmpty() || all.getFirst().isEmpty() ? Optional.empty() : Optional.of(all.getFirst());
    }

    /** A bare name is true, so that {@code ?dry_run} never changes anything. */
    public boolean flag(String name) {
        return switch (text(name)
                .orElse(values.containsKey(name) ? "true" : "false")
                .toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw HttpFailure.badParameter(name, "must be true or false");
        };
    }

    public Optional<Long> number(String name, long least, long most) {
        String expected = "a whole number from " + least + (most == Long.MAX_VALUE ? " up" : " to " + most);
        return text(name).map(text -> {
            long number = parse(name, text, expected, Long::valueOf);
            if (number < least || number > most) {
                throw HttpFailure.badParameter(name, "must be " + expected);
            }
            return number;
        });
    }

    /** An offset's plus arrives as a space unless the sender escaped it. */
    public Optional<Instant> instant(String name) {
        return text(name)
                .map(text -> parse(
                        name, text.replace(' ', '+'), "an instant such as 2025-02-03T06:00:00Z", OffsetDateTime::parse))
                .map(OffsetDateTime::toInstant);
    }

    /** From {@code from} to {@code to}, both required and both included. */
    public Days days() {
        LocalDate from = date("from");
        LocalDate to = date("to");
        return HttpFailure.blaming("to", () -> Days.asked(from, to));
    }

    private LocalDate date(String name) {
        LocalDate day = parse(name, text(name).orElse(""), "a date such as 2025-02-03", LocalDate::parse);
        return HttpFailure.blaming(name, () -> Days.asked(day, day).first());
    }

    static <T> T parse(String name, String text, String expected, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw HttpFailure.badParameter(name, "must be " + expected);
        }
    }

    private static String decode(String name, String text) {
        String decoded = parse(name, text, "percent-encoded UTF-8", it -> URLDecoder.decode(it, UTF_8));
        if (decoded.indexOf('\0') >= 0) {
            throw HttpFailure.badParameter(name, "must not hold a NUL");
        }
        return decoded;
    }
}
