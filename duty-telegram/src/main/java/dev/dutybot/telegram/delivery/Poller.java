package dev.dutybot.telegram.delivery;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dutybot.telegram.api.ApiFailure;
import dev.dutybot.telegram.api.BotApi;
import dev.dutybot.telegram.api.Call;
import dev.dutybot.telegram.chat.Incoming;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.telegram.telegrambots.meta.api.methods.updates.DeleteWebhook;
import org.telegram.telegrambots.meta.api.methods.updates.GetUpdates;

/** Long polling. An update is confirmed by the next poll, which is made only after it has been stored. */
final class Poller implements AutoCloseable {
    private final BotApi api;
    private final Arrivals arrivals;
    private final Loop loop = new Loop("Polling Telegram", this::poll);
    private boolean webhookRemoved;
    private @Nullable Long offset;

    Poller(BotApi api, Arrivals arrivals) {
        this.api = api;
        this.arrivals = arrivals;
        loop.start();
    }

    private Duration poll() {
        if (!webhookRemoved) {
            api.call(DeleteWebhook.builder().dropPendingUpdates(false).build());
            webhookRemoved = true;
        }
        Call poll = Call.of(GetUpdates.builder()
                .allowedUpdates(Incoming.KINDS)
                .timeout((int) BotApi.POLL.toSeconds())
                .build());
        if (offset != null) {
            poll.body().put("offset", offset);
        }
        JsonNode updates;
        try {
            updates = api.call(poll);
        } catch (ApiFailure e) {
            webhookRemoved = e.kind() != ApiFailure.Kind.CONFLICT;
            offset = null;
            throw e;
        }
        arrivals.store(updates);
        // The offset is dropped once it has done its job: after a quiet week the next id may be lower.
        offset = updates.isEmpty()
                ? null
                : updates.path(updates.size() - 1).path("update_id").asLong() + 1;
        return Duration.ZERO;
    }

    @Override
    public void close() {
        loop.close(api::cancelPoll);
    }
}
