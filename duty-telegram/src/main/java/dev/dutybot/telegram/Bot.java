package dev.dutybot.telegram;

import dev.dutybot.core.Transactions;
import dev.dutybot.core.messaging.BotMeters;
import dev.dutybot.core.messaging.Buttons;
import dev.dutybot.core.messaging.DeliveryErrors;
import dev.dutybot.core.messaging.Dialogues;
import dev.dutybot.core.messaging.Inbox;
import dev.dutybot.core.messaging.Leadership;
import dev.dutybot.core.messaging.Outbox;
import dev.dutybot.telegram.api.BotApi;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.chat.Router;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.delivery.Arrivals;
import dev.dutybot.telegram.delivery.CallCourier;
import dev.dutybot.telegram.delivery.ChatFates;
import dev.dutybot.telegram.delivery.Courier;
import dev.dutybot.telegram.delivery.Delivery;
import dev.dutybot.telegram.delivery.InboxWorker;
import dev.dutybot.telegram.delivery.Sender;
import dev.dutybot.telegram.delivery.Webhook;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A running bot. */
public final class Bot implements AutoCloseable {
    private final BotApi api;
    private final Delivery delivery;

    /** The stores that carry conversations, and what measures them. */
    public record Stores(
            Transactions transactions,
            Inbox inbox,
            Outbox outbox,
            DeliveryErrors errors,
            Dialogues dialogues,
            Buttons buttons,
            Leadership leadership,
            BotMeters meters) {}

    /** What it answers to, who carries the letters that are not plain calls, and who hears of moved and lost chats. */
    public record Abilities(List<Feature> features, Map<String, Courier> couriers, ChatFates fates) {}

    public Bot(
            BotApi api,
            Stores stores,
            Callers callers,
            Post post,
            Abilities abilities,
            Optional<Webhook> webhook,
            Clock clock) {
        this.api = api;
        Routes routes = new Routes();
        abilities.features().forEach(feature -> feature.addTo(routes));
        abilities.features().forEach(feature -> feature.start(routes));
        Router router = new Router(routes, callers, post, stores.dialogues(), stores.buttons(), stores.transactions());
        Courier calls = new CallCourier(api);
        delivery = new Delivery(
                stores.leadership(),
                webhook.map(it -> it.through(api))
                        .orElseGet(() -> Delivery.polling(api, new Arrivals(api.botId(), stores.inbox(), clock))),
                new InboxWorker(api, stores.inbox(), router, stores.transactions(), stores.meters(), clock),
                new Sender(
                        stores.outbox(),
                        kind -> abilities.couriers().getOrDefault(kind, calls),
                        abilities.fates(),
                        stores.errors(),
                        stores.transactions(),
                        stores.meters(),
                        clock));
    }

    public Optional<String> username() {
        return api.knownUsername();
    }

    @Override
    public void close() {
        delivery.close();
        api.close();
    }
}
