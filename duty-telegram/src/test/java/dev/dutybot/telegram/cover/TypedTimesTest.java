package dev.dutybot.telegram.cover;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.cover.DutyTime;
import dev.dutybot.core.roster.RotaId;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedTimesTest {
    @ParameterizedTest
    @CsvSource({
        "16 Jan,2027-01-16/2027-01-16",
        "16-20 january,2027-01-16/2027-01-20",
        "28.12 - 3.1,2026-12-28/2027-01-03",
        "с 1 мая по 9 МАЯ,2027-05-01/2027-05-09",
        "2027-01-16..2027-01-18,2027-01-16/2027-01-18",
        "20.12,2026-12-20/2026-12-20",
        "29.02.2028,2028-02-29/2028-02-29",
        "29.02,",
        "01/02,",
        "1 Smarch,",
        "soon,"
    })
    void daysAreReadAsPeopleTypeThem(String typed, String days) {
        assertThat(TypedTimes.days(typed, LocalDate.of(2026, 12, 21)).map(it -> it.first() + "/" + it.last()))
                .isEqualTo(Optional.ofNullable(days));
    }

    @ParameterizedTest
    @CsvSource({
        "21:00-01:00,16T18:00 16T22:00", "21,16T18:00 18T06:00", "9-9,16T06:00 17T06:00",
                "18.30 - 24:00,16T15:30 16T21:00",
        "17.01 12:00 - 18 Jan 8:00,17T09:00 18T05:00", "17 Jan 21:00-10:00,", "15 Jan 21:00,", "25:00,"
    })
    void aPartIsReadInTheReadersZoneAndMustLieWithinTheWhole(String typed, String utc) {
        DutyTime whole = new DutyTime(
                new RotaId(1), Instant.parse("2027-01-16T06:00:00Z"), Instant.parse("2027-01-18T06:00:00Z"));
        assertThat(TypedTimes.part(typed, whole, ZoneId.of("Europe/Moscow"))
                        .map(it -> it.start().toString().substring(8, 16) + " "
                                + it.endExclusive().toString().substring(8, 16)))
                .isEqualTo(Optional.ofNullable(utc));
    }
}
