package dev.dutybot.importer.ics;

import dev.dutybot.importer.reading.Message;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How long an event lasts: a part on the wall clock, which follows clock changes, and an exact part. */
record Length(Duration onClock, Duration exact) {
    private static final Pattern SHAPE = Pattern.compile(
            "\\+?P(?:(\\d{1,4})W)?(?:(\\d{1,5})D)?(?:T(?:(\\d{1,6})H)?(?:(\\d{1,8})M)?(?:(\\d{1,9})S)?)?");

    static Length parse(String text) {
        Matcher parts = SHAPE.matcher(text.toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new Unreadable(Message.EVENT_BAD_VALUE, text);
        }
        long[] n = IntStream.rangeClosed(1, 5)
                .mapToLong(i -> parts.group(i) == null ? 0 : Long.parseLong(parts.group(i)))
                .toArray();
        return new Length(
                Duration.ofDays(n[0] * 7 + n[1]),
                Duration.ofHours(n[2]).plusMinutes(n[3]).plusSeconds(n[4]));
    }

    /** On the clock, so that a series from 09:00 to 09:00 leaves no gap when the clocks change. */
    static Length between(Moment start, Moment end) {
        if (!start.isDate() && !end.isDate() && !start.zone().equals(end.zone())) {
            return new Length(Duration.ZERO, Duration.between(start.instant(), end.instant()));
        }
        return new Length(Duration.between(start.local(), end.local()), Duration.ZERO);
    }

    Duration total() {
        return onClock.plus(exact);
    }

    Instant after(Moment start) {
        return start.at(start.local().plus(onClock)).instant().plus(exact);
    }
}
