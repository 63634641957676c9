package dev.dutybot.app.settings;

import java.util.Optional;

/** Where the web server listens. Port 0 takes any free port. */
public record HttpSettings(String host, int port) {
    static HttpSettings from(Values values) {
        return new HttpSettings(
                values.parsed("HTTP_HOST", "a host name or address such as 127.0.0.1", HttpSettings::parseHost)
                        .orElse("127.0.0.1"),
                values.number("HTTP_PORT", 0, 65_535).orElse(8080));
    }

    private static Optional<String> parseHost(String text) {
        boolean ipv6 = text.indexOf(':') != text.lastIndexOf(':') && text.matches("\\[?[\\p{XDigit}:.]+]?");
        return ipv6 || text.matches("[\\w.-]+") ? Optional.of(text) : Optional.empty();
    }
}
