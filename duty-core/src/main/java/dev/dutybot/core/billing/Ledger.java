package dev.dutybot.core.billing;

import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import java.util.List;
import java.util.Optional;

/** The port to stored subscriptions and payments. Both outlive their team and their payer's account. */
public interface Ledger {
    /** Does nothing when it is there already. */
    void add(Subscription subscription);

    /** Empty when the charge is there already. */
    Optional<Payment> add(String subscription, Charge charge);

    Optional<Subscription> subscription(String id);

    /** The first subscription that came of an order. */
    Optional<Subscription> ofOrder(String reference);

    Optional<Payment> payment(long number);

    Optional<Payment> ofCharge(String charge);

    /** This and the other lists have the newest first. */
    List<Payment> all();

    List<Payment> of(TeamId team);

    List<Payment> of(AccountId payer);

    void setStopped(String subscription, boolean stopped);

    /** False, with nothing changed, for a payment that has been refunded. */
    boolean setState(long number, Payment.State state);

    /** True once for a team, and again only after it has paid again. */
    boolean noteLapse(TeamId team);
}
