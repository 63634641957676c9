package dev.dutybot.importer.writing;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.schedule.Entry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a grid as XLSX: names and dates frozen, weekends shaded, and a colour for each rota and kind of absence. */
public final class WorkbookWriter {
    private static final List<String> ROTA_COLOURS = List.of("B7E1C1", "B9D7F7", "DCC9F2", "F7C9DD", "B5E6E3");
    private static final String VACATION = "FDE7A9";
    private static final String UNAVAILABLE = "F6CDC4";
    private static final String WEEKEND = "EFF1F4";
    private static final String HEADER = "DDE2E8";

    private WorkbookWriter() {}

    public static byte[] write(Grid grid) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Duty", "1.0")) {
            Worksheet sheet = book.newWorksheet("Duty");
            sheet.freezePane(1, 1);
            sheet.width(
                    0,
                    Math.min(
                            50,
                            3
                                    + grid.people().stream()
                                            .mapToInt(String::length)
                                            .max()
                                            .orElse(10)));
            sheet.value(0, 0, grid.corner());
            ruled(sheet, 0, 0).bold().fillColor(HEADER).set();
            int row = 1;
            for (String person : grid.people()) {
                sheet.value(row, 0, person);
                ruled(sheet, row++, 0).format("@").set();
            }
            Map<String, String> colours = new HashMap<>();
            for (int i = 0; i < grid.days().size(); i++) {
                column(sheet, i + 1, grid, grid.days().get(i), colours);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private static void column(Worksheet sheet, int column, Grid grid, LocalDate day, Map<String, String> colours) {
        boolean weekend = day.getDayOfWeek() == DayOfWeek.SATURDAY || day.getDayOfWeek() == DayOfWeek.SUNDAY;
        sheet.value(0, column, day);
        ruled(sheet, 0, column)
                .format("ddd d mmm")
                .bold()
                .horizontalAlignment("center")
                .fillColor(HEADER)
                .set();
        int width = 12;
        int row = 0;
        for (String person : grid.people()) {
            row++;
            List<Entry> entries = grid.entries(person, day);
            if (!entries.isEmpty()) {
                String text = grid.text(person, day);
                width = Math.max(width, text.length() + 1);
                sheet.value(row, column, text);
                ruled(sheet, row, column)
                        .horizontalAlignment("center")
                        .fillColor(colour(entries.get(0), colours))
                        .set();
            } else if (weekend) {
                ruled(sheet, row, column).fillColor(WEEKEND).set();
            }
        }
        sheet.width(column, Math.min(width, 50));
    }

    private static StyleSetter ruled(Worksheet sheet, int row, int column) {
        return sheet.style(row, column).borderStyle(BorderStyle.THIN).borderColor("C9CFD6");
    }

    private static String colour(Entry entry, Map<String, String> byRota) {
        return switch (entry.kind()) {
            case VACATION -> VACATION;
            case UNAVAILABLE -> UNAVAILABLE;
            case DUTY ->
                byRota.computeIfAbsent(
                        requireNonNullElse(entry.rota(), ""),
                        rota -> ROTA_COLOURS.get(byRota.size() % ROTA_COLOURS.size()));
        };
    }
}
