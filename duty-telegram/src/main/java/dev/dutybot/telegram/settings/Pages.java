package dev.dutybot.telegram.settings;

import dev.dutybot.core.team.Language;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Words;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the pages share. A button carries the value that it sets, so pressing it twice does no more than once. */
final class Pages {
    static final String PERSONAL = "settings.personal";
    static final String TEAM = "settings.team";
    static final String ROTAS = "settings.rotas";

    /** The argument of a button that clears a setting. */
    static final String UNSET = "";

    private Pages() {}

    /** Adds a button. Pressing it leaves a page that was waiting for typed text. */
    static void button(Routes routes, String action, Audience audience, Routes.Handler handler) {
        routes.button(action, audience, (turn, arguments) -> {
            stopWaiting(turn);
            handler.handle(turn, arguments);
        });
    }

    /** Adds a value that comes from a button or is typed; either way it is the last of the handler's arguments. */
    static void value(Routes routes, String action, Audience audience, Routes.Handler handler) {
        button(routes, action, audience, handler);
        routes.step(action, audience, (turn, data) -> {
            if (turn.incoming().text().isEmpty()) {
                turn.reply(turn.say("settings.need_text"));
                return;
            }
            turn.endDialogue();
            handler.handle(
                    turn,
                    Stream.concat(data.stream(), Stream.of(turn.incoming().text()))
                            .toList());
        });
    }

    static void stopWaiting(Turn turn) {
        if (turn.dialogue().filter(it -> it.step().startsWith("settings.")).isPresent()) {
            turn.endDialogue();
        }
    }

    static Key back(Turn turn, String action, Object... arguments) {
        return turn.key("settings.back", action, arguments);
    }

    static Key choice(boolean chosen, String label, String action, Object... arguments) {
        return Key.press(chosen ? "✓ " + label : label, action, arguments);
    }

    static List<Key> languages(Words words, @Nullable Language chosen, String action) {
        return Stream.of(Language.values())
                .map(it -> choice(it == chosen, name(words, it), action, it.code()))
                .toList();
    }

    static String name(Words words, Language language) {
        return words.label("settings.language." + language.code());
    }

    static String onOff(Words words, boolean on) {
        return on ? words.label("settings.on") : words.label("settings.off");
    }
}
