package dev.dutybot.importer.sheets;

import dev.dutybot.importer.sheets.layout.Block;
import dev.dutybot.importer.sheets.layout.Slot;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table whose days have their dates. A day number that its month does not have is left out. */
record DatedBlock(Block block, List<Day> days) {
    /** @param until the last day, when the cell is a range */
    record Day(Slot slot, LocalDate date, @Nullable LocalDate until) {}
}
