package dev.dutybot.importer;

import static dev.dutybot.importer.Samples.START;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.FileFormat;
import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Schedule;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalendarRoundTripTest {
    private static final List<String> PEOPLE =
            List.of("Anna - vacation", "Müller, Hans; jr", "=1+1", "@ben_c", "a\\nb", "Щ😀".repeat(60));
    private static final List<String> ROTAS = Arrays.asList(null, "backup", "ночь: 2, этаж");

    @ParameterizedTest
    @ValueSource(strings = {"Europe/Berlin", "America/New_York", "UTC+03:00", "UTC", "Z"})
    void aRandomYearComesBackFromItsExport(String zoneName) throws Exception {
        Random random = new Random(zoneName.hashCode());
        List<Entry> entries = new ArrayList<>();
        for (int day = 0; day < 365; day++) {
            for (String person : PEOPLE) {
                Kind kind = List.of(Kind.values()).get(random.nextInt(3));
                Hours hours = random.nextBoolean()
                        ? null
                        : new Hours(time(random), time(random), random.nextInt(4) == 0 ? null : ZoneId.of(zoneName));
                entries.add(
                        kind == Kind.DUTY
                                ? new Entry(person, START.plusDays(day), kind, ROTAS.get(random.nextInt(3)), hours)
                                : new Entry(person, START.plusDays(day), kind));
            }
        }
        Schedule roster = new Schedule(
                "test",
                Schedule.Scope.DAYS,
                START,
                START.plusDays(364),
                PEOPLE,
                entries,
                Map.of(),
                Map.of(),
                List.of());

        Schedule back = DutySchedules.parse(
                DutyExports.write(roster, FileFormat.ICS, Locale.ENGLISH).bytes());

        assertThat(Set.copyOf(back.entries())).isEqualTo(Set.copyOf(entries));
        assertThat(back.warnings()).allMatch(it -> it.code().equals("nobody_on_duty"));
    }

    /** Never in the hour that the clocks skip, which comes back as the time that it stands for. */
    private static LocalTime time(Random random) {
        return LocalTime.of(3, 0).plusMinutes(30L * random.nextInt(46));
    }
}
