package dev.dutybot.app.serving;

import dev.dutybot.app.wiring.BillingParts;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.billing.LapseWatcher;
import dev.dutybot.core.watch.Watcher;
import dev.dutybot.telegram.api.BotApi;
import dev.dutybot.telegram.billing.InvoiceCourier;
import dev.dutybot.telegram.billing.LedgerPages;
import dev.dutybot.telegram.billing.PaySupport;
import dev.dutybot.telegram.billing.PaymentNotes;
import dev.dutybot.telegram.billing.RefundCourier;
import dev.dutybot.telegram.billing.RenewalCourier;
import dev.dutybot.telegram.billing.SubscriptionCard;
import dev.dutybot.telegram.billing.Till;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.delivery.Courier;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Puts the paid plan together. With the plan off, only what deals with money already on its way is left. */
final class BillingWiring {
    private final Installation duty;
    private final BillingParts parts;
    private final PaymentNotes notes;

    BillingWiring(Installation duty, Voice voice) {
        this.duty = duty;
        parts = BillingParts.of(duty);
        notes = new PaymentNotes(
                voice.post(),
                voice.callers(),
                duty.team().access(),
                duty.storage().ofTeams().accounts(),
                duty.storage().ofTeams().teams());
    }

    static Function<Turn, List<Key>> teamRow(Installation duty) {
        return turn -> duty.settings().paid().isPresent() ? SubscriptionCard.row(turn) : List.of();
    }

    Feature feature() {
        return routes -> {
            new Till(parts.subscriptions(), parts.takings(), parts.refunds(), notes).addTo(routes);
            duty.settings().paid().ifPresent(paid -> {
                new SubscriptionCard(paid.plan(), parts.subscriptions(), notes).addTo(routes);
                new PaySupport(paid.plan(), paid.support(), paid.terms(), parts.subscriptions(), notes).addTo(routes);
                new LedgerPages(parts.refunds(), duty.team().access(), notes.post()).addTo(routes);
            });
        };
    }

    Map<String, Courier> couriers(BotApi api) {
        return Map.of(
                InvoiceCourier.KIND, new InvoiceCourier(api, notes.teams(), notes),
                RenewalCourier.KIND, new RenewalCourier(api, parts.subscriptions(), notes),
                RefundCourier.KIND, new RefundCourier(api, parts.refunds(), notes));
    }

    Watcher watcher() {
        return duty.settings()
                .paid()
                .<Watcher>map(paid -> new LapseWatcher(
                        duty.storage().ledger(), (team, admin) -> notes.lapsed(team, admin, paid.plan())))
                .orElse(scene -> {});
    }
}
