package dev.dutybot.core.billing;

import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import java.util.List;
import java.util.Optional;

/** Enters charges in the ledger. The money has moved already, so nothing here refuses. */
public final class Takings {
    private final boolean planIsOn;
    private final Books books;

    public Takings(boolean planIsOn, Books books) {
        this.planIsOn = planIsOn;
        this.books = books;
    }

    /** What came of a charge. */
    public enum Outcome {
        STARTED,
        RENEWED,
        /** It counts, and no more will be taken. */
        LAST,
        /** It is being refunded, since its team is gone. */
        NO_TEAM,
        /** It is being refunded, since another subscription is running. */
        SURPLUS
    }

    public record Taken(Payment payment, Outcome outcome) {}

    /** Empty for a charge that is in the ledger already. */
    public Optional<Taken> receive(Charge charge) {
        return books.change(
                Order.parse(charge.order()).map(Order::team).orElse(null),
                () -> enter(charge).map(payment -> new Taken(payment, settle(payment))));
    }

    Optional<Payment> enter(Charge charge) {
        if (books.ledger().ofCharge(charge.id()).isPresent()) {
            return Optional.empty();
        }
        Subscription subscription = books.ledger()
                .ofOrder(charge.order())
                .filter(it -> !charge.first() && it.payer().equals(charge.payer()))
                .orElseGet(() -> begin(charge));
        Optional<Payment> payment = books.ledger().add(subscription.id(), charge);
        Actor payer = books.knows(charge.payer()) ? new Actor.User(charge.payer()) : Actor.OPERATOR;
        payment.ifPresent(it -> books.record(payer, "payment", it));
        return payment;
    }

    private Subscription begin(Charge charge) {
        Optional<Order> order = Order.parse(charge.order());
        Optional<Team> team = order.flatMap(books::teamOf);
        String slug = order.map(Order::slug).orElse("");
        Subscription subscription = new Subscription(
                charge.id(),
                charge.order(),
                team.map(Team::id).orElse(null),
                slug,
                team.map(Team::name).orElse(slug),
                charge.payer(),
                false);
        books.ledger().add(subscription);
        return subscription;
    }

    private Outcome settle(Payment payment) {
        Subscription subscription = payment.subscription();
        TeamId team = subscription.team();
        if (team == null) {
            return giveBack(payment, Outcome.NO_TEAM);
        }
        List<Payment> others = books.ledger().of(team).stream()
                .filter(it -> !it.subscription().id().equals(subscription.id()))
                .toList();
        if (new Coverage(others, books.now()).running().isPresent()) {
            return giveBack(payment, Outcome.SURPLUS);
        }
        // One that is late with its renewal must not come back beside this one.
        if (!subscription.stopped()) {
            books.stopAll(others.stream());
        }
        if (subscription.stopped() || !planIsOn || !books.knows(subscription.payer())) {
            books.setStopped(subscription, true);
            return Outcome.LAST;
        }
        return subscription.id().equals(payment.charge()) ? Outcome.STARTED : Outcome.RENEWED;
    }

    private Outcome giveBack(Payment payment, Outcome reason) {
        books.setStopped(payment.subscription(), true);
        books.ledger().setState(payment.number(), Payment.State.REFUNDING);
        books.cashier().refund(payment);
        return reason;
    }
}
