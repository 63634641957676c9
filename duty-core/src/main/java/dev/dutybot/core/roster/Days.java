package dev.dutybot.core.roster;

import dev.dutybot.core.Refusal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;

/** A range of whole days, both ends included. It is empty when {@code last} is before {@code first}. */
public record Days(LocalDate first, LocalDate last) {
    public static final int MAX_LENGTH = 3660;
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2999;

    /** A range that somebody asked for, refused unless it is in order and within the limits. */
    public static Days asked(LocalDate first, LocalDate last) {
        requireUsualYear(first.getYear());
        requireUsualYear(last.getYear());
        if (last.isBefore(first)) {
            throw Refusal.BACKWARD_RANGE.with();
        }
        if (ChronoUnit.DAYS.between(first, last) >= MAX_LENGTH) {
            throw Refusal.RANGE_TOO_LONG.with(MAX_LENGTH);
        }
        return new Days(first, last);
    }

    /** The days whose shifts can touch the time between two instants, whatever their zone and hours. */
    public static Days around(Instant from, Instant until) {
        return new Days(utcDay(from).minusDays(3), utcDay(until).plusDays(2));
    }

    /** The days of every shift that has not ended by then. */
    public static Days onwards(Instant from) {
        return new Days(around(from, from).first(), LocalDate.of(LAST_YEAR, 12, 31));
    }

    public boolean contains(LocalDate day) {
        return !day.isBefore(first) && !day.isAfter(last);
    }

    public boolean isEmpty() {
        return last.isBefore(first);
    }

    public Stream<LocalDate> stream() {
        return isEmpty() ? Stream.empty() : first.datesUntil(last.plusDays(1));
    }

    private static LocalDate utcDay(Instant instant) {
        long day = Math.floorDiv(instant.getEpochSecond(), 86_400);
        LocalDate date = LocalDate.ofEpochDay(Math.max(-1_000_000, Math.min(1_000_000, day)));
        requireUsualYear(date.getYear());
        return date;
    }

    private static void requireUsualYear(int year) {
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw Refusal.DATE_OUT_OF_RANGE.with(FIRST_YEAR, LAST_YEAR);
        }
    }
}
