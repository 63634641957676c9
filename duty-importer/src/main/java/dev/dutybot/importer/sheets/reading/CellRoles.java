package dev.dutybot.importer.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.dutybot.importer.table.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each cell of a sheet is under a reading. */
public final class CellRoles {
    private final List<List<Table>> byRow = new ArrayList<>();

    /**
     * Indexes the tables by row.
     *
     * @param tables those on the sheet */
    public CellRoles(Sheet sheet, List<Table> tables) {
        for (int row = 0; row < sheet.height(); row++) {
            byRow.add(List.of());
        }
        for (Table table : tables) {
            List<Table> alone = List.of(table);
            for (int row = table.region().top();
                    row < Math.min(sheet.height(), table.region().bottomExclusive());
                    row++) {
                byRow.set(
                        row,
                        byRow.get(row).isEmpty()
                                ? alone
                                : Stream.concat(byRow.get(row).stream(), alone.stream())
                                        .toList());
            }
        }
    }

    public @Nullable Table tableAt(int row, int column) {
        for (Table table : row < byRow.size() ? byRow.get(row) : List.<Table>of()) {
            if (table.region().contains(row, column)) {
                return table;
            }
        }
        return null;
    }

    /** A cell outside every table is left out. */
    public Role at(int row, int column) {
        Table table = tableAt(row, column);
        if (table == null) {
            return Role.IGNORE;
        }
        int position = table.view().turned() ? row : column;
        Role lane = table.lane(table.view().turned() ? column : row).role();
        if (table.isOpen(position) || lane == Role.IGNORE || lane == Role.UNCLEAR) {
            return lane;
        }
        Role crossing = requireNonNull(table.crossings().get(position)).role();
        if (crossing == Role.IGNORE || crossing == Role.UNCLEAR) {
            return table.layout() == Layout.CALENDAR && lane == Role.DATES ? lane : crossing;
        }
        if (lane == Role.PEOPLE) {
            return crossing == Role.PEOPLE ? Role.ROTAS : crossing;
        }
        if (table.layout() == Layout.CALENDAR && lane == Role.DATES) {
            return lane;
        }
        return lane == Role.MARKS && table.layout() == Layout.GRID ? crossing : Role.HEADINGS;
    }
}
