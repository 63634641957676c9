package dev.dutybot.importer.sheets;

import dev.dutybot.core.schedule.SheetPicture;
import dev.dutybot.importer.sheets.reading.CellRoles;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.table.Sheet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws the top left part of each sheet with what its cells were read as. */
final class Pictures {
    private static final int MOST_COLUMNS = 70;
    private static final int FEWEST_CELLS = 400;
    private static final int LONGEST_TEXT = 200;

    private Pictures() {}

    /** Sheets that were read come first, and all have a like share of the cells. */
    static List<SheetPicture> of(List<Sheet> sheets, List<Table> tables, int mostCells) {
        Map<Sheet, List<Table>> bySheet = tables.stream()
                .collect(Collectors.groupingBy(table -> table.view().sheet()));
        List<Sheet> shown = sheets.stream()
                .filter(sheet -> sheet.height() > 0)
                .sorted(Comparator.comparing(sheet -> !bySheet.containsKey(sheet)))
                .limit(mostCells < 1 ? 0 : Math.max(1, mostCells / FEWEST_CELLS))
                .toList();
        return shown.stream()
                .map(sheet -> draw(sheet, bySheet.getOrDefault(sheet, List.of()), mostCells / shown.size()))
                .toList();
    }

    private static SheetPicture draw(Sheet sheet, List<Table> tables, int cells) {
        int width = Math.min(Math.min(sheet.width(), MOST_COLUMNS), cells);
        int height = Math.min(sheet.height(), cells / width);
        CellRoles roles = new CellRoles(sheet, tables);
        List<List<SheetPicture.Cell>> rows = IntStream.range(0, height)
                .mapToObj(row -> IntStream.range(0, width)
                        .mapToObj(column -> cell(sheet, row, column, roles.at(row, column)))
                        .toList())
                .toList();
        Map<String, String> lines = new LinkedHashMap<>();
        for (Table table : tables) {
            View view = table.view();
            view.lines()
                    .filter(line -> line < (view.turned() ? width : height))
                    .forEach(line -> lines.putIfAbsent(
                            view.lineName(line), table.lane(line).role().code()));
            table.crossings()
                    .headMap(view.turned() ? height : width)
                    .forEach((at, line) ->
                            lines.putIfAbsent(view.positionName(at), line.role().code()));
        }
        return new SheetPicture(sheet.name(), sheet.height(), sheet.width(), rows, lines);
    }

    private static SheetPicture.Cell cell(Sheet sheet, int row, int column, Role role) {
        String text = sheet.text(row, column);
        String fill = sheet.fill(row, column);
        Role shown = role == Role.ROTAS
                        && HoursText.parse(text)
                                .filter(it -> it.before().isEmpty())
                                .isPresent()
                ? Role.HOURS
                : role == Role.ENDS ? Role.DATES : role == Role.HANDLES ? Role.PEOPLE : role;
        return new SheetPicture.Cell(
                text.codePointCount(0, text.length()) > LONGEST_TEXT
                        ? text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "…"
                        : text,
                fill.isEmpty() ? null : fill,
                text.isEmpty() && (fill.isEmpty() || role != Role.MARKS) ? null : shown.code());
    }
}
