package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.PAYMENT;
import static dev.dutybot.persistence.jooq.Tables.SUBSCRIPTION;

import dev.dutybot.core.billing.Charge;
import dev.dutybot.core.billing.Ledger;
import dev.dutybot.core.billing.Payment;
import dev.dutybot.core.billing.Price;
import dev.dutybot.core.billing.Subscription;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.persistence.jooq.tables.records.PaymentRecord;
import dev.dutybot.persistence.jooq.tables.records.SubscriptionRecord;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

final class StoredLedger implements Ledger {
    private final DSLContext sql;

    StoredLedger(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public void add(Subscription subscription) {
        sql.insertInto(SUBSCRIPTION)
                .set(SUBSCRIPTION.ID, subscription.id())
                .set(SUBSCRIPTION.ORDER_REFERENCE, subscription.order())
                .set(SUBSCRIPTION.TEAM_ID, Columns.teamId(subscription.team()))
                .set(SUBSCRIPTION.TEAM_SLUG, subscription.teamSlug())
                .set(SUBSCRIPTION.TEAM_NAME, subscription.teamName())
                .set(SUBSCRIPTION.PAYER_ID, subscription.payer().value())
                .set(SUBSCRIPTION.STOPPED, subscription.stopped())
                .onConflictDoNothing()
                .execute();
    }

    @Override
    public Optional<Payment> add(String subscription, Charge charge) {
        return sql.insertInto(PAYMENT)
                .set(PAYMENT.CHARGE_ID, charge.id())
                .set(PAYMENT.SUBSCRIPTION_ID, subscription)
                .set(PAYMENT.AMOUNT, charge.price().amount())
                .set(PAYMENT.CURRENCY, charge.price().currency())
                .set(PAYMENT.PAID_AT, charge.at())
                .set(PAYMENT.PAID_UNTIL, charge.paidUntil())
                .onConflictDoNothing()
                .returningResult(PAYMENT.ID)
                .fetchOptional()
                .flatMap(row -> payment(row.value1()));
    }

    @Override
    public Optional<Subscription> subscription(String id) {
        return sql.fetchOptional(SUBSCRIPTION, SUBSCRIPTION.ID.eq(id)).map(StoredLedger::read);
    }

    @Override
    public Optional<Subscription> ofOrder(String reference) {
        return where(SUBSCRIPTION.ORDER_REFERENCE.eq(reference)).reversed().stream()
                .findFirst()
                .map(Payment::subscription);
    }

    @Override
    public Optional<Payment> payment(long number) {
        return where(PAYMENT.ID.eq(number)).stream().findFirst();
    }

    @Override
    public Optional<Payment> ofCharge(String charge) {
        return where(PAYMENT.CHARGE_ID.eq(charge)).stream().findFirst();
    }

    @Override
    public List<Payment> all() {
        return where(DSL.noCondition());
    }

    @Override
    public List<Payment> of(TeamId team) {
        return where(SUBSCRIPTION.TEAM_ID.eq(team.value()));
    }

    @Override
    public List<Payment> of(AccountId payer) {
        return where(SUBSCRIPTION.PAYER_ID.eq(payer.value()));
    }

    @Override
    public void setStopped(String subscription, boolean stopped) {
        sql.update(SUBSCRIPTION)
                .set(SUBSCRIPTION.STOPPED, stopped)
                .where(SUBSCRIPTION.ID.eq(subscription))
                .execute();
    }

    @Override
    public boolean setState(long number, Payment.State state) {
        return sql.update(PAYMENT)
                        .set(PAYMENT.STATE, state.code())
                        .where(PAYMENT.ID.eq(number), PAYMENT.STATE.ne(Payment.State.REFUNDED.code()))
                        .execute()
                == 1;
    }

    @Override
    public boolean noteLapse(TeamId team) {
        return sql.update(PAYMENT)
                        .set(PAYMENT.LAPSE_TOLD, true)
                        .where(PAYMENT.LAPSE_TOLD.isFalse())
                        .and(PAYMENT.SUBSCRIPTION_ID.in(DSL.select(SUBSCRIPTION.ID)
                                .from(SUBSCRIPTION)
                                .where(SUBSCRIPTION.TEAM_ID.eq(team.value()))))
                        .execute()
                > 0;
    }

    private List<Payment> where(Condition condition) {
        return sql.select()
                .from(PAYMENT)
                .join(SUBSCRIPTION)
                .on(SUBSCRIPTION.ID.eq(PAYMENT.SUBSCRIPTION_ID))
                .where(condition)
                .orderBy(PAYMENT.ID.desc())
                .fetch(row -> read(row.into(PAYMENT), read(row.into(SUBSCRIPTION))));
    }

    private static Payment read(PaymentRecord row, Subscription subscription) {
        return new Payment(
                row.getId(),
                row.getChargeId(),
                subscription,
                new Price(row.getAmount(), row.getCurrency()),
                row.getPaidAt(),
                row.getPaidUntil(),
                Payment.State.valueOf(row.getState().toUpperCase(Locale.ROOT)));
    }

    private static Subscription read(SubscriptionRecord row) {
        return new Subscription(
                row.getId(),
                row.getOrderReference(),
                Columns.team(row.getTeamId()),
                row.getTeamSlug(),
                row.getTeamName(),
                new AccountId(row.getPayerId()),
                row.getStopped());
    }
}
