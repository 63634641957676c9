package dev.dutybot.core;

/** Any store throws this while the database cannot be reached. The same call may work later. */
public final class StorageAway extends RuntimeException {
    private static final long serialVersionUID = 1;

    public StorageAway(String cause) {
        super("The database is away: " + cause.lines().findFirst().orElse(""), null, true, false);
    }
}
