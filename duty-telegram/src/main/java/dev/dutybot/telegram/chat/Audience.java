package dev.dutybot.telegram.chat;

import dev.dutybot.core.team.Role;

/** Who may use a route. Use cases check rights again; this keeps the others from getting as far as a prompt. */
public enum Audience {
    ANYONE,
    /** Members, and everyone in a connected group. */
    READERS,
    MEMBERS,
    ADMINS;

    public boolean admits(Caller caller) {
        return switch (this) {
            case ANYONE -> true;
            case READERS -> caller.team() != null;
            case MEMBERS -> caller.role() != null;
            case ADMINS -> caller.role() == Role.ADMIN;
        };
    }
}
