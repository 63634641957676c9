package dev.dutybot.importer.ics;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.fortuna.ical4j.model.Recur;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecurrenceTest {
    private static final Map<String, ChronoUnit> PERIODS = Map.of(
            "DAILY",
            ChronoUnit.DAYS,
            "WEEKLY",
            ChronoUnit.WEEKS,
            "MONTHLY",
            ChronoUnit.MONTHS,
            "YEARLY",
            ChronoUnit.YEARS,
            "HOURLY",
            ChronoUnit.HOURS);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DAILY",
                "DAILY;BYDAY=MO,TU,FR",
                "DAILY;BYMONTH=1,7",
                "DAILY;BYHOUR=8,20",
                "HOURLY;BYDAY=SU",
                "WEEKLY",
                "WEEKLY;BYDAY=SA,SU;WKST=MO",
                "WEEKLY;BYDAY=TU,SU;WKST=SU",
                "MONTHLY",
                "MONTHLY;BYDAY=2TU",
                "MONTHLY;BYDAY=-1FR",
                "MONTHLY;BYMONTHDAY=1,15,-1",
                "MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1",
                "MONTHLY;BYDAY=FR;BYMONTHDAY=13",
                "YEARLY",
                "YEARLY;BYMONTH=3;BYDAY=-1SU",
                "YEARLY;BYYEARDAY=1,100,-1",
                "YEARLY;BYDAY=20MO",
                "YEARLY;BYWEEKNO=20;BYDAY=MO;WKST=MO"
            })
    void aRuleRepeatsAsItDoesInIcal4j(String rule) {
        Map<String, String> parts = Stream.of(rule.split(";", -1))
                .skip(1)
                .collect(Collectors.toMap(part -> part.split("=", 2)[0], part -> part.split("=", 2)[1]));
        Random random = new Random(rule.hashCode());
        for (int interval = 1; interval <= 5; interval++) {
            LocalDateTime start = LocalDateTime.of(2027, 1 + random.nextInt(12), 1 + random.nextInt(28), 9, 30);
            LocalDateTime end = start.plusYears(rule.startsWith("HOURLY") ? 1 : 6);

            List<LocalDateTime> own = new Recurrence(PERIODS.get(rule.split(";", 2)[0]), interval, parts, start)
                    .between(start, end, 10_000);

            assertThat(own)
                    .as("every %d from %s", interval, start)
                    .isEqualTo(new Recur<LocalDateTime>("FREQ=" + rule + ";INTERVAL=" + interval)
                            .getDates(start, start, end));
        }
    }
}
