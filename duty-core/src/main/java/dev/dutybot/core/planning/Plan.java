package dev.dutybot.core.planning;

import dev.dutybot.core.importing.ChangeId;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.schedule.Entry;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A generated roster.
 *
 * @param change null in a preview, and when nothing had to change
 * @param fingerprint equal for plans that would do the same
 * @param entries by day, and then by rota
 * @param replaced how many duties give way to it
 */
public record Plan(
        @Nullable ChangeId change,
        String fingerprint,
        Days days,
        List<Entry> entries,
        int replaced,
        List<Load> loads,
        List<String> newPeople,
        List<String> newRotas,
        List<Warning> warnings) {

    /** A person's days in this plan, and those that were counted beside it. Days off are among the days. */
    public record Load(String person, int days, int daysOff, int earlierDays, int earlierDaysOff) {}

    /** The subject is a rota's or a person's name, as the concern says. */
    public record Warning(Concern concern, String subject, List<LocalDate> days) {}

    public enum Concern {
        /** Nobody can take the rota on the day. */
        UNFILLED,
        /** The person's turns that start on the days follow too soon on another, or come too soon before one. */
        SHORT_REST,
        /** The person's shifts of the days end on a day on which they are away. */
        ENDS_IN_ABSENCE,
        /** The new name is close to another. */
        NEAR_NAME,
        /** The search stopped before it had ruled out a better plan. */
        UNPROVEN;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    Plan storedAs(ChangeId id) {
        return new Plan(id, fingerprint, days, entries, replaced, loads, newPeople, newRotas, warnings);
    }
}
