package dev.dutybot.app.simulator;

/**
 * A button under a message, on a reply keyboard or beside the message box.
 *
 * @param value the callback data, address or text that the action works with; empty where it needs none
 */
public record Button(String label, Action action, String value) {
    /** What a press does. */
    public enum Action {
        CALLBACK,
        URL,
        WEB_APP,
        COPY_TEXT,
        SEND_TEXT,
        REQUEST_CONTACT
    }
}
