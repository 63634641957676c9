package dev.dutybot.importer;

import dev.dutybot.core.schedule.Holiday;
import dev.dutybot.core.schedule.HolidayCalendar;
import dev.dutybot.importer.ics.Events;
import dev.dutybot.importer.ics.Occurrence;
import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;

/** Reads holidays from an iCalendar (ICS) file. Calls share no state and never use the network. */
public final class HolidayCalendars {
    private HolidayCalendars() {}

    /**
     * {@return every day in a range that an event of the calendar touches} An event with a time of day counts for the
     * days that it has in its own zone.
     *
     * @param file the whole file, of at most 20 MiB
     * @param from the first day
     * @param to the last day, which is included
     * @param language of the messages: Russian, or else English
     * @throws DutyScheduleParseError when the file is not a whole calendar, or is past a limit
     * @throws IllegalArgumentException when the range is backward, longer than 3,660 days, or outside 1970 to 2100
     */
    public static HolidayCalendar parse(byte[] file, LocalDate from, LocalDate to, Locale language)
            throws DutyScheduleParseError {
        if (to.isBefore(from)
                || ChronoUnit.DAYS.between(from, to) >= Limits.DAYS
                || from.getYear() < Limits.FIRST_YEAR
                || to.getYear() > Limits.LAST_YEAR) {
            throw new IllegalArgumentException("Not a range of up to " + Limits.DAYS + " days within the years "
                    + Limits.FIRST_YEAR + " to " + Limits.LAST_YEAR + ": " + from + " to " + to);
        }
        Findings findings = new Findings(language);
        try {
            Events events = Events.read(file, from, to, ZoneOffset.UTC, findings);
            Set<Holiday> days =
                    new TreeSet<>(Comparator.comparing(Holiday::date).thenComparing(Holiday::summary));
            long count = 0;
            for (Occurrence occurrence : events.occurrences()) {
                LocalDate day = occurrence.firstDay().isBefore(from) ? from : occurrence.firstDay();
                for (; !day.isAfter(to) && !day.isAfter(occurrence.lastDay()); day = day.plusDays(1)) {
                    if (++count > Limits.OCCURRENCES) {
                        throw findings.refuse(Message.TOO_MANY_EVENTS, Place.FILE, Limits.OCCURRENCES);
                    }
                    days.add(new Holiday(day, occurrence.title()));
                }
            }
            return new HolidayCalendar(List.copyOf(days), events.warnings());
        } catch (Findings.Refusal refusal) {
            throw new DutyScheduleParseError(findings.problems(), findings.questions());
        }
    }
}
