package dev.dutybot.core.team;

/**
 * Who may create a team, and how large one other than {@code main} may grow.
 *
 * @param people the most names on a roster, and the most accounts with a role
 * @param importsPerDay imports and plans applied in any 24 hours
 */
public record Hosting(boolean openSignup, int signupsPerDay, int people, int groups, int importsPerDay) {
    public static final int TEAMS_PER_ACCOUNT = 3;
    public static final int ROTAS = 50;
    /** Duties and absences. A look at a team may load all of them. */
    public static final int ENTRIES = 200_000;
    /** Those that imports and plans have replaced, and that an undo would bring back. */
    public static final int REPLACED_ENTRIES = 2 * ENTRIES;
}
