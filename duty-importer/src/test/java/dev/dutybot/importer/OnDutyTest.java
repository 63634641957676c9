package dev.dutybot.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Hours;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OnDutyTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final Hours AT_NINE = new Hours(LocalTime.of(9, 0), LocalTime.of(9, 0), BERLIN);
    private static final String FILE = """
            Name,2027-03-27,2027-03-28
            Ann,duty,vacation
            Bob,duty:night 22:00-06:00,duty
            """;

    /** The clocks go forward in the night to the 28th. */
    @ParameterizedTest
    @CsvSource({
        "2027-03-27T07:59:59Z,''",
        "2027-03-27T08:00:00Z,Ann",
        "2027-03-28T03:59:59Z,Ann Bob",
        "2027-03-28T04:00:00Z,Ann",
        "2027-03-28T07:00:00Z,Bob",
        "2027-03-29T07:00:00Z,''"
    })
    void theHandoverAndEachDutysOwnHoursDecide(Instant instant, String people) throws DutyScheduleParseError {
        List<Entry> onDuty = DutySchedules.onDuty(Samples.read(FILE), AT_NINE, instant);

        assertThat(onDuty.stream().map(Entry::person).collect(Collectors.joining(" ")))
                .isEqualTo(people);
    }

    @Test
    void aHandoverNeedsAZone() {
        assertThatThrownBy(() -> DutySchedules.onDuty(
                        Samples.read(FILE), new Hours(LocalTime.NOON, LocalTime.NOON, null), Instant.EPOCH))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
