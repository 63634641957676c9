package dev.dutybot.app.logging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Masks the given secrets, anything shaped like a bot token, and passwords in URLs. */
final class Secrets {
    private static final String MASK = "***";
    private static final Pattern BOT_TOKEN = Pattern.compile("(?<!\\d)\\d{5,}+(?::|%3[Aa])[\\w-]{30,}");
    private static final Pattern URL_PASSWORD = Pattern.compile("(://[^\\s:/@]*+:)\\S*@");
    private static final Pattern QUERY_PASSWORD = Pattern.compile("(?i)(password=)[^\\s&]+");

    private final List<String> known;

    Secrets(Collection<String> secrets) {
        // Longest first, or a secret inside another would leave the rest of that one showing.
        known = secrets.stream()
                .filter(secret -> !secret.isBlank())
                .flatMap(secret -> Stream.of(secret, URLEncoder.encode(secret, UTF_8)))
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    String mask(String text) {
        String masked = text;
        for (String secret : known) {
            masked = masked.replace(secret, MASK);
        }
        masked = BOT_TOKEN.matcher(masked).replaceAll(MASK);
        masked = URL_PASSWORD.matcher(masked).replaceAll("$1" + MASK + "@");
        return QUERY_PASSWORD.matcher(masked).replaceAll("$1" + MASK);
    }
}
