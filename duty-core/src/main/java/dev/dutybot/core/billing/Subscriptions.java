package dev.dutybot.core.billing;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Subscribing, cancelling and resuming. */
public final class Subscriptions {
    private final Optional<PaidPlan> plan;
    private final Books books;
    private final Access access;

    /** There is no plan while it is switched off. */
    public Subscriptions(Optional<PaidPlan> plan, Books books, Access access) {
        this.plan = plan;
        this.books = books;
        this.access = access;
    }

    public Coverage coverage(Actor actor, TeamId team) {
        priceFor(access.requireEvenIfSuspended(actor, team, Role.ADMIN));
        return books.coverage(team);
    }

    /** The account's own payments, whatever has become of their teams. */
    public List<Payment> paidBy(AccountId payer) {
        return books.ledger().of(payer);
    }

    /** The subscriptions for which the account may be charged again. */
    public List<Subscription> renewingFor(AccountId payer) {
        return paidBy(payer).stream()
                .filter(it -> it.lapsesAt().isAfter(books.now()))
                .map(Payment::subscription)
                .filter(it -> !it.stopped())
                .distinct()
                .toList();
    }

    public Optional<Subscription> find(String id) {
        return books.ledger().subscription(id);
    }

    /** Has an invoice sent to the admin. */
    public void order(AccountId payer, TeamId id) {
        Team team = requireMayPay(payer, id);
        Price price = priceFor(team);
        requireNoneRunning(id);
        books.cashier().invoice(Order.of(team, payer), price);
    }

    /**
     * Refuses unless the money may be taken. It waits for no lock, so two admins who pay at once may both pass:
     * {@link Takings} gives the second their money back.
     */
    public void approve(String reference, AccountId payer, Price price) {
        Order order = Order.parse(reference).orElseThrow(Refusal.STALE_INVOICE::with);
        if (!order.payer().equals(payer)) {
            throw Refusal.FOREIGN_INVOICE.with();
        }
        Team team = books.teamOf(order).orElseThrow(Refusal.STALE_INVOICE::with);
        Price due = priceFor(team);
        requireMayPay(payer, team.id());
        requireNoneRunning(team.id());
        if (!due.equals(price) || books.ledger().ofOrder(reference).isPresent()) {
            throw Refusal.STALE_INVOICE.with();
        }
    }

    /** The payer may, even from outside the team. So may any admin, who can then subscribe in the payer's place. */
    public Payment cancel(AccountId account, long number) {
        Actor actor = new Actor.User(account);
        TeamId team = payment(number).subscription().team();
        return books.change(team, () -> {
            Payment payment = payment(number);
            if (!payment.subscription().payer().equals(account)) {
                access.requireEvenIfSuspended(
                        actor, Optional.ofNullable(team).orElseThrow(Refusal.STRANGER::with), Role.ADMIN);
            }
            if (payment.subscription().stopped()) {
                throw Refusal.ALREADY_CANCELLED.with();
            }
            books.setStopped(payment.subscription(), true);
            books.record(actor, "cancel_subscription", payment);
            return payment;
        });
    }

    /** Only the payer decides to pay on. */
    public void resume(AccountId account, TeamId team) {
        Actor actor = new Actor.User(account);
        books.change(team, () -> {
            requireMayPay(account, team);
            Coverage coverage = coverage(actor, team);
            requireNoneRunning(team);
            Payment payment = coverage.current()
                    .filter(it -> isResumable(it, account, coverage.now()))
                    .orElseThrow(Refusal.NOTHING_TO_RESUME::with);
            books.setStopped(payment.subscription(), false);
            books.record(actor, "resume_subscription", payment);
            return payment;
        });
    }

    public static boolean isResumable(Payment payment, AccountId account, Instant now) {
        return payment.subscription().stopped()
                && payment.subscription().payer().equals(account)
                && payment.state() == Payment.State.PAID
                && payment.paidUntil().isAfter(now);
    }

    /** Part of the transaction that deletes the team, before its rows go. */
    public void stopFor(TeamId team) {
        books.stopAll(books.ledger().of(team).stream());
    }

    /** Part of the transaction that erases the account. */
    public void stopFor(AccountId payer) {
        books.stopAll(books.ledger().of(payer).stream());
    }

    private Payment payment(long number) {
        return books.ledger().payment(number).orElseThrow(Refusal.UNKNOWN_PAYMENT::with);
    }

    private Team requireMayPay(AccountId payer, TeamId id) {
        Team team = access.require(new Actor.User(payer), id, Role.ADMIN);
        if (team.tenancy().suspended()) {
            throw Refusal.TEAM_SUSPENDED.with();
        }
        return team;
    }

    private Price priceFor(Team team) {
        return plan.filter(it -> !team.isMain())
                .orElseThrow(Refusal.NO_PAID_PLAN::with)
                .price();
    }

    private void requireNoneRunning(TeamId team) {
        if (books.coverage(team).running().isPresent()) {
            throw Refusal.ALREADY_SUBSCRIBED.with();
        }
    }
}
