package dev.dutybot.app.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Subscriptions in Telegram Stars. Each is known by the id of its first charge, and renews only when told to. */
public final class Stars {
    private static final String CURRENCY = "XTR";
    private static final Duration PERIOD = Duration.ofSeconds(2_592_000);
    private static final int HIGHEST_PRICE = 10_000;

    record Invoice(String payload, long amount) {}

    private static final class Series {
        final Checkout checkout;
        Instant until;
        boolean renews = true;
        boolean cancelledByBot;

        Series(Checkout checkout, Instant from) {
            this.checkout = checkout;
            until = from;
        }
    }

    private final World world;
    private final Map<String, Invoice> invoices = new HashMap<>();
    private final Map<String, Checkout> unanswered = new HashMap<>();
    private final Map<String, Series> subscriptions = new HashMap<>();
    private final Map<String, Series> charges = new HashMap<>();
    private final Set<String> refunded = new HashSet<>();
    private long queries;

    Stars(World world) {
        this.world = world;
    }

    /** Opens an invoice's link and confirms, upon which the bot is asked. */
    public Checkout checkOut(SimulatedUser payer, String link) {
        return world.get(() -> {
            Invoice invoice = requireNonNull(invoices.get(link), "No such invoice");
            Checkout checkout = new Checkout(payer.profile(), invoice, world.clock.instant());
            String id = String.valueOf(++queries);
            unanswered.put(id, checkout);
            world.updates.add(
                    "pre_checkout_query",
                    describe(invoice).put("id", id).set("from", payer.profile().json()));
            return checkout;
        });
    }

    /** Takes the money for a checkout that the bot approved, and returns the charge's id. */
    public String complete(Checkout checkout) {
        return world.get(() -> {
            if (!checkout.approved) {
                throw new IllegalStateException("The bot has not approved this checkout.");
            }
            checkout.approved = false;
            Series series = new Series(checkout, world.clock.instant());
            String id = charge(series, true);
            subscriptions.put(id, series);
            return id;
        });
    }

    /** Charges for the next period, and returns the charge's id. Empty when the subscription is cancelled. */
    public Optional<String> renew(String subscription) {
        return world.get(
                () -> Optional.of(series(subscription)).filter(it -> it.renews).map(it -> charge(it, false)));
    }

    /** The payer cancels or renews in Telegram's settings, which the bot is not told. False when the bot forbids it. */
    public boolean setRenewing(String subscription, boolean renews) {
        return world.get(() -> {
            Series series = series(subscription);
            series.renews = renews && !series.cancelledByBot;
            return series.renews == renews;
        });
    }

    /** Telegram returns the money without the bot having asked. */
    public void reverse(String charge) {
        world.run(() -> giveBack(charge, requireNonNull(charges.get(charge), "No such charge")));
    }

    public boolean isRefunded(String charge) {
        return world.get(() -> refunded.contains(charge));
    }

    JsonNode createInvoiceLink(Parameters call) {
        JsonNode prices = call.json("prices");
        long amount = prices.path(0).path("amount").asLong();
        require(RichText.length(call.required("title")) <= 32, "TITLE_INVALID");
        require(RichText.length(call.required("description")) <= 255, "DESCRIPTION_INVALID");
        require(call.required("payload").getBytes(UTF_8).length <= 128, "INVOICE_PAYLOAD_INVALID");
        require(call.required("currency").equals(CURRENCY), "CURRENCY_INVALID");
        require(!call.has("provider_token"), "PAYMENT_PROVIDER_INVALID");
        require(prices.size() == 1 && prices.path(0).hasNonNull("label"), "STARS_INVOICE_INVALID");
        require(call.number("subscription_period", 0) == PERIOD.toSeconds(), "SUBSCRIPTION_PERIOD_INVALID");
        require(amount > 0 && amount <= HIGHEST_PRICE, "SUBSCRIPTION_AMOUNT_INVALID");
        String link = "https://t.me/$invoice" + invoices.size();
        invoices.put(link, new Invoice(call.text("payload"), amount));
        return TextNode.valueOf(link);
    }

    void answerPreCheckoutQuery(Parameters call) {
        boolean ok = call.flag("ok");
        String error = ok ? "" : call.required("error_message");
        Checkout checkout = unanswered.remove(call.text("pre_checkout_query_id"));
        if (checkout == null || world.clock.instant().isAfter(checkout.at.plus(Checkout.PATIENCE))) {
            throw ApiError.badRequest("query is too old and response timeout expired or query ID is invalid");
        }
        checkout.approved = ok;
        checkout.answers.add(new Checkout.Answer(ok, error));
    }

    void refundStarPayment(Parameters call) {
        giveBack(call.text("telegram_payment_charge_id"), named(call, charges));
    }

    /** Lifting a cancellation only lets the payer renew, as the Bot API's description has it. */
    void editUserStarSubscription(Parameters call) {
        Series series = named(call, subscriptions);
        call.required("is_canceled");
        require(series.until.isAfter(world.clock.instant()), "SUBSCRIPTION_NOT_ACTIVE");
        require(series.cancelledByBot != call.flag("is_canceled"), "SUBSCRIPTION_NOT_MODIFIED");
        series.cancelledByBot = call.flag("is_canceled");
        series.renews = false;
    }

    private Series series(String subscription) {
        return requireNonNull(subscriptions.get(subscription), "No such subscription");
    }

    private static Series named(Parameters call, Map<String, Series> among) {
        Series series = among.get(call.required("telegram_payment_charge_id"));
        if (series == null || series.checkout.payer.id() != call.number("user_id", 0)) {
            throw ApiError.badRequest("CHARGE_NOT_FOUND");
        }
        return series;
    }

    private String charge(Series series, boolean first) {
        String id = "stx" + (charges.size() + 1);
        charges.put(id, series);
        series.until = series.until.plus(PERIOD);
        ObjectNode payment = describe(series.checkout.invoice)
                .put("provider_payment_charge_id", "")
                .put("subscription_expiration_date", series.until.getEpochSecond())
                .put("is_recurring", true);
        announce(series, "successful_payment", id, first ? payment.put("is_first_recurring", true) : payment);
        return id;
    }

    private void giveBack(String charge, Series series) {
        require(refunded.add(charge), "CHARGE_ALREADY_REFUNDED");
        announce(series, "refunded_payment", charge, describe(series.checkout.invoice));
    }

    private void announce(Series series, String field, String charge, ObjectNode content) {
        Profile payer = series.checkout.payer;
        StoredMessage message = world.post(world.chat(payer.id()), payer);
        message.service = true;
        message.extra.set(field, content.put("telegram_payment_charge_id", charge));
        world.updates.add("message", message.json());
    }

    private static ObjectNode describe(Invoice invoice) {
        return Json.object()
                .put("currency", CURRENCY)
                .put("total_amount", invoice.amount())
                .put("invoice_payload", invoice.payload());
    }

    private static void require(boolean holds, String error) {
        if (!holds) {
            throw ApiError.badRequest(error);
        }
    }
}
