package dev.dutybot.core.reports;

import java.math.BigDecimal;
import java.time.Duration;

/**
 * An amount of duty.
 *
 * @param shifts a part of a shift counts as its share of the whole
 * @param time as it really passed, whatever the clocks did
 */
public record Tally(double shifts, Duration time) {
    static final Tally NONE = new Tally(0, Duration.ZERO);

    Tally plus(Tally other) {
        return new Tally(shifts + other.shifts, time.plus(other.time));
    }

    /** With at most two decimals. */
    public String shiftsText() {
        return rounded(shifts);
    }

    /** With at most two decimals. */
    public String hoursText() {
        return rounded(time.toSeconds() / 3600.0);
    }

    private static String rounded(double number) {
        return BigDecimal.valueOf(Math.round(number * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
