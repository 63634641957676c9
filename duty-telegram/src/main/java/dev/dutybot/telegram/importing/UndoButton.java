package dev.dutybot.telegram.importing;

import dev.dutybot.core.Refused;
import dev.dutybot.core.importing.ChangeId;
import dev.dutybot.core.importing.Undo;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Routes;

/** The button under an import's report. */
public final class UndoButton implements Feature {
    static final String ACTION = "import.undo";

    private final Undo undo;

    public UndoButton(Undo undo) {
        this.undo = undo;
    }

    @Override
    public void addTo(Routes routes) {
        routes.button(ACTION, Audience.ADMINS, (turn, arguments) -> {
            try {
                Undo.Undone undone =
                        undo.of(turn.actor(), turn.team().id(), new ChangeId(Long.parseLong(arguments.getFirst())));
                turn.removeButtons();
                turn.reply(turn.say(
                        "import.undone", turn.words().days(undone.days()), undone.removed(), undone.restored()));
            } catch (Refused refused) {
                // The days of a conflict do not fit a callback's answer.
                turn.reply(turn.words().refusal(refused));
            }
        });
    }
}
