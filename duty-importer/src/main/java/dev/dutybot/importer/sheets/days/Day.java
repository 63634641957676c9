package dev.dutybot.importer.sheets.days;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A slot with its date.
 *
 * @param until the last day, when the cell is a range
 */
public record Day(Slot slot, LocalDate date, @Nullable LocalDate until) {
    public int position() {
        return slot.position();
    }
}
