package dev.dutybot.core.roster;

import dev.dutybot.core.schedule.Names;
import java.time.DayOfWeek;
import java.util.Set;

/**
 * One line of duty in a team.
 *
 * @param workingDays the days on which somebody should be on duty; a duty planned on another day still counts
 * @param wasMain whether it was renamed from {@code main}
 */
public record Rota(RotaId id, String name, Set<DayOfWeek> workingDays, boolean wasMain) {
    /** The rota that duties belong to unless another is named. */
    public static final String MAIN = "main";

    public Rota {
        workingDays = Set.copyOf(workingDays);
    }

    /** One that works on all seven days. */
    public Rota(RotaId id, String name) {
        this(id, name, Set.of(DayOfWeek.values()), false);
    }

    public boolean isNamed(String typed) {
        return Names.key(name).equals(Names.key(typed));
    }

    public Rota renamed(String newName) {
        return new Rota(id, newName, workingDays, wasMain || isNamed(MAIN));
    }
}
