package dev.dutybot.core.billing;

import java.time.Duration;

/** What a team of more than {@code freePeople} pays for each period. */
public record PaidPlan(Price price, int freePeople) {
    public static final Duration PERIOD = Duration.ofDays(30);

    /** How late a renewal may be before the plan lapses. */
    public static final Duration GRACE = Duration.ofDays(3);
}
