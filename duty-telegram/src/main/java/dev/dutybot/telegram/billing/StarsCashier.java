package dev.dutybot.telegram.billing;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.core.billing.Cashier;
import dev.dutybot.core.billing.Order;
import dev.dutybot.core.billing.Payment;
import dev.dutybot.core.billing.Price;
import dev.dutybot.core.messaging.Outbox;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** Queues requests about Stars in the outbox. Those about money have no chat, so no stuck chat holds them up. */
public record StarsCashier(Outbox outbox, Clock clock) implements Cashier {
    public static final String CURRENCY = "XTR";

    /** The most that Telegram lets a subscription cost. */
    public static final int HIGHEST_PRICE = 10_000;

    @Override
    public void invoice(Order order, Price price) {
        queue(
                order.payer().value(),
                InvoiceCourier.KIND,
                body().put("order", order.reference()).put("amount", price.amount()));
    }

    @Override
    public void updateRenewals(String subscription) {
        queue(null, RenewalCourier.KIND, body().put("subscription", subscription));
    }

    @Override
    public void refund(Payment payment) {
        queue(
                null,
                RefundCourier.KIND,
                body().put("user_id", payment.subscription().payer().value())
                        .put("telegram_payment_charge_id", payment.charge()));
    }

    static ObjectNode body() {
        return JsonNodeFactory.instance.objectNode();
    }

    private void queue(@Nullable Long chat, String kind, ObjectNode payload) {
        outbox.add(new Outbox.Letter(chat, kind, payload.toString(), false), clock.instant());
    }
}
