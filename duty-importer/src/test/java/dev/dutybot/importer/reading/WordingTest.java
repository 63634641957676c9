package dev.dutybot.importer.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordingTest {
    private static final Locale RUSSIAN = Locale.forLanguageTag("ru-RU");

    @Test
    void bothLanguagesHaveEveryMessageAndNoOther() {
        List<String> keys = Stream.of(Message.values()).map(Message::key).toList();

        assertThat(Wording.of(Locale.ENGLISH).keys()).containsExactlyInAnyOrderElementsOf(keys);
        assertThat(Wording.of(RUSSIAN).keys()).containsExactlyInAnyOrderElementsOf(keys);
    }

    @Test
    void bothLanguagesShowTheSameArguments() {
        Object[] arguments = {900, 901, 902, 903, 904, 905};
        for (Message message : Message.values()) {
            String english = Wording.of(Locale.ENGLISH).say(message, arguments);
            String russian = Wording.of(RUSSIAN).say(message, arguments);
            for (Object argument : arguments) {
                assertThat(russian.contains(argument.toString()))
                        .as("%s in %s", argument, message)
                        .isEqualTo(english.contains(argument.toString()));
            }
        }
    }

    @Test
    void anyLanguageButRussianGivesEnglish() {
        assertThat(Wording.of(RUSSIAN).date(LocalDate.of(2027, 2, 1))).isEqualTo("1 февраля 2027");
        assertThat(Wording.of(RUSSIAN).say(Message.EMPTY_FILE)).isEqualTo("Файл пуст.");
        assertThat(Wording.of(Locale.GERMAN).say(Message.TOO_MANY_PEOPLE, 10_000))
                .endsWith("of 10,000 people.");
    }
}
