package dev.dutybot.telegram.roster;

import dev.dutybot.core.roster.OnDuty;
import dev.dutybot.core.roster.RosterViews;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Routes;

/** {@code /now}. */
public final class Now implements Feature {
    private final RosterViews views;
    private final DutyBoard board;

    public Now(RosterViews views, DutyBoard board) {
        this.views = views;
        this.board = board;
    }

    @Override
    public void addTo(Routes routes) {
        routes.command("now", Audience.READERS, Routes.Place.ANYWHERE, turn -> {
            OnDuty onDuty =
                    views.onDuty(turn.reader(), turn.team().id(), turn.words().now(), null);
            turn.reply(board.render(onDuty, turn.words(), turn.incoming().isPrivate()));
        });
    }
}
