package dev.dutybot.core.leaving;

import dev.dutybot.core.roster.Days;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** Cuts a roster into calendar years, and a crowded year into parts, so that each fits a file and the heap. */
final class Periods {
    static final int MOST_ENTRIES = 50_000;

    private Periods() {}

    static List<Days> of(SortedMap<LocalDate, Integer> entriesPerDay) {
        List<Days> periods = new ArrayList<>();
        int entries = 0;
        for (Map.Entry<LocalDate, Integer> next : entriesPerDay.entrySet()) {
            LocalDate day = next.getKey();
            Days open = periods.isEmpty() ? null : periods.get(periods.size() - 1);
            entries += next.getValue();
            if (open != null && open.first().getYear() == day.getYear() && entries <= MOST_ENTRIES) {
                periods.set(periods.size() - 1, new Days(open.first(), day));
            } else {
                periods.add(new Days(day, day));
                entries = next.getValue();
            }
        }
        return periods;
    }
}
