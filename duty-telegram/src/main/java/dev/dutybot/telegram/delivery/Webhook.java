package dev.dutybot.telegram.delivery;

import dev.dutybot.telegram.api.BotApi;
import dev.dutybot.telegram.api.Call;
import dev.dutybot.telegram.chat.Incoming;
import java.net.URI;
import java.time.Duration;
import java.util.function.Supplier;

/** Where Telegram is to post updates, and the secret that it shows there. */
public record Webhook(URI url, String secret) {
    private static final Duration RENEWAL = Duration.ofHours(1);

    /** Tells Telegram until it has listened, and again from time to time. Updates that are waiting there are kept. */
    public Supplier<Delivery.Receiver> through(BotApi api) {
        return () -> {
            Loop loop = new Loop("Registering the webhook", () -> {
                // The library's SetWebhook is a multipart upload, for the sake of certificates.
                Call call = Call.stored("setwebhook", "{}");
                call.body()
                        .put("url", url.toString())
                        .put("secret_token", secret)
                        .put("drop_pending_updates", false);
                Incoming.KINDS.forEach(call.body().putArray("allowed_updates")::add);
                api.call(call);
                return RENEWAL;
            });
            loop.start();
            return loop::close;
        };
    }

    @Override
    public String toString() {
        return "Webhook[" + url.getHost() + "]";
    }
}
