package dev.dutybot.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each case of sheet-layouts.txt is a title with any answers, a CSV file, and its reading. */
class SheetLayoutsTest {
    static Stream<Arguments> cases() throws IOException {
        try (InputStream cases = SheetLayoutsTest.class.getResourceAsStream("sheet-layouts.txt")) {
            return Stream.of(new String(cases.readAllBytes(), UTF_8).split("(?m)^== ", -1))
                    .skip(1)
                    .map(text -> {
                        String[] title = text.substring(0, text.indexOf('\n')).split(" -- ", -1);
                        String[] rest = text.substring(text.indexOf('\n') + 1).split("=> ", -1);
                        return Arguments.of(title[0], title.length > 1 ? title[1] : "", rest[0], rest[1].strip());
                    });
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void aSheetGivesItsReading(String title, String answers, String csv, String reading) {
        assertThat(Sheets.reading(csv.getBytes(UTF_8), Sheets.options(answers)))
                .as(title)
                .isEqualTo(reading);
    }

    @Test
    void aRememberedMarkGivesWayToAnAnswerAndNeverTouchesJson() {
        ReadOptions remembered =
                Sheets.options("").withRememberedCode("В", Meaning.IGNORE).withRememberedCode("X", Meaning.DUTY);
        byte[] csv = "Name,2027-01-04\nAnn,X\nBob,В".getBytes(UTF_8);

        assertThat(Sheets.reading(csv, remembered)).isEqualTo("Ann 01-04");
        assertThat(Sheets.reading(csv, remembered.withCode("В", Meaning.VACATION)))
                .isEqualTo("Ann 01-04, Bob 01-04 vacation");
        assertThat(Sheets.reading(Samples.file(Samples.row("Bob", "В")).getBytes(UTF_8), remembered))
                .isEqualTo("Bob 01-04");
    }

    @Test
    void handlesAreKeptAndAnEmptyRotaIsInTheLegend() throws DutyScheduleParseError {
        Schedule schedule =
                Samples.read("Date;Primary;Backup\n04.01.2027;Ann @ann_lee 🙂, Bob\u00A0Ray;\n05.01.2027;@ann_lee;");

        assertThat(schedule.people()).containsExactly("Ann", "Bob Ray");
        assertThat(schedule.handles()).isEqualTo(Map.of("Ann", "ann_lee"));
        assertThat(schedule.scope()).isEqualTo(Schedule.Scope.DAYS);
        assertThat(schedule.legend()).containsEntry("Backup", Meaning.parse("duty:Backup"));
    }

    @Test
    void aListOfAbsencesDoesNotSpeakForTheDutiesOfItsDays() throws DutyScheduleParseError {
        Schedule schedule = Samples.read("Date,Vacation\n2027-01-04,Ann");

        assertThat(schedule.scope()).isEqualTo(Schedule.Scope.EVENTS);
    }

    @Test
    void aColumnIsSuggestedAsARotaOnlyWhenItSeemsToHoldPeople() {
        DutyScheduleParseError error = Samples.refusal("Date,Porter,Floor\n2027-01-04,Ann Lee,Top");

        assertThat(error.questions()).extracting(Question::suggestion).containsExactly("Porter=duty:Porter", null);
        assertThat(error.questions().get(1).choices())
                .extracting(Question.Choice::value)
                .contains("Floor=duty:Floor");
    }

    @Test
    void startsAFortnightApartStandForTwoWeeks() throws DutyScheduleParseError {
        Schedule schedule = Samples.read("From,On call\n2027-01-04,Ann\n2027-01-18,Bob\n2027-02-01,Cy");

        assertThat(schedule.entries()).hasSize(42);
        assertThat(schedule.to()).hasToString("2027-02-14");
        assertThat(schedule.warnings()).extracting(it -> it.code()).containsExactly("read_as_weeks");
    }

    @Test
    void theLegendOnASheetIsSuggested() {
        DutyScheduleParseError error =
                Samples.refusal("Name,2027-01-04,2027-01-05\nAnn,X,Q\n\nX = day off; Q = on call");

        assertThat(error.questions()).extracting(Question::suggestion).containsExactly("X=ignore", "Q=duty");
    }

    @Test
    void aDayMarkIsSuggestedAsARotaOnlyBesideANightMark() {
        assertThat(suggestions("Д,,Д")).containsExactly("Д=duty");
        assertThat(suggestions("Д,Н,Д")).containsExactly("Д=duty:день", "Н=duty:ночь");
    }

    private static List<String> suggestions(String marks) {
        byte[] file = ("Имя,2027-01-04,2027-01-05,2027-01-06\nАнна," + marks + "\nБорис," + marks).getBytes(UTF_8);
        return catchThrowableOfType(DutyScheduleParseError.class, () -> DutySchedules.parse(file)).questions().stream()
                .map(Question::suggestion)
                .toList();
    }
}
