package dev.dutybot.importer;

import static dev.dutybot.importer.Calendars.calendar;
import static dev.dutybot.importer.Samples.START;
import static dev.dutybot.importer.Samples.codes;
import static dev.dutybot.importer.Samples.read;
import static dev.dutybot.importer.Samples.refusal;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalendarRostersTest {
    private static final String DAY = "~DTSTART;VALUE=DATE:20270104";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            On call: Anna Orlova | Anna Orlova | DUTY |
            [L1] On-call - Anna | Anna | DUTY |
            Anna (on duty) | Anna | DUTY |
            📟 Duty: Anna-Lena | Anna-Lena | DUTY |
            ДЕЖУРНЫЙ: Иванов И.И. | Иванов И.И. | DUTY |
            Müller\\, Hans | Müller, Hans | DUTY |
            Billie Holiday | Billie Holiday | DUTY |
            anna@example.org | anna@example.org | DUTY |
            Anna (@anna_o) | Anna | DUTY | anna_o
            [L2] @anna_o | @anna_o | DUTY | anna_o
            @Anna Orlova | Anna Orlova | DUTY |
            Anna - vacation | Anna | VACATION |
            Anna on leave | Anna | VACATION |
            [Holiday] Anna @anna_o | Anna | VACATION | anna_o
            Отпуск: Анна | Анна | VACATION |
            Анна в отпуске | Анна | VACATION |
            Anna (sick leave) | Anna | UNAVAILABLE |
            Out: Anna | Anna | UNAVAILABLE |
            Anna off duty | Anna | UNAVAILABLE |
            On Call - Anna Orlova - Billing Primary | Anna Orlova | DUTY |
            Anna Orlova (user) is on call for schedule: Billing. | Anna Orlova | DUTY |
            Anna's on-call week | Anna | DUTY |
            Anna (covering for Ben) | Anna | DUTY |
            Rufbereitschaft: Anna | Anna | DUTY |
            Urlaub Anna | Anna | VACATION |
            Анна не дежурит | Анна | UNAVAILABLE |
            """)
    void theTitleIsThePerson(String title, String person, Kind kind, String handle) throws Exception {
        Schedule schedule = read(calendar("", "SUMMARY:" + title + DAY));

        assertThat(schedule.entries()).containsExactly(new Entry(person, START, kind));
        assertThat(schedule.handles()).isEqualTo(handle == null ? Map.of() : Map.of(person, handle));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            On call: Anna & Ben | Anna 01-04, Ben 01-04
            Anna Orlova\\, Ben Carter | Anna Orlova 01-04, Ben Carter 01-04
            Дежурные: Анна\\, Пётр | Анна 01-04, Пётр 01-04
            Secondary on-call: Anna | Anna 01-04 Secondary
            On Call - Backup - Anna | Anna 01-04 Backup
            Day\\, Nora | Day, Nora 01-04
            On call: Anna + trainee | Anna 01-04
            """)
    void aTitleMayNameSeveralPeopleOrARota(String title, String reading) {
        assertThat(reading("SUMMARY:" + title + DAY)).isEqualTo(reading);
    }

    @Test
    void anotherLabelAmongLabelledDutiesPutsNobodyOnDuty() {
        assertThat(reading("SUMMARY:On call: Anna" + DAY, "SUMMARY:Gym: Ben" + DAY, "SUMMARY:Chen and Dana" + DAY))
                .startsWith("Anna 01-04, Chen 01-04, Dana 01-04 !bad_event");
    }

    @Test
    void aMeetingAmongLabelledDutiesIsNobody() {
        assertThat(reading("SUMMARY:On call: Anna" + DAY, "SUMMARY:Budget meeting" + DAY, "SUMMARY:Ben ter Wit" + DAY))
                .startsWith("Anna 01-04, Ben ter Wit 01-04 !bad_event");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Billing - Anna | Billing - Ben | Anna 01-04, Ben 01-04
            Platform Team - Anna | Platform Team - Ben | Anna 01-04, Ben 01-04
            Anna - Billing | Ben - Billing | Anna 01-04, Ben 01-04
            Anna Orlova - Billing | Anna Orlova - Search | Anna Orlova 01-04
            Anna - Billing Primary | Anna - Search | Anna 01-04
            """)
    void theOtherTitlesShowWhichPartIsThePerson(String first, String second, String reading) {
        assertThat(reading("SUMMARY:On Call - " + first + DAY, "SUMMARY:On Call - " + second + DAY))
                .isEqualTo(reading);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Triage: Anna | Triage: ben | Anna 01-04, ben 01-04
            Billing on-call: Anna | Billing on-call: Ben | Anna 01-04, Ben 01-04
            Triage Duty: Anna Orlova\\, Ben Carter | Triage Duty: Chen Wei | Anna Orlova 01-04, Ben Carter 01-04, Chen Wei 01-04
            Support - Anna | Support - Ben | Anna 01-04, Ben 01-04
            Anna - Support | Ben - Support | Anna 01-04, Ben 01-04
            Web: Anna | Database: Ben | Anna 01-04 Web, Ben 01-04 Database
            Anna Orlova: Web | Ben Carter: Database | ?layout
            Anna - morning | Anna - evening | Anna 01-04
            Week 1: Anna | Week 2: Ben | Anna 01-04, Ben 01-04
            Anna - Sprint 14 | Ben - Sprint 15 | Anna 01-04, Ben 01-04
            L1: Anna | L2: Ben | Anna 01-04 L1, Ben 01-04 L2
            Anna | Web: Ben | Anna 01-04, Ben 01-04 Web
            On call: Anna | Billing on-call: Ben | Anna 01-04, Ben 01-04 Billing
            Anna | Anna: Web | Anna 01-04, Anna: Web 01-04 !unclear_name@null
            """)
    void aTeamsOwnLabelIsNoPartOfAName(String first, String second, String reading) {
        assertThat(reading("SUMMARY:" + first + DAY, "SUMMARY:" + second + DAY)).isEqualTo(reading);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Caretaker | Anna Orlova 01-04, Ben 01-04
            On call | Anna Orlova 01-04, Ben 01-04
            Vacation | Anna Orlova 01-04 vacation, Ben 01-04 vacation
            On call: Chen | Chen 01-04
            """)
    void whereOnlyTheGuestDiffersTheGuestIsThePerson(String title, String reading) {
        String event = "SUMMARY:" + title + DAY + "~ORGANIZER;CN=Dana:mailto:dana@example.org~ATTENDEE;CN=";

        assertThat(reading(
                        event + "\"Anna Orlova\";CUTYPE=INDIVIDUAL:mailto:anna@example.org",
                        event + "Ben:mailto:ben@example.org~ATTENDEE;CN=Dana:mailto:dana@example.org"))
                .isEqualTo(reading);
    }

    @Test
    void aStrayPhraseAmongNamesIsNobody() {
        assertThat(reading(Stream.of("anna", "ben", "chen", "dana", "buy a ticket")
                        .map(title -> "SUMMARY:" + title + DAY)
                        .toArray(String[]::new)))
                .startsWith("anna 01-04, ben 01-04, chen 01-04, dana 01-04 !bad_event");
    }

    @Test
    void aSeriesThatEndsTheDayBeforeItsNextTurnDoesNotHaveThatTurn() {
        assertThat(reading("SUMMARY:Anna" + DAY + "~RRULE:FREQ=WEEKLY;INTERVAL=3;BYDAY=MO;UNTIL=20270124"))
                .isEqualTo("Anna 01-04");
    }

    private static String reading(String... events) {
        return Sheets.reading(calendar("", events).getBytes(UTF_8), Sheets.options(""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SUMMARY:" + DAY + "~RRULE:FREQ=DAILY;COUNT=5",
                "SUMMARY:On call" + DAY,
                "SUMMARY:Vacation" + DAY,
                "SUMMARY:On call: TBD" + DAY,
                "SUMMARY:Anna or Chen" + DAY,
                "SUMMARY:Team Meeting" + DAY,
                "SUMMARY:Coffee with Anna" + DAY,
                "SUMMARY:Планёрка" + DAY,
                "SUMMARY:Training: Anna" + DAY,
                "SUMMARY:Cancelled: Anna" + DAY,
                "SUMMARY:Canceled: On call: Anna" + DAY,
                "SUMMARY:On call: Anna (Ben on vacation)" + DAY,
                "SUMMARY:@anna_o @ben_c" + DAY,
                "SUMMARY:Anna~X-DUTY-KIND:party" + DAY,
                "SUMMARY:Anna~DTSTART:20270104T090000Z"
            })
    void anEventThatIsNoShiftCostsOneWarning(String event) throws Exception {
        Schedule schedule = read(calendar("", event, "SUMMARY:Ben" + DAY));

        assertThat(schedule.entries()).containsExactly(new Entry("Ben", START, Kind.DUTY));
        assertThat(schedule.warnings()).extracting(Problem::code).containsExactly("bad_event");
    }

    @Test
    void daysWithNobodyAreNamedUpToTheLastDuty() throws Exception {
        String file = calendar(
                "UTC",
                "SUMMARY:Anna~DTSTART;VALUE=DATE:20270104",
                "SUMMARY:Ben~DTSTART;VALUE=DATE:20270107",
                "SUMMARY:Anna - vacation~DTSTART;VALUE=DATE:20270801");
        assertThat(DutySchedules.parse(file.getBytes(UTF_8)).warnings())
                .extracting(Problem::message)
                .containsExactly("No duty starts on 2027-01-05, 2027-01-06 (2 days).");
    }

    @Test
    void aNameWithTwoHandlesIsLinkedToNeither() throws Exception {
        Schedule schedule = read(calendar("", "SUMMARY:Anna @anna_o" + DAY, "SUMMARY:ANNA @anna_k" + DAY));

        assertThat(schedule.people()).containsExactly("Anna");
        assertThat(schedule.handles()).isEmpty();
        assertThat(schedule.warnings()).extracting(Problem::code).containsExactly("conflicting_handles");
    }

    @Test
    void aTitleFoldedAtAnyByteGivesTheWholeName() throws Exception {
        String name = new String("Анна Орлова".getBytes(UTF_8), ISO_8859_1);
        for (int i = 0; i <= name.length(); i++) {
            String file = calendar("", "SUMMARY:" + name.substring(0, i) + "~ " + name.substring(i) + DAY);

            assertThat(DutySchedules.parse(file.getBytes(ISO_8859_1)).people()).containsExactly("Анна Орлова");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            | DTSTART:20270104T200000~DTEND:20270105T080000 | 01-04 20:00-08:00 null
            | DTSTART:20270104T200000Z~DURATION:PT1H | 01-04 20:00-21:00 Z
            UTC+03:00 | DTSTART:20270104T220000Z~DURATION:PT1H | 01-05 01:00-02:00 UTC+03:00
            Asia/Tokyo | DTSTART;TZID=Eastern Standard Time:20270104T170000~DURATION:PT1H | 01-04 17:00-18:00 America/New_York
            Europe/Berlin | DTSTART:20270327T080000Z~DTEND:20270328T070000Z | 03-27 09:00-09:00 Europe/Berlin
            Europe/Berlin | DTSTART:20271030T070000Z~DTEND:20271031T080000Z | 10-30 09:00-09:00 Europe/Berlin
            Europe/Berlin | DTSTART:20271031T013000Z~DURATION:PT1H | 10-31 02:30-03:30 +01:00
            | DTSTART:20270104T090000~DTEND:20270105T180000 | 01-04 09:00-09:00 null, 01-05 09:00-18:00 null
            """)
    void aTimedEventKeepsItsHoursAndZone(String home, String times, String hours) throws Exception {
        Schedule schedule = read(calendar(home == null ? "" : home, "SUMMARY:Anna~" + times));

        assertThat(schedule.entries().stream()
                        .map(it -> it.date().toString().substring(5) + " "
                                + it.hours().start() + "-" + it.hours().end() + " "
                                + it.hours().zone())
                        .collect(Collectors.joining(", ")))
                .isEqualTo(hours);
    }

    @Test
    void thePiecesOfAnyEventAroundAClockChangeJoinUpToItsInstants() throws Exception {
        Random random = new Random(5);
        List<String> zones = List.of("Europe/Berlin", "America/Santiago", "Australia/Lord_Howe");
        for (int i = 0; i < 2000; i++) {
            ZoneId zone = ZoneId.of(zones.get(random.nextInt(zones.size())));
            Instant change = zone.getRules()
                    .nextTransition(START.plusDays(random.nextInt(365))
                            .atStartOfDay(zone)
                            .toInstant())
                    .getInstant();
            Instant start = change.plusSeconds(900L * (random.nextInt(16) - 8) - 86_400L * random.nextInt(3));
            Instant end = start.plusSeconds(900L * (1 + random.nextInt(12)) + 84_600L * random.nextInt(4));

            Instant reached = start;
            for (Entry entry : read(calendar(zone.getId(), "SUMMARY:Anna~DTSTART:" + start + "~DTEND:" + end))
                    .entries()) {
                Hours hours = entry.hours();
                assertThat(entry.date()
                                .atTime(hours.start())
                                .atZone(hours.zone())
                                .toInstant())
                        .isEqualTo(reached);
                LocalDate endDay = entry.date().plusDays(hours.end().isAfter(hours.start()) ? 0 : 1);
                Instant next = endDay.atTime(hours.end()).atZone(hours.zone()).toInstant();
                assertThat(next).isAfter(reached);
                reached = next;
            }
            assertThat(reached).as("%s to %s in %s", start, end, zone).isEqualTo(end);
        }
    }

    @Test
    void anEndlessSeriesAsksForItsLastDay() throws Exception {
        String file = calendar("", "SUMMARY:Anna~DTSTART:20260104~RRULE:FREQ=DAILY");
        ReadOptions today = ReadOptions.defaults().withToday(START);

        DutyScheduleParseError error = catchThrowableOfType(DutyScheduleParseError.class, () -> read(file, today));

        assertThat(codes(error)).containsExactly("endless_series");
        Question question = error.questions().get(0);
        assertThat(question.choices())
                .extracting(Question.Choice::value)
                .containsExactly("2027-02-28", "2027-04-30", "2028-01-31");
        Schedule schedule = read(file, today.withFrom(START).answer(question.option(), "2027-02-28"));
        assertThat(schedule.entries())
                .extracting(Entry::date)
                .isEqualTo(START.datesUntil(LocalDate.of(2027, 3, 1)).toList());
    }

    @Test
    void aCalendarOfMoreThanTenYearsAsksWhereToBegin() throws Exception {
        String file = calendar("", "SUMMARY:Anna~DTSTART:20100104", "SUMMARY:Ben" + DAY);
        ReadOptions today = ReadOptions.defaults().withToday(START);

        Question question = catchThrowableOfType(DutyScheduleParseError.class, () -> read(file, today))
                .questions()
                .get(0);

        assertThat(read(file, today.answer(question.option(), question.suggestion()))
                        .people())
                .containsExactly("Ben");
    }

    @Test
    void manyCountedSeriesNeedNoRange() throws Exception {
        String[] events = IntStream.range(0, 100)
                .mapToObj(i -> "SUMMARY:Person " + i + DAY + "~RRULE:FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR;COUNT=10")
                .toArray(String[]::new);

        assertThat(read(calendar("", events)).entries()).hasSize(1000);
    }

    @Test
    void aDutyDuringAnAbsenceIsKeptWithAWarning() throws Exception {
        Schedule schedule = read(calendar("", "SUMMARY:Anna" + DAY, "SUMMARY:Anna OOO" + DAY));

        assertThat(schedule.entries()).extracting(Entry::kind).containsExactly(Kind.DUTY, Kind.UNAVAILABLE);
        assertThat(schedule.warnings()).extracting(Problem::code).containsExactly("duty_during_absence");
    }

    @Test
    void aCalendarCutShortIsRefused() {
        assertThat(codes(refusal("BEGIN:VCALENDAR\nBEGIN:VEVENT\nSUMMARY:Anna")))
                .containsExactly("calendar_cut_short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1251"})
    void theSampleReadsTheSameInEveryEncoding(String charset) throws Exception {
        String text = Files.readString(Path.of("../docs/examples/calendar.ics")).replace("Ben Carter", "Борис Котов");

        Schedule schedule = DutySchedules.parse(text.getBytes(Charset.forName(charset)));

        Hours nine = new Hours(LocalTime.of(9, 0), LocalTime.of(9, 0), ZoneId.of("Europe/Berlin"));
        assertThat(schedule.scope()).isEqualTo(Schedule.Scope.EVENTS);
        assertThat(List.of(schedule.from(), schedule.to())).containsExactly(START, START.plusDays(27));
        assertThat(schedule.entries())
                .hasSize(31)
                .contains(new Entry("Anna Orlova", START.plusDays(6), Kind.DUTY, null, nine))
                .contains(new Entry("Борис Котов", START.plusDays(7), Kind.DUTY, null, nine))
                .contains(new Entry("Борис Котов", START.plusDays(18), Kind.VACATION));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Anna - Web | Ben - Stores | layout name-first | ?Web ?Stores
            Anna - Web | Ben - Stores | layout name-first; code Web=duty:Web; code Stores=ignore | Anna 01-04 Web
            Anna - Web | Ben - Stores | layout whole-title | Anna - Web 01-04, Ben - Stores 01-04
            Web: Anna | Ferien: Ben | '' | ?Ferien
            Early | 14:00-22:00 | '' | ?person
            North Ward Night | Day Float Cover | '' | ?person
            Early | Vacation | person Anna | Anna 01-04, Anna 01-04 vacation !duty_during_absence@null
            Müller\\, Hans | Ben | '' | Müller, Hans 01-04, Ben 01-04
            Anna\\, Ben | Ben | '' | Anna 01-04, Ben 01-04
            Anna/Ben | Chen | '' | Anna 01-04, Ben 01-04, Chen 01-04
            AO | Ben | name AO=Anna Orlova | Anna Orlova 01-04, Ben 01-04
            Team meeting | Lunch | '' | empty_schedule
            """)
    void whatTitlesLeaveOpenIsAsked(String first, String second, String answers, String reading) {
        byte[] file = calendar("", "SUMMARY:" + first + DAY, "SUMMARY:" + second + DAY)
                .getBytes(UTF_8);

        assertThat(Sheets.reading(file, Sheets.options(answers))).isEqualTo(reading);
    }

    @Test
    void underOneTitleThePeopleMayBeInTheDescriptions() {
        assertThat(reading(
                        "SUMMARY:On call~DESCRIPTION:Anna\\, Ben" + DAY, "SUMMARY:On call~DESCRIPTION:Chen Wei" + DAY))
                .isEqualTo("Anna 01-04, Ben 01-04, Chen Wei 01-04");
    }
}
