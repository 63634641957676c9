package dev.dutybot.core.leaving;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.roster.Days;
import java.time.LocalDate;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class PeriodsTest {
    @Test
    void aPeriodEndsWithItsYearOrWhenItIsFullAndEmptyYearsHaveNone() {
        TreeMap<LocalDate, Integer> entries = new TreeMap<>();
        assertThat(Periods.of(entries)).isEmpty();

        entries.put(LocalDate.parse("2010-03-01"), 1);
        entries.put(LocalDate.parse("2010-12-31"), 1);
        entries.put(LocalDate.parse("2027-01-01"), Periods.MOST_ENTRIES - 1);
        entries.put(LocalDate.parse("2027-01-02"), 1);
        entries.put(LocalDate.parse("2027-01-03"), 1);
        entries.put(LocalDate.parse("2027-06-01"), 1);

        assertThat(Periods.of(entries))
                .containsExactly(
                        days("2010-03-01", "2010-12-31"),
                        days("2027-01-01", "2027-01-02"),
                        days("2027-01-03", "2027-06-01"));
    }

    private static Days days(String first, String last) {
        return new Days(LocalDate.parse(first), LocalDate.parse(last));
    }
}
