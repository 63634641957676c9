package dev.dutybot.app.settings;

import dev.dutybot.core.Tokens;
import java.net.URI;
import java.util.Optional;

/**
 * How the bot reaches Telegram.
 *
 * @param apiUrl has no final slash
 * @param webhookUrl present in webhook mode
 * @param webhookSecret unless set, made from the token, so that every instance has the same
 * @param pinNotify whether a handover's pin rings
 */
public record TelegramSettings(
        Optional<String> token,
        URI apiUrl,
        Optional<URI> webhookUrl,
        Optional<String> webhookSecret,
        boolean pinNotify) {

    static TelegramSettings from(Values values) {
        URI apiUrl = values.url("TELEGRAM_API_URL").orElse(URI.create("https://api.telegram.org"));
        if (apiUrl.getRawQuery() != null) {
            throw new SettingsException("TELEGRAM_API_URL may have a path, but no query.");
        }
        Optional<String> token =
                values.secret("BOT_TOKEN", "\\d{1,18}:[\\w-]+", "the token from @BotFather: digits, a colon and a key");
        Optional<URI> webhookUrl = values.url("WEBHOOK_URL");
        return new TelegramSettings(
                token,
                URI.create(apiUrl.toString().replaceFirst("/+$", "")),
                webhookUrl,
                values.secret("WEBHOOK_SECRET", "[\\w-]{1,256}", "at most 256 Latin letters, digits, _ or -")
                        .or(() -> webhookUrl.flatMap(url -> token).map(it -> Tokens.hash("webhook secret " + it))),
                values.flag("DUTY_PIN_NOTIFY").orElse(true));
    }

    @Override
    public String toString() {
        return "TelegramSettings[" + apiUrl.getHost() + "]";
    }
}
