package dev.dutybot.importer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.schedule.ReadOptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same two sheets, as LibreOffice Calc saves them in each format. */
class LibreOfficeTest {
    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void aGridKeepsItsMergesFillsStruckCellsAndHiddenSheet(String format) {
        assertThat(Sheets.reading(Samples.resource("libreoffice/grid." + format), ReadOptions.defaults()))
                .isEqualTo("Nora Pike 03-01 08:00-16:00, Nora Pike 03-02, Nora Pike 03-03, Орлова Анна 03-01 vacation,"
                        + " Орлова Анна 03-02 vacation, Орлова Анна 03-04, Owen Reed 03-05, Owen Reed 03-06, Owen Reed 03-07"
                        + " !skipped_cell@March!F4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods", "csv"})
    void aListKeepsItsTimesAndLineBreaks(String format) throws DutyScheduleParseError {
        byte[] file = Samples.resource("libreoffice/list." + format);

        assertThat(DutySchedules.parse(file).format()).isEqualTo(format);
        assertThat(Sheets.reading(file, ReadOptions.defaults()))
                .isEqualTo(
                        "Nora Pike 03-01 08:30-16:00, Owen Reed 03-02 22:30-06:00, 柳青山 03-02 22:30-06:00, Zoë O'Neil 03-03 09:30-17:00");
    }
}
