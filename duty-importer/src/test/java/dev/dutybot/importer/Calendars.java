package dev.dutybot.importer;

import java.util.stream.Collectors;
import java.util.stream.Stream;

final class Calendars {
    private Calendars() {}

    /** An event's lines are separated by {@code ~}. */
    static String calendar(String home, String... events) {
        String body = Stream.of(events)
                .map(it -> "BEGIN:VEVENT~" + it + "~END:VEVENT~")
                .collect(Collectors.joining());
        return ("BEGIN:VCALENDAR~X-WR-TIMEZONE:" + home + "~" + body + "END:VCALENDAR~").replace("~", "\r\n");
    }
}
