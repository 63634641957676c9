package dev.dutybot.telegram.billing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.core.Refused;
import dev.dutybot.core.billing.Charge;
import dev.dutybot.core.billing.PaidPlan;
import dev.dutybot.core.billing.Price;
import dev.dutybot.core.billing.Refunds;
import dev.dutybot.core.billing.Subscriptions;
import dev.dutybot.core.billing.Takings;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.telegram.api.Call;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Incoming;
import dev.dutybot.telegram.chat.Routes;
import java.time.Instant;

/** Takes Telegram's updates about money. It is there with the plan off too, since a renewal may still come. */
public record Till(Subscriptions subscriptions, Takings takings, Refunds refunds, PaymentNotes notes)
        implements Feature {

    @Override
    public void addTo(Routes routes) {
        routes.checkout(this::answer);
        routes.payment(incoming -> {
            if (incoming.body().has(Incoming.PAID)) {
                takings.receive(charge(incoming, Incoming.PAID)).ifPresent(notes::taken);
            } else {
                refunds.reported(charge(incoming, Incoming.REFUNDED)).ifPresent(notes::refunded);
            }
        });
    }

    private Call answer(Incoming incoming) {
        JsonNode query = incoming.body();
        AccountId payer = new AccountId(query.path("from").path("id").asLong());
        ObjectNode answer = StarsCashier.body()
                .put("pre_checkout_query_id", query.path("id").asText())
                .put("ok", true);
        try {
            subscriptions.approve(query.path("invoice_payload").asText(), payer, price(query));
        } catch (Refused refused) {
            answer.put("ok", false)
                    .put(
                            "error_message",
                            notes.words(payer, null).refusal(refused).plain());
        }
        return new Call("answerprecheckoutquery", answer);
    }

    private static Charge charge(Incoming incoming, String field) {
        JsonNode message = incoming.body();
        JsonNode payment = message.path(field);
        Instant at = Instant.ofEpochSecond(message.path("date").asLong());
        return new Charge(
                payment.path("telegram_payment_charge_id").asText(),
                payment.path("invoice_payload").asText(),
                // In private the chat is the payer's, whoever the service message is from.
                new AccountId(message.path(incoming.isPrivate() ? "chat" : "from")
                        .path("id")
                        .asLong()),
                price(payment),
                at,
                Instant.ofEpochSecond(payment.path("subscription_expiration_date")
                        .asLong(at.plus(PaidPlan.PERIOD).getEpochSecond())),
                payment.path("is_first_recurring").asBoolean());
    }

    private static Price price(JsonNode payment) {
        return new Price(
                payment.path("total_amount").asLong(), payment.path("currency").asText());
    }
}
