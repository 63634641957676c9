package dev.dutybot.telegram.chat;

import dev.dutybot.core.team.Role;

/** Who may use a route. Use cases check rights again; this keeps the others from getting as far as a prompt. */
public enum Audience {
    ANYONE,
    /** Members, and everyone in a connected group. */
    READERS,
    MEMBERS,
    ADMINS,
    /** For what is about the person rather than the team. */
    MEMBERS_EVEN_IF_SUSPENDED,
    /** For leaving, and for paying. */
    ADMINS_EVEN_IF_SUSPENDED;

    public boolean admits(Caller caller) {
        return switch (this) {
            case ANYONE -> true;
            case READERS -> caller.team() != null;
            case MEMBERS, MEMBERS_EVEN_IF_SUSPENDED -> caller.role() != null;
            case ADMINS, ADMINS_EVEN_IF_SUSPENDED -> caller.role() == Role.ADMIN;
        };
    }

    public boolean isForAdmins() {
        return this == ADMINS || this == ADMINS_EVEN_IF_SUSPENDED;
    }

    boolean shutsOut(Caller caller) {
        return caller.shutOut() && (this == READERS || this == MEMBERS || this == ADMINS);
    }
}
