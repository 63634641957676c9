package dev.dutybot.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.schedule.Inspection;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.schedule.SheetPicture;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InspectionTest {
    private static final String MARCH = """
            Date,Desk,Yard,Checked by
            2027-03-01,Ann Lee,Bob Ray,Cy
            2027-03-02,Bob Ray,Ann Lee,Di
            """;
    private static final String APRIL = MARCH.replace("-03-", "-04-");

    private static Inspection inspect(String csv, ReadOptions options) {
        return DutySchedules.inspect(csv.getBytes(UTF_8), options);
    }

    private static ReadOptions remembering(String csv, String answers) {
        return ReadOptions.defaults()
                .withRememberedAnswer(
                        "reading",
                        inspect(csv, Sheets.options(answers)).reading().orElseThrow());
    }

    @Test
    void eachEntryKnowsItsCell() {
        Inspection inspection = inspect(MARCH, Sheets.options("role D=ignore"));

        assertThat(IntStream.range(0, 4).mapToObj(i -> inspection.cellOf(i).orElseThrow()))
                .containsExactly("B2", "C3", "C2", "B3");
    }

    @Test
    void thePictureShowsWhatEachCellWasReadAs() {
        SheetPicture sheet = inspect("Rota\n" + MARCH, Sheets.options("role D=ignore"))
                .sheets(100)
                .get(0);

        assertThat(sheet.rows().stream()
                        .map(row -> row.stream()
                                .map(cell -> String.valueOf(cell.role()))
                                .collect(Collectors.joining(" "))))
                .containsExactly(
                        "ignore null null null",
                        "headings rotas rotas ignore",
                        "dates people people ignore",
                        "dates people people ignore");
        assertThat(sheet.roles()).containsEntry("A", "dates").containsEntry("2", "rotas");
        assertThat(inspect(MARCH, ReadOptions.defaults()).sheets(5).get(0).rows())
                .hasSize(1);
    }

    @Test
    void aSheetWithNoRosterIsStillDrawn() {
        Inspection inspection = inspect("a,b\nc,d", ReadOptions.defaults());

        assertThat(inspection.reading()).isEmpty();
        assertThat(inspection.sheets(100).get(0).rows()).hasSize(2);
    }

    @Test
    void aReadingCanBeEditedAndGivenBack() {
        String json = inspect(MARCH, Sheets.options("role D=ignore"))
                .reading()
                .orElseThrow()
                .replace("duty:Yard", "vacation");

        assertThat(Sheets.reading(MARCH.getBytes(UTF_8), ReadOptions.defaults().answer("reading", json)))
                .isEqualTo("Ann Lee 03-01 Desk, Ann Lee 03-02 vacation, Bob Ray 03-01 vacation, Bob Ray 03-02 Desk");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{",
                "{}",
                "{\"tables\": [{\"layout\": \"grid\", \"region\": \"Z9:Z99\"}]}",
                "{\"tables\": [{\"layout\": \"round\"}]}"
            })
    void aWrongReadingIsRefused(String json) {
        assertThat(Sheets.reading(MARCH.getBytes(UTF_8), ReadOptions.defaults().answer("reading", json)))
                .isEqualTo("bad_reading");
    }

    @Test
    void aRememberedReadingSettlesNextMonthsFile() {
        assertThat(inspect(APRIL, ReadOptions.defaults()).questions()).isNotEmpty();

        assertThat(Sheets.reading(APRIL.getBytes(UTF_8), remembering(MARCH, "role D=ignore")))
                .isEqualTo("Ann Lee 04-01 Desk, Ann Lee 04-02 Yard, Bob Ray 04-01 Yard, Bob Ray 04-02 Desk");
    }

    @Test
    void aRememberedReadingLeavesAFileOfAnotherShapeAlone() {
        assertThat(inspect(APRIL.replace("Checked by", "Gate"), remembering(MARCH, "role D=ignore"))
                        .questions())
                .extracting(Question::subject)
                .contains("Gate");
    }

    @ParameterizedTest
    @CsvSource({
        "day-list-read-as-grid.csv,layout day-list",
        "single-days-read-as-weeks.csv,each day",
        "other-column-read-as-people-weekday.csv,region A10:C13=ignore",
        "second-table-beside.csv,region D1:E4=read",
        "roles-down-stacked.csv,pairs one; region C8:G9=ignore"
    })
    void everyKindOfAnswerIsRememberedWithTheReading(String file, String answers) {
        String csv = new String(Samples.resource("misread/" + file), UTF_8);

        assertThat(inspect(csv, remembering(csv, answers)).schedule().map(Schedule::entries))
                .isPresent()
                .isEqualTo(inspect(csv, Sheets.options(answers)).schedule().map(Schedule::entries));
    }

    @Test
    void theOtherReadingsAreNamedByTheirPeople() {
        Inspection inspection =
                inspect("Date,Ann,Bob\n2027-01-04,Kitchen,Stairs\n2027-01-05,Stairs,Kitchen", ReadOptions.defaults());

        assertThat(inspection.otherReadings())
                .flatExtracting(Question::choices)
                .containsExactly(new Question.Choice("grid-down", "Ann, Bob"));
    }

    @Test
    void theTeamsOwnPeopleSettleTheLayout() {
        Inspection inspection = inspect(
                "Date,Ann,Bob\n2027-01-04,Kitchen,Stairs\n2027-01-05,Stairs,Kitchen",
                ReadOptions.defaults().withKnownPeople(List.of("Ann", "Bob")));

        assertThat(inspection.questions()).extracting(Question::subject).containsExactly("Kitchen", "Stairs");
    }
}
