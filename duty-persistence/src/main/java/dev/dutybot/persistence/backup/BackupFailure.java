package dev.dutybot.persistence.backup;

/** A backup or a restore did not happen, and changed nothing. The message is one line that says why. */
public final class BackupFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String code;

    BackupFailure(String code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    public String code() {
        return code;
    }
}
