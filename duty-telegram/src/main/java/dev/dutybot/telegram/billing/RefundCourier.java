package dev.dutybot.telegram.billing;

import dev.dutybot.core.billing.Refunds;
import dev.dutybot.core.messaging.Outbox;
import dev.dutybot.telegram.api.ApiFailure;
import dev.dutybot.telegram.api.BotApi;
import dev.dutybot.telegram.api.Call;
import dev.dutybot.telegram.delivery.Courier;

/** Asks Telegram for a refund. A repeat is refused as already refunded, which counts as done. */
public record RefundCourier(BotApi api, Refunds refunds, PaymentNotes notes) implements Courier {
    public static final String KIND = "refund";

    private static final System.Logger LOG = System.getLogger(RefundCourier.class.getName());

    @Override
    public Receipt deliver(Outbox.Letter letter) {
        Call call = Call.stored("refundstarpayment", letter.payload());
        String charge = call.body().path("telegram_payment_charge_id").asText();
        try {
            api.call(call);
        } catch (ApiFailure e) {
            if (!e.isFinal()) {
                throw e;
            }
            if (!e.mentions("CHARGE_ALREADY_REFUNDED")) {
                String reason = String.valueOf(e.getMessage());
                LOG.log(System.Logger.Level.WARNING, "Telegram would not refund a payment: " + reason);
                return () -> {
                    refunds.failed(charge).ifPresent(payment -> notes.refundFailed(payment, reason));
                    return true;
                };
            }
        }
        return () -> {
            refunds.done(charge).ifPresent(notes::refunded);
            return true;
        };
    }
}
