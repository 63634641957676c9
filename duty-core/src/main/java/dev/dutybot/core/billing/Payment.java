package dev.dutybot.core.billing;

import java.time.Instant;
import java.util.Locale;

/** A line of the ledger. People know it by its number, and the payment service by its charge. */
public record Payment(
        long number,
        String charge,
        Subscription subscription,
        Price price,
        Instant paidAt,
        Instant paidUntil,
        State state) {

    /** A payment counts until its refund has gone through. */
    public enum State {
        PAID,
        REFUNDING,
        REFUNDED;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** There is a grace only while a renewal may still come. */
    public Instant lapsesAt() {
        return subscription.stopped() ? paidUntil : paidUntil.plus(PaidPlan.GRACE);
    }

    /** Whether its period is under way, and another is to follow. */
    public boolean isRunning(Instant now) {
        return state != State.REFUNDED && !subscription.stopped() && paidUntil.isAfter(now);
    }
}
