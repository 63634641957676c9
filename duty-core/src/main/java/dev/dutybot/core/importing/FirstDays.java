package dev.dutybot.core.importing;

import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Schedule;
import java.time.LocalDate;
import java.util.List;

/** The days of a file that a preview shows in full, so that its owner can check the reading. */
public final class FirstDays {
    private static final int DAYS = 3;

    private FirstDays() {}

    /** The first days with a duty, in order; in a file of absences alone, the first with any entry. */
    public static List<LocalDate> of(Schedule schedule) {
        boolean hasDuties = schedule.entries().stream().anyMatch(it -> it.kind() == Kind.DUTY);
        return schedule.entries().stream()
                .filter(it -> it.kind() == Kind.DUTY || !hasDuties)
                .map(Entry::date)
                .distinct()
                .sorted()
                .limit(DAYS)
                .toList();
    }
}
