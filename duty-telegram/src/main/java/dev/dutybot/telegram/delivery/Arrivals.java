package dev.dutybot.telegram.delivery;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dutybot.core.messaging.Inbox;
import dev.dutybot.core.messaging.UpdateSink;
import dev.dutybot.telegram.api.Call;
import dev.dutybot.telegram.chat.Incoming;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;

/** Stores raw updates, from a poll or a webhook. */
public final class Arrivals implements UpdateSink {
    private final long bot;
    private final Inbox inbox;
    private final Clock clock;

    public Arrivals(long bot, Inbox inbox, Clock clock) {
        this.bot = bot;
        this.inbox = inbox;
        this.clock = clock;
    }

    @Override
    public boolean receive(String json) {
        JsonNode update = Call.parse(json);
        store(List.of(update));
        return update.path("update_id").isIntegralNumber();
    }

    public void store(Iterable<JsonNode> updates) {
        List<Inbox.Update> rows = new ArrayList<>();
        for (JsonNode update : updates) {
            if (update.path("update_id").isIntegralNumber()) {
                Incoming incoming = new Incoming(update);
                // A payment is retried without end, so it must not hold up its payer's chat.
                rows.add(new Inbox.Update(
                        update.path("update_id").asLong(),
                        incoming.isPayment()
                                ? Inbox.NO_CHAT
                                : incoming.address().chat(),
                        incoming.isCheckout(),
                        update.toString()));
            }
        }
        inbox.store(bot, rows, clock.instant());
    }
}
