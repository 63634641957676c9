package dev.dutybot.telegram.chat;

import dev.dutybot.core.messaging.Buttons;
import java.util.stream.Stream;

/** A button under a message. */
public sealed interface Key {
    String label();

    /** Runs the route of that name, which checks the rights of whoever pressed. */
    static Key press(String label, String action, Object... arguments) {
        return new Press(
                label,
                new Buttons.Action(
                        action, Stream.of(arguments).map(String::valueOf).toList()));
    }

    record Press(String label, Buttons.Action action) implements Key {}

    record Link(String label, String url) implements Key {}

    /** Opens the Mini App. Telegram takes it only in a private chat, and only with an HTTPS address. */
    record MiniApp(String label, String url) implements Key {}
}
