package dev.dutybot.core.team;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.schedule.Names;

/** The rule for a name that somebody types for a person, a rota, a team or a key. */
public final class TypedName {
    private TypedName() {}

    /** Returns it as it is to be shown, or refuses it. */
    public static String accept(String typed) {
        String name = Names.tidy(typed);
        if (name.isEmpty() || name.codePointCount(0, name.length()) > Names.MAX_LENGTH) {
            throw Refusal.BAD_NAME.with(Names.MAX_LENGTH);
        }
        return name;
    }
}
