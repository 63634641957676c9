package dev.dutybot.core.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.Refused;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedHandoverTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9                          | 09:00 Asia/Tokyo
            9:00                       | 09:00 Asia/Tokyo
            09.00                      | 09:00 Asia/Tokyo
            09:00:30                   | 09:00:30 Asia/Tokyo
            9:00-21:00                 | 09:00-21:00 Asia/Tokyo
            21:00 – 9:00 utc           | 21:00-09:00 UTC
            9-24                       | 09:00-00:00 Asia/Tokyo
            9-9                        | 09:00 Asia/Tokyo
            9 утра - 9 вечера мск      | 09:00-21:00 Europe/Moscow
            12am                       | 00:00 Asia/Tokyo
            9 PM america/new_york      | 21:00 America/New_York
            9 America/Chicago          | 09:00 America/Chicago
            9 EUROPE/ISTANBUL          | 09:00 Europe/Istanbul
            09:00 UTC+3                | 09:00 UTC+03:00
            09:00 +03:00               | 09:00 UTC+03:00
            09:00+05:45                | 09:00 UTC+05:45
            09:00 -05:00               | 09:00 UTC-05:00
            9 UTC-3:30                 | 09:00 UTC-03:30
            9:00 MSK                   | 09:00 Europe/Moscow
            9:00 (МСК)                 | 09:00 Europe/Moscow
            """)
    void readsWhatPeopleType(String typed, String meant) {
        assertThat(TypedHandover.parse(typed).in(ZoneId.of("Asia/Tokyo"))).hasToString(meant);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "morning",
                "24:00",
                "25",
                "9:60",
                "9:5",
                "930",
                "9 30",
                "13pm",
                "12 вечера",
                "9:00-25:00",
                "UTC"
            })
    void refusesWhatIsNoTime(String typed) {
        assertThat(catchThrowableOfType(Refused.class, () -> TypedHandover.parse(typed))
                        .refusal())
                .isEqualTo(Refusal.BAD_TIME);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Mars/Olympus", "UTC+15", "+03:60", "Moscow time"})
    void namesAnUnknownZone(String zone) {
        Refused refused = catchThrowableOfType(Refused.class, () -> TypedHandover.parse("9:00 " + zone));
        assertThat(refused.refusal()).isEqualTo(Refusal.UNKNOWN_ZONE);
        assertThat(refused.details()).containsExactly(zone);
    }
}
