package dev.dutybot.importer.sheets.reading;

import dev.dutybot.importer.reading.Wording;
import java.util.List;

/**
 * How a spreadsheet is read.
 *
 * @param leftOut other tables on the same sheets, which the owner has said are no part of the roster
 */
public record Reading(List<Table> tables, List<Region> leftOut) {
    public String shape() {
        return tables.get(0).shape();
    }

    /** What a table is called from month to month: its first text, without any numbers. */
    public static String caption(Region region) {
        return Wording.excerpt(region.texts().findFirst().orElse("").replaceAll("\\d", ""));
    }
}
