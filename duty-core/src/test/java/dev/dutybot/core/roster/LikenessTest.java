package dev.dutybot.core.roster;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LikenessTest {
    @ParameterizedTest
    @CsvSource({
        "Ivanov Ivan, Ivan Ivanov, true",
        "Ivanov Ivan, Ivanvo Ivan, true",
        "Ivanov Ivan, Иванов Иван, true",
        "Ivanov Ivan, Ivanov I., true",
        "Müller, Muller, true",
        "Ivanov Ivan, Petrov Petr, false",
        "Ivanov Ivan, Ivanov P., false",
        "Engineer 1, Engineer 2, false",
        "Tom, Tim, false",
        "🙂, 🙃, false"
    })
    void tellsWhichNamesAreNear(String one, String other, boolean near) {
        assertThat(new Likeness(one).isNear(new Likeness(other))).isEqualTo(near);
        assertThat(new Likeness(other).isNear(new Likeness(one))).isEqualTo(near);
    }
}
