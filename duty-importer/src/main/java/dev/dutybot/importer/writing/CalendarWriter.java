package dev.dutybot.importer.writing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.importer.reading.Message;
import java.io.ByteArrayOutputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes an event for each entry. Its title is for people; the X-DUTY properties give the entry back exactly. */
public final class CalendarWriter {
    /** RFC 5545, 3.1, counts a line in octets, without its line break. */
    private static final int LONGEST_LINE = 75;

    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();

    private CalendarWriter() {}

    public static byte[] write(Schedule schedule, Losses losses) {
        CalendarWriter calendar = new CalendarWriter();
        calendar.line("BEGIN:VCALENDAR");
        calendar.line("PRODID:-//Duty//Roster export//EN");
        calendar.line("VERSION:2.0");
        schedule.entries().stream()
                .flatMap(entry -> Stream.ofNullable(entry.hours()))
                .flatMap(hours -> Stream.ofNullable(hours.zone()))
                .findFirst()
                .ifPresent(zone -> calendar.text("X-WR-TIMEZONE", zone.getId()));
        String stamp = time(schedule.from().atStartOfDay(), ZoneOffset.UTC);
        schedule.entries().forEach(entry -> calendar.event(entry, stamp));
        calendar.line("END:VCALENDAR");

        Set<String> idle = new LinkedHashSet<>(schedule.people());
        schedule.entries().forEach(entry -> idle.remove(entry.person()));
        if (!idle.isEmpty()) {
            losses.add(Message.EXPORT_IDLE_PEOPLE, idle.size(), idle.iterator().next());
        }
        return calendar.file.toByteArray();
    }

    private void event(Entry entry, String stamp) {
        String note = entry.kind() == Kind.DUTY ? entry.rota() : entry.kind().code();
        line("BEGIN:VEVENT");
        line("UID:" + UUID.nameUUIDFromBytes(entry.toString().getBytes(UTF_8)));
        line("DTSTAMP:" + stamp);
        text("SUMMARY", entry.person() + (note == null ? "" : " (" + note + ")"));
        Hours hours = entry.hours();
        if (hours == null) {
            line("DTSTART;VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(entry.date()));
            line("DTEND;VALUE=DATE:"
                    + DateTimeFormatter.BASIC_ISO_DATE.format(entry.date().plusDays(1)));
        } else {
            LocalDate endDay = entry.date().plusDays(hours.end().isAfter(hours.start()) ? 0 : 1);
            line("DTSTART:" + time(entry.date().atTime(hours.start()), hours.zone()));
            line("DTEND:" + time(endDay.atTime(hours.end()), hours.zone()));
        }
        line("TRANSP:TRANSPARENT");
        text("X-DUTY-PERSON", entry.person());
        text("X-DUTY-KIND", new Meaning(entry.kind(), entry.rota()).toString());
        line("END:VEVENT");
    }

    private static String time(LocalDateTime local, @Nullable ZoneId zone) {
        return zone == null
                ? CLOCK.format(local)
                : CLOCK.format(local.atZone(zone).withZoneSameInstant(ZoneOffset.UTC)) + "Z";
    }

    private void text(String property, String value) {
        line(property + ":"
                + value.replaceAll("[\\\\;,]", "\\\\$0")
                        .replaceAll("\\R", "\\\\n")
                        .replaceAll("\\p{Cntrl}", " "));
    }

    /** Folds between characters, never inside one. */
    private void line(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        for (int from = 0; from < bytes.length; ) {
            int to = Math.min(bytes.length, from + LONGEST_LINE - (from == 0 ? 0 : 1));
            while (to < bytes.length && (bytes[to] & 0xC0) == 0x80) {
                to--;
            }
            file.write(bytes, from, to - from);
            file.writeBytes((to < bytes.length ? "\r\n " : "\r\n").getBytes(UTF_8));
            from = to;
        }
    }
}
