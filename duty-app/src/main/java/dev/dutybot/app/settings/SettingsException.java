package dev.dutybot.app.settings;

/** A setting is wrong. The message is one line that names it and holds no secret. */
public final class SettingsException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SettingsException(String message) {
        super(message);
    }
}
