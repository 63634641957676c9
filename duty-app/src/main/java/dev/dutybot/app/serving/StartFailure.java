package dev.dutybot.app.serving;

/** Duty cannot start. The message is one line that says why and how to mend it. */
public final class StartFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    StartFailure(String message) {
        super(message, null, false, false);
    }
}
