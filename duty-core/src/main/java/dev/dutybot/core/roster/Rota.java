package dev.dutybot.core.roster;

import dev.dutybot.core.schedule.Names;

/** One line of duty in a team. */
public record Rota(RotaId id, String name) {
    /** The rota that duties belong to unless another is named. */
    public static final String MAIN = "main";

    public boolean isNamed(String typed) {
        return Names.key(name).equals(Names.key(typed));
    }
}
