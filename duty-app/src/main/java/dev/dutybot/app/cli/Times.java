package dev.dutybot.app.cli;

import dev.dutybot.core.roster.Days;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import picocli.CommandLine.TypeConversionException;

/** Dates and instants, as they are typed and shown. */
final class Times {
    private static final DateTimeFormatter MINUTES =
            DateTimeFormatter.ofPattern("EEE uuuu-MM-dd HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter SECONDS =
            DateTimeFormatter.ofPattern("EEE uuuu-MM-dd HH:mm:ss", Locale.ENGLISH);

    private Times() {}

    static LocalDate date(String typed) {
        try {
            return LocalDate.parse(typed.strip());
        } catch (DateTimeParseException e) {
            throw new TypeConversionException("'" + typed + "' is not a date such as 2025-02-03");
        }
    }

    static Instant instant(String typed) {
        try {
            return ZonedDateTime.parse(typed.strip().replace(' ', 'T')).toInstant();
        } catch (DateTimeParseException e) {
            throw new TypeConversionException(
                    "'" + typed + "' is not an instant such as 2025-02-03T06:00:00Z or 2025-02-03T09:00+03:00");
        }
    }

    static String shown(Instant instant, ZoneId zone) {
        ZonedDateTime local = instant.atZone(zone);
        return (local.getSecond() == 0 ? MINUTES : SECONDS).format(local);
    }

    static String shown(Days days) {
        return days.isEmpty() ? "no days" : days.first() + " to " + days.last();
    }
}
