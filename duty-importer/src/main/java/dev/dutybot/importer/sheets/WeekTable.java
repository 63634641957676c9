package dev.dutybot.importer.sheets;

import dev.dutybot.importer.sheets.layout.Block;
import dev.dutybot.importer.sheets.words.CalendarWords;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Dates the cells of a row that stands for a week. */
final class WeekTable {
    private WeekTable() {}

    /** The date of each lane; none unless the first falls on the row's date and the rest follow within the week. */
    static List<LocalDate> dates(Block block, List<Integer> lanes, LocalDate start) {
        List<LocalDate> dates = new ArrayList<>();
        for (int i = 0; i < 7 && dates.size() < lanes.size() && (i == 0 || !dates.isEmpty()); i++) {
            LocalDate date = start.plusDays(i);
            if (CalendarWords.fits(
                    CalendarWords.weekdays(block.heading(lanes.get(dates.size()))), date.getDayOfWeek())) {
                dates.add(date);
            }
        }
        return dates.size() == lanes.size() ? dates : List.of();
    }
}
