package dev.dutybot.app.settings;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Settings by name, read as types. An empty value is an unset one. */
final class Values {
    /** Anything longer, or with a colon or an at sign, may be a secret pasted on the wrong line. */
    private static final Pattern SAFE_TO_QUOTE = Pattern.compile("[\\p{L}\\d_/+., -]{1,24}");

    private final Map<String, String> values;

    Values(Map<String, String> values) {
        this.values = values;
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(values.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }

    <T> Optional<T> parsed(String name, String expected, Function<String, Optional<T>> parser) {
        return text(name)
                .map(text -> parser.apply(text)
                        .orElseThrow(() -> wrong(
                                name,
                                SAFE_TO_QUOTE.matcher(text).matches()
                                        ? expected + ", not \"" + text + "\""
                                        : expected)));
    }

    Optional<String> secret(String name, String shape, String expected) {
        Optional<String> secret = text(name);
        if (secret.isPresent() && !secret.get().matches(shape)) {
            throw wrong(name, expected);
        }
        return secret;
    }

    Optional<Integer> number(String name, int least, int most) {
        return parsed(
                name,
                "a number from " + least + " to " + most,
                text -> Optional.of(text)
                        .filter(digits -> digits.matches("\\d{1,9}"))
                        .map(Integer::valueOf)
                        .filter(number -> number >= least && number <= most));
    }

    Optional<Boolean> flag(String name) {
        return parsed(name, "true or false", text -> switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> Optional.of(true);
            case "false", "no", "off", "0" -> Optional.of(false);
            default -> Optional.empty();
        });
    }

    Optional<URI> url(String name) {
        return parsed(name, "an address that starts with https:// or http://", Values::parseUrl);
    }

    static Optional<URI> parseUrl(String text) {
        try {
            URI url = new URI(text);
            boolean web = "https".equalsIgnoreCase(url.getScheme()) || "http".equalsIgnoreCase(url.getScheme());
            return web && url.getHost() != null && url.getPort() <= 65_535 && url.getRawFragment() == null
                    ? Optional.of(url)
                    : Optional.empty();
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    private static SettingsException wrong(String name, String expected) {
        return new SettingsException(name + " must be " + expected + ".");
    }
}
