package dev.dutybot.telegram.billing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.core.billing.Order;
import dev.dutybot.core.billing.PaidPlan;
import dev.dutybot.core.messaging.Outbox;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.Teams;
import dev.dutybot.telegram.api.ApiFailure;
import dev.dutybot.telegram.api.BotApi;
import dev.dutybot.telegram.api.Call;
import dev.dutybot.telegram.chat.Address;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.delivery.Courier;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;

/** Gets an invoice's link from Telegram, and passes it on to the payer. */
public record InvoiceCourier(BotApi api, Teams teams, PaymentNotes notes) implements Courier {
    public static final String KIND = "invoice";

    private static final System.Logger LOG = System.getLogger(InvoiceCourier.class.getName());

    @Override
    public Receipt deliver(Outbox.Letter letter) {
        JsonNode wanted = Call.parse(letter.payload());
        Order order = Order.parse(wanted.path("order").asText()).orElseThrow();
        Team team = teams.find(order.team()).orElse(null);
        if (team == null) {
            return Receipt.NO_CALL;
        }
        long amount = wanted.path("amount").asLong();
        Words words = notes.words(order.payer(), team.id());
        ObjectNode invoice = StarsCashier.body()
                .put("title", words.label("pay.invoice_title"))
                .put("description", words.label("pay.invoice_text", Html.shorten(team.name(), 60)))
                .put("payload", order.reference())
                .put("provider_token", "")
                .put("currency", StarsCashier.CURRENCY)
                .put("subscription_period", PaidPlan.PERIOD.toSeconds());
        invoice.putArray("prices")
                .addObject()
                .put("label", words.label("pay.invoice_title"))
                .put("amount", amount);
        Message answer = offer(invoice, words, team, amount);
        return () -> {
            notes.post().reply(Address.of(order.payer()), answer);
            return true;
        };
    }

    private Message offer(ObjectNode invoice, Words words, Team team, long amount) {
        try {
            String link = api.call(new Call("createinvoicelink", invoice)).asText();
            return Message.of(words.say("pay.offer", team.name(), amount))
                    .row(new Key.Link(words.label("pay.pay", amount), link));
        } catch (ApiFailure e) {
            if (!e.isFinal()) {
                throw e;
            }
            LOG.log(System.Logger.Level.WARNING, "Telegram would not make an invoice: " + e.getMessage());
            return Message.of(words.say("pay.no_invoice"));
        }
    }
}
