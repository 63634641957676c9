package dev.dutybot.importer;

import static dev.dutybot.importer.Samples.START;
import static dev.dutybot.importer.Samples.entry;
import static dev.dutybot.importer.Samples.file;
import static dev.dutybot.importer.Samples.read;
import static dev.dutybot.importer.Samples.refusal;
import static dev.dutybot.importer.Samples.row;
import static dev.dutybot.importer.Samples.starting;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleReadingTest {
    @Test
    void cellsAreDaysAndTheLongestRowSetsTheRange() throws Exception {
        Schedule schedule = read(file(row("Anna", "в; В ;;Н;О"), row("Ben", ";;б;Б;;;;")));

        assertThat(schedule.from()).isEqualTo(START);
        assertThat(schedule.to()).isEqualTo(START.plusDays(7));
        assertThat(schedule.entries())
                .containsExactly(
                        entry("Anna", 0, Kind.DUTY),
                        entry("Anna", 1, Kind.DUTY),
                        entry("Anna", 3, Kind.UNAVAILABLE),
                        entry("Anna", 4, Kind.VACATION),
                        entry("Ben", 2, Kind.DUTY),
                        entry("Ben", 3, Kind.DUTY));
        assertThat(schedule.warnings()).isEmpty();
    }

    @Test
    void fieldOrderAndUnknownFieldsChangeNothing() throws Exception {
        String json = """
                {"schedule": [{"duty": "В", "x": {"name": "Eve"}, "x": [], "name": "Anna"}],
                 "meta": {"weeks": "many", "start_date": "2027-01-04"}}""";

        assertThat(read(json)).isEqualTo(read(file(row("Anna", "В"))));
    }

    @Test
    void rowsWithoutCellsKeepTheirPeopleAndHaveNoDays() throws Exception {
        Schedule schedule = read(file("{\"name\": \"A\"}", "{\"name\": \"B\", \"duty\": null}", row("C", "")));

        assertThat(schedule.people()).containsExactly("A", "B", "C");
        assertThat(schedule.to()).isEqualTo(START.minusDays(1));
        assertThat(schedule.warnings()).extracting(Problem::code).containsExactly("empty_schedule");
    }

    @Test
    void twoSpellingsOfANameAreOnePerson() throws Exception {
        Schedule schedule = read(file(row(" Пётр\\u00a0Ли\\u200b\\u0000", "В;"), row("петр  ли", "б;\\u200bН")));

        assertThat(schedule.entries())
                .containsExactly(entry("Пётр Ли", 0, Kind.DUTY), entry("Пётр Ли", 1, Kind.UNAVAILABLE));
    }

    @Test
    void anUnknownMarkGivesOneWarningWithItsCountAndFirstCell() throws Exception {
        Schedule schedule = read(file(row("Anna", "В;?;?"), row("Ben", "?")));

        String message = "The unknown mark “?” was skipped in 3 cells, first Anna, 2027-01-05.";
        assertThat(schedule.warnings())
                .containsExactly(new Problem("unknown_mark", message, "$.schedule[0].duty", 2, 29));
        assertThat(schedule.doubts()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"B,duty", "b,duty", "H,unavailable", "н,unavailable", "O,vacation", "0,vacation", "о,vacation"})
    void aLookAlikeIsSkippedUntilItsDoubtIsAnswered(String mark, String meant) throws Exception {
        String json = file(row("Anna", mark));
        Schedule doubted = read(json);
        Question doubt = doubted.doubts().get(0);

        assertThat(doubted.entries()).isEmpty();
        assertThat(doubted.warnings()).extracting(Problem::code).containsExactly("look_alike_mark");
        assertThat(doubt.suggestion()).isEqualTo(mark + "=" + meant);
        assertThat(doubt.choices()).hasSize(4);
        for (Question.Choice choice : doubt.choices()) {
            Schedule settled = read(json, ReadOptions.defaults().answer(doubt.option(), choice.value()));
            assertThat(settled.warnings()).isEmpty();
            assertThat(settled.doubts()).isEmpty();
            assertThat(settled.entries().stream()
                            .map(made -> made.kind().code())
                            .findFirst()
                            .orElse("ignore"))
                    .isEqualTo(choice.label());
        }
    }

    @Test
    void codesOverrideStandardMarksAndTheWildcardTakesTheRest() throws Exception {
        ReadOptions options =
                ReadOptions.defaults().answer("code", "Н=duty:night").answer("code", "*=vacation");

        assertThat(read(file(row("Anna", "Н;В;x; ")), options).entries())
                .containsExactly(
                        new Entry("Anna", START, Kind.DUTY, "night", null),
                        entry("Anna", 1, Kind.DUTY),
                        entry("Anna", 2, Kind.VACATION));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2027-01-04 ", "2027/1/4", "04.01.2027", "4.1.2027 0:00", "2027-01-04T00:00:00.000+03:00"})
    void aStartDateReadsAsPeopleWriteIt(String date) throws Exception {
        assertThat(read(starting(date)).from()).isEqualTo(START);
    }

    @ParameterizedTest
    @CsvSource({"13/02/2027,2027-02-13", "2/13/2027 12:00:00 AM,2027-02-13", "02-02-2027,2027-02-02"})
    void aDateWithOneReadingNeedsNoQuestion(String written, LocalDate date) throws Exception {
        assertThat(read(starting(written)).from()).isEqualTo(date);
    }

    @Test
    void aDateWithTwoReadingsIsAQuestion() throws Exception {
        String json = starting("01/02/2027");

        assertThat(refusal(json).questions().get(0).choices())
                .containsExactly(
                        new Question.Choice("dmy", "1 February 2027"), new Question.Choice("mdy", "2 January 2027"));
        assertThat(read(json, ReadOptions.defaults().answer("date-order", "dmy"))
                        .from())
                .isEqualTo("2027-02-01");
        assertThat(read(json, ReadOptions.defaults().answer("date-order", "mdy"))
                        .from())
                .isEqualTo("2027-01-02");
        assertThat(refusal(starting("01/02/2027", "7")).questions()).isEmpty();
    }

    @Test
    void theSampleInTheDocsHasOnePersonOnDutyEachDayOfJanuary() throws Exception {
        Schedule schedule = DutySchedules.parse(Path.of("../docs/examples/schedule.json"));

        assertThat(schedule.people()).hasSize(5);
        assertThat(schedule.warnings()).isEmpty();
        assertThat(schedule.entries().stream()
                        .filter(made -> made.kind() == Kind.DUTY)
                        .map(Entry::date)
                        .sorted())
                .isEqualTo(LocalDate.of(2027, 1, 1)
                        .datesUntil(LocalDate.of(2027, 2, 1))
                        .toList());
    }
}
