package dev.dutybot.core.billing;

import dev.dutybot.core.team.AccountId;
import java.time.Instant;

/**
 * Money that was taken, as the payment service reports it.
 *
 * @param order the reference of an {@link Order}, or any text from an invoice that Duty did not make
 * @param first whether it begins a subscription
 */
public record Charge(
        String id, String order, AccountId payer, Price price, Instant at, Instant paidUntil, boolean first) {}
