package dev.dutybot.app.settings;

import dev.dutybot.core.PublicAddress;
import dev.dutybot.web.http.Network;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How people reach the calendar and the API.
 *
 * @param rateLimit requests a minute for each caller; 0 for no limit
 */
public record WebSettings(
        Optional<PublicAddress> address,
        Optional<String> shortName,
        Duration initDataMaxAge,
        boolean loginWidget,
        int rateLimit,
        List<Network> trustedProxies) {
    static WebSettings from(Values values) {
        Optional<URI> base = values.url("MINI_APP_BASE_URL");
        if (base.filter(it -> it.getRawQuery() != null || it.getRawUserInfo() != null)
                .isPresent()) {
            throw new SettingsException("MINI_APP_BASE_URL may have a path, but no query or password.");
        }
        return new WebSettings(
                base.map(WebSettings::parseAddress),
                values.parsed(
                        "MINI_APP_SHORT_NAME",
                        "the Mini App's short name from @BotFather: Latin letters, digits or _",
                        text -> Optional.of(text).filter(it -> it.matches("\\w{1,64}"))),
                Duration.ofSeconds(values.number("INIT_DATA_MAX_AGE_SECONDS", 1, 999_999_999)
                        .orElse(86_400)),
                values.flag("LOGIN_WIDGET").orElse(false),
                values.number("RATE_LIMIT_PER_MINUTE", 0, 999_999_999).orElse(600),
                values.parsed(
                                "TRUSTED_PROXIES",
                                "a comma list of addresses or ranges such as 10.0.0.0/8",
                                WebSettings::networks)
                        .orElse(List.of()));
    }

    private static PublicAddress parseAddress(URI typed) {
        return new PublicAddress(
                typed.getScheme().toLowerCase(Locale.ROOT) + "://" + typed.getRawAuthority(),
                typed.getRawPath().replaceFirst("(/app)?/*$", ""));
    }

    private static Optional<List<Network>> networks(String text) {
        List<Optional<Network>> parsed = Stream.of(text.split("[,\\s]+", -1))
                .filter(it -> !it.isEmpty())
                .map(Network::parse)
                .toList();
        return parsed.contains(Optional.<Network>empty())
                ? Optional.empty()
                : Optional.of(parsed.stream().flatMap(Optional::stream).toList());
    }
}
