package dev.dutybot.importer;

import static dev.dutybot.importer.Sheets.parts;
import static dev.dutybot.importer.Sheets.rows;
import static dev.dutybot.importer.Sheets.workbook;
import static dev.dutybot.importer.Sheets.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static final String LIST = rows("Date|Name\nd46391|Ann");

    private static String reading(byte[] file) {
        return Sheets.reading(file, Sheets.options(""));
    }

    @Test
    void datesMayBeCellsOrFormulasInEitherEpoch() {
        Map<String, String> parts = parts("S", rows("Name|d46391|<c s='1'><f>B1+1</f><v>46392</v></c>\nAnn|duty|duty"));
        assertThat(reading(zip(parts))).isEqualTo("Ann 01-04, Ann 01-05");

        parts.compute("xl/workbook.xml", (name, xml) -> xml.replace("<workbookPr", "<workbookPr date1904='1'"));
        assertThat(reading(zip(parts))).isEqualTo("Ann 2031-01-05, Ann 2031-01-06");
    }

    @Test
    void aMergedCellCountsOnEachOfItsDays() {
        String sheet = rows("May 2027\nName|1|2\nOffice\nAnn|vacation\nBob|duty|duty")
                + "<mergeCell ref='A1:C1'/><mergeCell ref='A3:C3'/><mergeCell ref='B4:C4'/>";

        assertThat(reading(workbook("S", sheet)))
                .isEqualTo("Ann 05-01 vacation, Ann 05-02 vacation, Bob 05-01, Bob 05-02");
    }

    @Test
    void monthSheetsFollowEachOtherIntoTheNewYearAndHiddenOnesAreLeftOut() {
        byte[] file =
                workbook("Декабрь", rows("ФИО|30|31\nАнна|В|В"), "Январь", rows("ФИО|1|2\nАнна|В|В"), ".old", LIST);

        assertThat(reading(file)).isEqualTo("?year");
        assertThat(Sheets.reading(file, Sheets.options("year 2026")))
                .isEqualTo("Анна 2026-12-30, Анна 2026-12-31, Анна 01-01, Анна 01-02");
    }

    @Test
    void sheetsForTheSameDaysAreAChoice() {
        byte[] file = workbook("Draft", LIST, "Final", LIST.replace("Ann", "Bob"));

        assertThat(reading(file)).isEqualTo("?sheet");
        assertThat(Sheets.reading(file, Sheets.options("sheet final"))).isEqualTo("Bob 01-04");
        assertThat(Sheets.reading(file, Sheets.options("sheet *"))).isEqualTo("Ann 01-04, Bob 01-04");
        assertThat(Sheets.reading(file, Sheets.options("sheet Other"))).isEqualTo("no_such_sheet");
    }

    @Test
    void aTitleThatContradictsItsSheetIsAQuestion() {
        assertThat(reading(workbook("March", rows("February 2027\nName|1|2\nAnn|duty|duty"))))
                .isEqualTo("?month");
    }

    @Test
    void aFormulaWithoutAResultIsNamed() {
        assertThat(reading(workbook("S", rows("Date|Name\nd46391|<c><f>X1</f></c>\nd46392|Ann"))))
                .isEqualTo("cell_error@S!B2");
    }

    @Test
    void aFileThatIsCutShortOrChangedAnywhereReadsTheSameOrIsRefused() {
        byte[] file = workbook("S", LIST);
        for (int i = 4; i < file.length; i++) {
            assertThat(reading(Arrays.copyOf(file, i))).isEqualTo("damaged_file");
            byte[] changed = file.clone();
            changed[i] ^= (byte) 0x81;
            assertThat(reading(changed))
                    .isIn("Ann 01-04", "damaged_file", "encrypted_file", "file_too_large", "unsupported_format");
        }
    }

    @Test
    void eachLimitIsNamed() {
        assertThat(reading(workbook("S", " ".repeat(65 << 20)))).isEqualTo("file_too_large");
        assertThat(reading(workbook("S", "<a>".repeat(10_000)))).isEqualTo("too_deep");
        assertThat(reading(workbook("S", "<a b='" + "x".repeat(2 << 20) + "'/>")))
                .isEqualTo("damaged_file");
        assertThat(reading(workbook("S", "<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>")))
                .isEqualTo("too_many_cells");
        assertThat(reading("a,b\n".repeat(100_001).getBytes(UTF_8))).isEqualTo("too_many_cells");
    }

    @Test
    void entitiesAreRefused() {
        Map<String, String> parts = parts("S", rows("Date|Name\nd46391|&a;"));
        parts.compute("xl/0.xml", (name, xml) -> "<!DOCTYPE worksheet [<!ENTITY a 'Ann'>]>" + xml);

        assertThat(reading(zip(parts))).isEqualTo("xml_entities");
    }

    @Test
    void aWorkbookThatCannotBeOpenedSaysWhy() {
        String container = "\320\317\21\340\241\261\32\341";
        String encrypted = container + new String("EncryptedPackage".getBytes(StandardCharsets.UTF_16LE), UTF_8);

        assertThat(Samples.refusal(container.getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageContaining("damaged");
        assertThat(Samples.refusal(encrypted.getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageContaining("password");
        assertThat(Samples.refusal(zip(Map.of("xl/workbook.bin", "")))).hasMessageContainingAll(".xlsb", "Save As");
        assertThat(Samples.refusal(zip(Map.of("mimetype", "", "content.xml", "<a><body><text/></body></a>"))))
                .hasMessageContaining("other than a spreadsheet");
    }

    @Test
    void aNameThatIsStruckThroughIsNotOnDuty() {
        Map<String, String> parts = Sheets.parts(
                "S",
                Sheets.rows(
                        "Date|Name\nd46391|<c s='2' t='str'><v>Ann</v></c>\nd46391|<c s='3' t='str'><v>Bob</v></c>"));
        parts.put("xl/styles.xml", """
                <styleSheet><fonts><font/><font><strike/></font><font><strike val='0'/></font></fonts>
                <cellXfs><xf/><xf numFmtId='14' fontId='1'/><xf fontId='1'/><xf fontId='2'/></cellXfs></styleSheet>
                """);

        assertThat(Sheets.reading(Sheets.zip(parts), Sheets.options(""))).isEqualTo("Bob 01-04 !skipped_cell@S!B2");
    }

    @Test
    void aSheetOfVacationsIsNotReadOnFromASheetOfDuties() {
        byte[] file = Sheets.workbook(
                "Rota", Sheets.rows("Date|Name\nd46391|Ann"), "Leave", Sheets.rows("Date|Name\nd46400|Bob"));

        assertThat(Sheets.reading(file, Sheets.options(""))).isEqualTo("?sheet");
        assertThat(Sheets.reading(file, Sheets.options("sheet Leave"))).isEqualTo("?Leave");
    }
}
