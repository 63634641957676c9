package dev.dutybot.core.billing;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Actor;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The owners' side of the ledger: reading it, and giving money back. */
public final class Refunds {
    private final Books books;
    private final Takings takings;
    private final Access access;

    public Refunds(Books books, Takings takings, Access access) {
        this.books = books;
        this.takings = takings;
        this.access = access;
    }

    /** The newest first. */
    public List<Payment> ledger(Actor actor) {
        access.requireOwner(actor);
        return books.ledger().all();
    }

    public Payment payment(Actor actor, long number) {
        access.requireOwner(actor);
        return books.ledger().payment(number).orElseThrow(Refusal.UNKNOWN_PAYMENT::with);
    }

    /** May be asked again for as long as the refund has not gone through. */
    public Payment ask(Actor actor, long number) {
        Payment payment = payment(actor, number);
        return books.change(payment.subscription().team(), () -> {
            if (!books.ledger().setState(number, Payment.State.REFUNDING)) {
                throw Refusal.ALREADY_REFUNDED.with();
            }
            books.cashier().refund(payment);
            books.record(actor, "ask_refund", payment);
            return payment(actor, number);
        });
    }

    /** The service reports a refund, whoever asked for it, and perhaps ahead of the charge itself. */
    public Optional<Payment> reported(Charge charge) {
        return books.change(Order.parse(charge.order()).map(Order::team).orElse(null), () -> {
            takings.enter(charge);
            return done(charge.id());
        });
    }

    /** Empty when that was known. Refunding a subscription's newest payment also ends its renewals. */
    public Optional<Payment> done(String charge) {
        return mark(charge, Payment.State.REFUNDED, payment -> {
            books.stopAll(books.ledger().of(payment.subscription().payer()).stream()
                    .filter(it ->
                            it.subscription().id().equals(payment.subscription().id()))
                    .limit(1)
                    .filter(newest -> newest.number() == payment.number()));
            books.record(Actor.OPERATOR, "refund", payment);
        });
    }

    /** The service would not refund it, so it stands as paid. */
    public Optional<Payment> failed(String charge) {
        return mark(charge, Payment.State.PAID, payment -> books.record(Actor.OPERATOR, "refund_failed", payment));
    }

    private Optional<Payment> mark(String charge, Payment.State state, Consumer<Payment> then) {
        return books.ledger()
                .ofCharge(charge)
                .filter(payment -> books.change(payment.subscription().team(), () -> {
                    boolean changed = books.ledger().setState(payment.number(), state);
                    if (changed) {
                        then.accept(payment);
                    }
                    return changed;
                }));
    }
}
