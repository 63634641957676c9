package dev.dutybot.core.billing;

import dev.dutybot.core.Transactions;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Accounts;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.AuditLog;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.team.Teams;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The frame of every change to the ledger. Unlike other changes to a team, these must go through whatever has become of
 * the team or the payer, so the use cases check rights and this does not.
 */
public final class Books {
    private final Transactions transactions;
    private final Teams teams;
    private final Accounts accounts;
    private final AuditLog audit;
    private final Ledger ledger;
    private final Cashier cashier;
    private final Clock clock;

    public Books(
            Transactions transactions,
            Teams teams,
            Accounts accounts,
            AuditLog audit,
            Ledger ledger,
            Cashier cashier,
            Clock clock) {
        this.transactions = transactions;
        this.teams = teams;
        this.accounts = accounts;
        this.audit = audit;
        this.ledger = ledger;
        this.cashier = cashier;
        this.clock = clock;
    }

    Ledger ledger() {
        return ledger;
    }

    Cashier cashier() {
        return cashier;
    }

    Instant now() {
        return clock.instant();
    }

    Coverage coverage(TeamId team) {
        return new Coverage(ledger.of(team), now());
    }

    Optional<Team> teamOf(Order order) {
        return teams.find(order.team()).filter(order::isFor);
    }

    boolean knows(AccountId account) {
        return accounts.find(account).isPresent();
    }

    /** One transaction, which takes turns with the team's other changes. */
    <T> T change(@Nullable TeamId team, Supplier<T> work) {
        return transactions.call(() -> {
            if (team != null) {
                teams.lock(team);
            }
            return work.get();
        });
    }

    void setStopped(Subscription subscription, boolean stopped) {
        ledger.setStopped(subscription.id(), stopped);
        cashier.updateRenewals(subscription.id());
    }

    void stopAll(Stream<Payment> payments) {
        payments.map(Payment::subscription)
                .filter(it -> !it.stopped())
                .distinct()
                .forEach(it -> setStopped(it, true));
    }

    /** Writes the audit line and raises the revision, if the team is still there. */
    void record(Actor actor, String action, Payment payment) {
        TeamId team = payment.subscription().team();
        if (team == null || teams.find(team).isEmpty()) {
            return;
        }
        String name = actor instanceof Actor.User user
                ? accounts.find(user.id()).map(Account::name).orElse("")
                : "";
        Map<String, String> after = Map.of(
                "payment",
                String.valueOf(payment.number()),
                "amount",
                payment.price().amount() + " " + payment.price().currency());
        audit.add(team, new AuditLog.Line(now(), actor.reference(), name, action, Map.of(), after));
        teams.raiseRevision(team);
    }
}
