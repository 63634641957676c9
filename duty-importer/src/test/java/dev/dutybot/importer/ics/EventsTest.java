package dev.dutybot.importer.ics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.dutybot.core.schedule.Problem;
import dev.dutybot.importer.DutyScheduleParseError;
import dev.dutybot.importer.HolidayCalendars;
import dev.dutybot.importer.reading.Findings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventsTest {
    private static final LocalDate FROM = LocalDate.of(2027, 1, 1);
    private static final LocalDate TO = LocalDate.of(2027, 12, 31);

    /** Lines are separated by {@code ~} and events by {@code ~~}. Each start is shown in UTC, without the year. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DTSTART;TZID=America/Denver:20001225~DURATION:PT86400S~RRULE:FREQ=YEARLY | 12-25T00:00
            DTSTART:20270101~DTEND:20270101~RRULE: | 01-01T00:00
            dtstart~ :20270101~rrule:freq=monthly;count=2; | 01-01T00:00 02-01T00:00
            DTSTART:20261230~RRULE:FREQ=DAILY;COUNT=4 | 01-01T00:00 01-02T00:00
            DTSTART:20270131~RRULE:FREQ=MONTHLY;COUNT=3 | 01-31T00:00 03-31T00:00 05-31T00:00
            DTSTART:19901122~RRULE:FREQ=YEARLY;BYMONTH=11;BYDAY=4TH | 11-25T00:00
            DTSTART:20270105~RRULE:FREQ=WEEKLY;INTERVAL=2;COUNT=3;BYDAY=TU,SU | 01-05T00:00 01-10T00:00 01-19T00:00
            DTSTART;TZID=Europe/Berlin:20270327T090000~RRULE:FREQ=DAILY;UNTIL=20270328 | 03-27T08:00 03-28T07:00
            DTSTART;TZID=Europe/Berlin:20270327T023000~RRULE:FREQ=DAILY;COUNT=3 | 03-27T01:30 03-28T01:30 03-29T00:30
            DTSTART;TZID=Europe/Berlin:20270601T090000~RRULE:FREQ=DAILY;UNTIL=20270602T070000Z | 06-01T07:00 06-02T07:00
            DTSTART;TZID=Europe/Berlin:20270601T090000~RRULE:FREQ=DAILY;UNTIL=20270602T085959 | 06-01T07:00
            DTSTART;TZID=Asia/Tokyo:20270601T100000~RRULE:FREQ=DAILY;COUNT=4~EXDATE:20270601T010000Z,20270603T010000Z~EXDATE;VALUE=DATE:20270604 | 06-02T01:00
            DTSTART:20270601T100000Z~RDATE:20270701T110000Z/PT1H~RDATE;VALUE=DATE:20270801 | 06-01T10:00 07-01T11:00 08-01T10:00
            UID:a~DTSTART:20270601~RRULE:FREQ=WEEKLY;COUNT=2~~UID:a~RECURRENCE-ID;TZID=GMT Standard Time:20270608T000000~DTSTART:20270609 | 06-01T00:00 06-09T00:00
            UID:a~RECURRENCE-ID:20270602T100000Z~STATUS:CANCELLED~~UID:a~DTSTART:20270601T100000Z~RRULE:FREQ=DAILY;COUNT=3 | 06-01T10:00 06-03T10:00
            UID:a~DTSTART:20261201~RRULE:FREQ=DAILY;COUNT=2~~UID:a~RECURRENCE-ID:20261202~DTSTART:20270105 | 01-05T00:00
            UID:a~SEQUENCE:2~DTSTART:20270602~~UID:a~SEQUENCE:1~DTSTART:20270601 | 06-02T00:00
            UID:a~DTSTART:20270601~~UID:a~DTSTART:20270602 | 06-01T00:00 06-02T00:00
            DTSTART;TZID="Pacific Standard Time":20270701T090000 | 07-01T16:00
            DTSTART;TZID=/example.org/2005_1/Asia/Tokyo:20270701T090000 | 07-01T00:00
            DTSTART:20270701T090000 | 07-01T06:00
            BEGIN:VALARM~DTSTART:x~END:VALARM~DTSTART:20270101 | 01-01T00:00
            DTSTART:20270101~RRULE:FREQ=DAILY;BYMONTH=2;BYMONTHDAY=30 | 01-01T00:00
            """)
    void eventsStartWhenTheirCalendarShowsThem(String events, String starts) {
        Events read = read(calendar("", events));

        assertThat(read.warnings()).isEmpty();
        assertThat(starts(read)).isEqualTo(starts);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SUMMARY:No start",
                "DTSTART:20270230",
                "DTSTART:20270205~DTEND:20270201",
                "DTSTART:20270205~DURATION:long",
                "DTSTART;TZID=Atlantis:20270205T090000",
                "DTSTART:20270205~RRULE:FREQ=SECONDLY",
                "DTSTART:20270205~RRULE:FREQ=WEEKLY;BYDAY=X",
                "DTSTART:20270205~RRULE:FREQ=YEARLY;RSCALE=HEBREW",
                "DTSTART:00010101T000000Z~RRULE:FREQ=HOURLY;COUNT=999999999",
                "DTSTART:20270101T000000Z~RRULE:FREQ=HOURLY;BYMINUTE=1,2,3,4,5,6,7,8,9;BYSECOND=1,2,3,4,5,6,7,8,9"
            })
    void aBrokenEventCostsOneWarning(String event) {
        Events read = read(calendar("", "DTSTART:20270101~~" + event));

        assertThat(starts(read)).isEqualTo("01-01T00:00");
        assertThat(read.warnings()).extracting(Problem::code, Problem::line).containsExactly(tuple("bad_event", 5));
    }

    @Test
    void aZoneThatOnlyTheFileKnowsFollowsItsDefinition() {
        String zone = "BEGIN:VTIMEZONE~TZID:(UTC+01:00) Here\\, there~BEGIN:STANDARD~DTSTART:16010101T030000~"
                + "TZOFFSETFROM:+0200~TZOFFSETTO:+0100~RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10~END:STANDARD~"
                + "BEGIN:DAYLIGHT~DTSTART:16010101T020000~TZOFFSETFROM:+0100~TZOFFSETTO:+0200~"
                + "RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3~END:DAYLIGHT~END:VTIMEZONE~";
        String event = "DTSTART;TZID=(UTC+01:00) Here, there:20271030T090000~DURATION:P1D~RRULE:FREQ=DAILY;COUNT=2";

        Events read = read(calendar(zone, event));

        assertThat(starts(read)).isEqualTo("10-30T07:00 10-31T08:00");
        assertThat(read.occurrences().get(0).endExclusive())
                .isEqualTo(read.occurrences().get(1).start());
    }

    @Test
    void everyWindowsNameLeadsToARealZone() throws IOException {
        Properties names = new Properties();
        try (InputStream file = Events.class.getResourceAsStream("windows-zones.properties")) {
            names.load(file);
        }
        assertThat(ZoneId.getAvailableZoneIds())
                .containsAll(names.values().stream().map(String::valueOf).toList());
    }

    @Test
    void aFoldAtAnyByteLeavesTheTitleWhole() {
        byte[] file = calendar("", "DTSTART:20270101~SUMMARY:Пётр\\, 😀 a\\\\n");
        for (int at = 1; at < file.length; at++) {
            if (file[at - 1] >= 0 && file[at - 1] < ' ') {
                continue;
            }
            ByteArrayOutputStream folded = new ByteArrayOutputStream();
            folded.write(file, 0, at);
            folded.writeBytes((at % 2 == 0 ? "\r\n " : "\n\t").getBytes(UTF_8));
            folded.write(file, at, file.length - at);
            assertThat(read(folded.toByteArray()).occurrences())
                    .extracting(Occurrence::title)
                    .containsExactly("Пётр, 😀 a\\n");
        }
    }

    @Test
    void holidaysAreTheDaysThatEventsTouchWithinTheRange() throws DutyScheduleParseError {
        byte[] file = calendar(
                "X-WR-TIMEZONE:Asia/Tokyo~",
                "SUMMARY:Winter~DTSTART:20261230~DTEND:20270103~~SUMMARY:Winter~DTSTART:20270102"
                        + "~~SUMMARY:May~DTSTART:20270430T150000Z~DTEND:20270501T150000Z");

        assertThat(HolidayCalendars.parse(file, FROM, TO, Locale.ENGLISH).holidays())
                .extracting(it -> it.date() + " " + it.summary())
                .containsExactly("2027-01-01 Winter", "2027-01-02 Winter", "2027-05-01 May");
    }

    @Test
    void whatIsNoWholeCalendarOrIsPastALimitIsRefused() {
        Map.of(
                        "not_a_calendar", "<html>Sign in</html>".getBytes(UTF_8),
                        "calendar_cut_short", "BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART:20270101".getBytes(UTF_8),
                        "too_many_events", calendar("", "DTSTART:20270101~DTEND:20280101~~".repeat(300)),
                        "calendar_too_complex",
                                calendar(
                                        "",
                                        "DTSTART:10000101~RRULE:FREQ=DAILY;COUNT=400000;BYMONTH=2;BYMONTHDAY=30~~"
                                                .repeat(20)))
                .forEach((code, file) -> assertThat(catchThrowableOfType(
                                        DutyScheduleParseError.class,
                                        () -> HolidayCalendars.parse(file, FROM, TO, Locale.ENGLISH))
                                .problems())
                        .extracting(Problem::code)
                        .containsExactly(code));
    }

    @Test
    void damageAnywhereEndsInAReadingOrARefusal() {
        byte[] whole = calendar(
                "",
                "UID:a~DTSTART;TZID=Europe/Oslo:20270101T090000~DURATION:P1DT2H~RDATE:20270301/P1D~"
                        + "RRULE:FREQ=MONTHLY;INTERVAL=2;BYDAY=1MO,-1FR;BYMONTH=1,3;BYSETPOS=1;WKST=SU~EXDATE:20270104");
        Random random = new Random(4);
        int readings = 0;
        for (int round = 0; round < 2000; round++) {
            byte[] file = whole.clone();
            file[random.nextInt(file.length)] = (byte) "09-,;:=/\"\n PZL".charAt(random.nextInt(14));
            try {
                readings += HolidayCalendars.parse(file, FROM, TO, Locale.ENGLISH)
                                .holidays()
                                .isEmpty()
                        ? 0
                        : 1;
            } catch (DutyScheduleParseError e) {
                assertThat(e.problems()).hasSize(1);
            }
        }
        assertThat(readings).isGreaterThan(200);
    }

    private static byte[] calendar(String head, String events) {
        return ("BEGIN:VCALENDAR~" + head + "BEGIN:VEVENT~" + events.replace("~~", "~END:VEVENT~BEGIN:VEVENT~")
                        + "~END:VEVENT~END:VCALENDAR~")
                .replace("~", "\r\n")
                .getBytes(UTF_8);
    }

    private static Events read(byte[] file) {
        return Events.read(file, FROM, TO, ZoneId.of("Europe/Moscow"), new Findings(Locale.ENGLISH));
    }

    private static String starts(Events events) {
        return events.occurrences().stream()
                .map(it -> it.start().toInstant().toString().substring(5, 16))
                .collect(Collectors.joining(" "));
    }
}
