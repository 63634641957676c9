package dev.dutybot.core.importing;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.team.TypedName;
import java.time.LocalDate;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A schedule, and how to take it in.
 *
 * @param rota where the duties go that name no rota themselves; null for the one that is or was {@code main}
 * @param handover null for each rota's last one, else 09:00 in the team's zone
 * @param replaceAll whether people who are missing from the file lose their duties in its range
 */
public record ImportRequest(
        Schedule schedule, @Nullable String rota, @Nullable TypedHandover handover, boolean replaceAll) {

    public ImportRequest {
        rota = rota == null ? null : TypedName.accept(rota);
    }

    /** The days whose duties it speaks for. A calendar's holiday in August says nothing of July's duties. */
    Days dutyDays() {
        if (schedule.scope() != Schedule.Scope.EVENTS) {
            return new Days(schedule.from(), schedule.to());
        }
        TreeSet<LocalDate> days = schedule.entries().stream()
                .filter(it -> it.kind() == Kind.DUTY)
                .map(Entry::date)
                .collect(Collectors.toCollection(TreeSet::new));
        return days.isEmpty()
                ? new Days(schedule.from(), schedule.from().minusDays(1))
                : new Days(days.first(), days.last());
    }
}
