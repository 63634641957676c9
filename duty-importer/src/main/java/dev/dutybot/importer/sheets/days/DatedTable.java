package dev.dutybot.importer.sheets.days;

import dev.dutybot.importer.sheets.reading.Table;
import java.util.List;

/** A table whose days have their dates. A day number that its month does not have is left out. */
public record DatedTable(Table table, Axis axis, List<Day> days) {
    public DatedTable with(Table other) {
        return new DatedTable(other, axis, days);
    }
}
