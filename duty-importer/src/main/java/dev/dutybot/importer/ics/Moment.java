package dev.dutybot.importer.ics;

import dev.dutybot.importer.reading.Message;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A date, or a time on the clock of some zone. */
record Moment(LocalDateTime local, ZoneRules zone, boolean isDate) {
    private static final Pattern SHAPE =
            Pattern.compile("(\\d{4})-?(\\d\\d)-?(\\d\\d)(?:T(\\d\\d):?(\\d\\d):?(\\d\\d)?)?(Z?)");

    /** The text's shape says whether it is a date: many writers leave {@code VALUE=DATE} out. */
    static Moment parse(String text, Supplier<ZoneRules> zone) {
        Matcher parts = SHAPE.matcher(text.strip().toUpperCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new Unreadable(Message.EVENT_BAD_VALUE, text);
        }
        int[] n = IntStream.rangeClosed(1, 6)
                .map(i -> parts.group(i) == null ? 0 : Integer.parseInt(parts.group(i)))
                .toArray();
        boolean isDate = parts.group(4) == null;
        try {
            return new Moment(
                    LocalDateTime.of(n[0], n[1], n[2], n[3], n[4], n[5]),
                    isDate || !parts.group(7).isEmpty() ? ZoneOffset.UTC.getRules() : zone.get(),
                    isDate);
        } catch (DateTimeException e) {
            throw new Unreadable(Message.EVENT_BAD_VALUE, text);
        }
    }

    Moment at(LocalDateTime other) {
        return new Moment(other, zone, isDate);
    }

    /** A time that does not exist moves forward by the gap; one that happens twice is the first. */
    Instant instant() {
        ZoneOffsetTransition change = zone.getTransition(local);
        return local.toInstant(change == null ? zone.getOffset(local) : change.getOffsetBefore());
    }

    /** What the other zone's clock shows at this moment. A date is the same everywhere. */
    LocalDateTime in(ZoneRules other) {
        return isDate || zone.equals(other) ? local : LocalDateTime.ofInstant(instant(), other.getOffset(instant()));
    }
}
