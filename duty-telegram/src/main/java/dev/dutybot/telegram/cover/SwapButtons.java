package dev.dutybot.telegram.cover;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.Refused;
import dev.dutybot.core.cover.Answering;
import dev.dutybot.core.cover.SwapCard;
import dev.dutybot.telegram.basics.Help;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The buttons under a request. */
public final class SwapButtons implements Feature {
    static final String MOVE = "swap.move";

    private final Answering answering;

    public SwapButtons(Answering answering) {
        this.answering = answering;
    }

    @Override
    public void addTo(Routes routes) {
        routes.button(
                MOVE,
                Audience.MEMBERS,
                (turn, data) -> confirmingAbsence(turn, MOVE, data, confirmed -> move(turn, data, confirmed)));
    }

    private void move(Turn turn, List<String> data, boolean confirmed) {
        SwapCard card = answering.make(
                turn.actor(),
                turn.team().id(),
                Long.parseLong(data.get(0)),
                SwapCard.Move.valueOf(data.get(1)),
                confirmed);
        turn.show(SwapWriter.message(turn.words(), card));
    }

    /** The last of a button's data says whether the absence is confirmed. If it has to be, asks with the same button. */
    static void confirmingAbsence(Turn turn, String action, List<String> data, Consumer<Boolean> work) {
        try {
            work.accept(Boolean.parseBoolean(data.getLast()));
        } catch (Refused refused) {
            if (refused.refusal() != Refusal.AWAY_THEN) {
                throw refused;
            }
            List<String> confirmed = new ArrayList<>(data);
            confirmed.set(data.size() - 1, "true");
            turn.reply(Message.of(turn.words().refusal(refused))
                    .row(turn.key("swap.anyway", action, confirmed.toArray()), Help.cancelKey(turn)));
        }
    }
}
