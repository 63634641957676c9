package dev.dutybot.telegram.billing;

import dev.dutybot.core.billing.Subscription;
import dev.dutybot.core.billing.Subscriptions;
import dev.dutybot.core.messaging.Outbox;
import dev.dutybot.telegram.api.ApiFailure;
import dev.dutybot.telegram.api.BotApi;
import dev.dutybot.telegram.api.Call;
import dev.dutybot.telegram.delivery.Courier;

/** Tells Telegram what the ledger now says of a subscription's renewals, so the order of such letters does not matter. */
public record RenewalCourier(BotApi api, Subscriptions subscriptions, PaymentNotes notes) implements Courier {
    public static final String KIND = "renewals";

    private static final System.Logger LOG = System.getLogger(RenewalCourier.class.getName());

    @Override
    public Receipt deliver(Outbox.Letter letter) {
        String id = Call.parse(letter.payload()).path("subscription").asText();
        Subscription told = subscriptions.find(id).orElseThrow();
        try {
            api.call(new Call(
                    "edituserstarsubscription",
                    StarsCashier.body()
                            .put("user_id", told.payer().value())
                            .put("telegram_payment_charge_id", id)
                            .put("is_canceled", told.stopped())));
        } catch (ApiFailure e) {
            if (!e.isFinal()) {
                throw e;
            }
            boolean alreadySo = e.mentions("SUBSCRIPTION_NOT_MODIFIED")
                    || (told.stopped() && e.mentions("SUBSCRIPTION_NOT_ACTIVE"));
            if (!alreadySo) {
                LOG.log(System.Logger.Level.WARNING, "Telegram would not change a subscription: " + e.getMessage());
                return () -> {
                    notes.renewalsUnchanged(told);
                    return true;
                };
            }
        }
        return () -> subscriptions.find(id).orElseThrow().stopped() == told.stopped();
    }
}
