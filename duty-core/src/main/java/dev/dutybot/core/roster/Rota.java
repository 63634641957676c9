package dev.dutybot.core.roster;

import dev.dutybot.core.schedule.Names;
import java.time.DayOfWeek;
import java.util.HashSet;
import java.util.Set;

/**
 * One line of duty in a team.
 *
 * @param workingDays the days on which somebody should be on duty; a duty planned on another day still counts
 * @param formerNames by which files and scripts still find it, as {@link Names#key}s
 */
public record Rota(RotaId id, String name, Set<DayOfWeek> workingDays, Set<String> formerNames) {
    /** The rota that duties belong to unless another is named. */
    public static final String MAIN = "main";

    public Rota {
        workingDays = Set.copyOf(workingDays);
        formerNames = Set.copyOf(formerNames);
    }

    /** One that works on all seven days. */
    public Rota(RotaId id, String name) {
        this(id, name, Set.of(DayOfWeek.values()), Set.of());
    }

    public boolean isNamed(String typed) {
        return Names.key(name).equals(Names.key(typed));
    }

    public Rota renamed(String newName) {
        Set<String> former = new HashSet<>(formerNames);
        former.add(Names.key(name));
        former.remove(Names.key(newName));
        return new Rota(id, newName, workingDays, former);
    }
}
