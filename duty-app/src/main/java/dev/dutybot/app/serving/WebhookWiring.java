package dev.dutybot.app.serving;

import dev.dutybot.app.settings.TelegramSettings;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.telegram.api.BotApi;
import dev.dutybot.telegram.delivery.Arrivals;
import dev.dutybot.telegram.delivery.Webhook;
import dev.dutybot.web.WebhookRoute;
import java.util.Optional;

/** The two ends of webhook mode. Both are empty in polling mode. */
final class WebhookWiring {
    private WebhookWiring() {}

    /** Every instance takes updates, whether it leads or not. */
    static Optional<WebhookRoute> route(Installation duty, TelegramSettings settings) {
        return settings.token()
                .flatMap(token -> address(settings)
                        .map(webhook -> new WebhookRoute(
                                webhook.secret(),
                                new Arrivals(
                                        BotApi.botId(token),
                                        duty.storage().ofMessaging().inbox(),
                                        duty.clock()))));
    }

    static Optional<Webhook> address(TelegramSettings settings) {
        return settings.webhookUrl()
                .flatMap(url -> settings.webhookSecret().map(secret -> new Webhook(WebhookRoute.under(url), secret)));
    }
}
