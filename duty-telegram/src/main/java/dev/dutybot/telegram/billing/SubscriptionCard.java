package dev.dutybot.telegram.billing;

import dev.dutybot.core.billing.Coverage;
import dev.dutybot.core.billing.PaidPlan;
import dev.dutybot.core.billing.Payment;
import dev.dutybot.core.billing.Subscription;
import dev.dutybot.core.billing.Subscriptions;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Role;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Caller;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** {@code /subscription}: how a team stands with the plan, and what its admin can do about it. */
public record SubscriptionCard(PaidPlan plan, Subscriptions subscriptions, PaymentNotes notes) implements Feature {
    static final String CANCEL = "pay.cancel";

    private static final String SHOW = "pay.show";
    private static final String ORDER = "pay.order";
    private static final String RESUME = "pay.resume";

    /** For {@code /teams}. */
    public static List<Key> row(Turn turn) {
        return concerns(turn.caller()) ? List.of(key(turn.words())) : List.of();
    }

    static Key key(Words words) {
        return Key.press(words.label("pay.subscription"), SHOW);
    }

    private static boolean concerns(Caller caller) {
        return caller.role() == Role.ADMIN
                && caller.team() != null
                && !caller.team().isMain();
    }

    @Override
    public void addTo(Routes routes) {
        routes.command(
                "subscription",
                Audience.ADMINS_EVEN_IF_SUSPENDED,
                Routes.Place.PRIVATE,
                turn -> show(turn, Html.EMPTY));
        routes.listOnlyFor("subscription", SubscriptionCard::concerns);
        routes.button(SHOW, Audience.ADMINS_EVEN_IF_SUSPENDED, (turn, none) -> show(turn, Html.EMPTY));
        routes.button(
                ORDER,
                Audience.ADMINS,
                (turn, none) ->
                        subscriptions.order(turn.account().id(), turn.team().id()));
        routes.button(CANCEL, Audience.ANYONE, (turn, number) -> cancel(turn, Long.parseLong(number.getFirst())));
        routes.button(RESUME, Audience.ADMINS, (turn, none) -> {
            subscriptions.resume(turn.account().id(), turn.team().id());
            show(turn, turn.say("pay.resumed"));
        });
    }

    private void cancel(Turn turn, long number) {
        Subscription subscription =
                subscriptions.cancel(turn.account().id(), number).subscription();
        if (!subscription.payer().equals(turn.account().id())) {
            notes.cancelledByAnother(subscription);
        }
        turn.show(turn.say("pay.cancelled", subscription.teamName()));
    }

    private void show(Turn turn, Html news) {
        Coverage coverage = subscriptions.coverage(turn.actor(), turn.team().id());
        Optional<Payment> current = coverage.current();
        List<Key> keys = new ArrayList<>();
        current.filter(it -> !it.subscription().stopped())
                .ifPresent(it -> keys.add(turn.key("pay.cancel", CANCEL, it.number())));
        if (current.filter(it -> Subscriptions.isResumable(it, turn.account().id(), coverage.now()))
                .isPresent()) {
            keys.add(turn.key("pay.resume", RESUME));
        } else if (coverage.running().isEmpty()) {
            keys.add(turn.key("pay.subscribe", ORDER));
        }
        turn.show(Message.of(Html.paragraphs(
                        turn.say("pay.plan", plan.freePeople(), plan.price().amount()),
                        current.map(it -> state(turn, it)).orElseGet(() -> turn.say("pay.state_none")),
                        news))
                .grid(1, keys));
    }

    private Html state(Turn turn, Payment payment) {
        Words words = turn.words();
        String until = PaymentNotes.day(words, payment.paidUntil());
        if (payment.subscription().stopped()) {
            return words.say("pay.state_cancelled", until);
        }
        if (!payment.isRunning(words.now())) {
            return words.say("pay.state_late", until, PaymentNotes.day(words, payment.lapsesAt()));
        }
        AccountId payer = payment.subscription().payer();
        Html who = notes.accounts()
                .find(payer)
                .filter(it -> notes.access().isMember(turn.team().id(), payer))
                .map(it -> words.say("pay.payer", it.name()))
                .orElseGet(() -> words.say("pay.payer_left"));
        return Html.lines(words.say("pay.state_running", until, payment.price().amount()), who);
    }
}
