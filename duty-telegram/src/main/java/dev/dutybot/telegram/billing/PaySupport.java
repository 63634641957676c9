package dev.dutybot.telegram.billing;

import dev.dutybot.core.billing.PaidPlan;
import dev.dutybot.core.billing.Payment;
import dev.dutybot.core.billing.Subscriptions;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** {@code /paysupport} and {@code /terms}, which Telegram requires of a bot that takes Stars. */
public record PaySupport(
        PaidPlan plan, Optional<String> contact, Optional<URI> terms, Subscriptions subscriptions, PaymentNotes notes)
        implements Feature {
    private static final int MOST_SHOWN = 10;

    @Override
    public void addTo(Routes routes) {
        routes.command("paysupport", Audience.ANYONE, Routes.Place.PRIVATE, this::support);
        routes.command(
                "terms",
                Audience.ANYONE,
                Routes.Place.PRIVATE,
                turn -> turn.reply(Html.paragraphs(
                        turn.say("pay.plan", plan.freePeople(), plan.price().amount()),
                        terms.map(url -> turn.say("pay.terms_at", url))
                                .orElseGet(() -> turn.say("pay.terms", PaidPlan.GRACE.toDays())))));
    }

    private void support(Turn turn) {
        List<Payment> own = subscriptions.paidBy(turn.account().id());
        Set<String> listed = new HashSet<>();
        turn.reply(Message.of(Html.paragraphs(
                        turn.say("pay.support", whom(turn)),
                        Html.lines(own.stream()
                                .limit(MOST_SHOWN)
                                .map(it -> LedgerPages.line(turn.words(), it))
                                .toList())))
                .grid(
                        1,
                        own.stream()
                                .filter(it -> !it.subscription().stopped()
                                        && it.lapsesAt().isAfter(turn.words().now())
                                        && listed.add(it.subscription().id()))
                                .limit(MOST_SHOWN)
                                .map(it -> Key.press(
                                        turn.words()
                                                .label(
                                                        "pay.cancel_for",
                                                        it.subscription().teamName()),
                                        SubscriptionCard.CANCEL,
                                        it.number()))
                                .toList()));
    }

    private Html whom(Turn turn) {
        if (contact.isPresent()) {
            return Html.text(contact.get());
        }
        List<Html> owners = notes.owners().stream()
                .map(it -> it.username() == null ? Html.mention(it.id(), it.name()) : Html.text("@" + it.username()))
                .toList();
        return owners.isEmpty() ? turn.say("pay.operator") : Html.join(", ", owners);
    }
}
