package dev.dutybot.telegram.groups;

import dev.dutybot.core.groups.Group;
import dev.dutybot.core.groups.Pin;
import dev.dutybot.core.roster.OnDuty;
import dev.dutybot.core.roster.RosterViews;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.roster.DutyBoard;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** What a team's groups should show now. */
public final class PinBoard {
    private final RosterViews views;
    private final DutyBoard board;
    private final Callers callers;

    public PinBoard(RosterViews views, DutyBoard board, Callers callers) {
        this.views = views;
        this.board = board;
        this.callers = callers;
    }

    record Wanted(OnDuty onDuty, Words words, Html text) {
        Optional<Pin.Step> stepFor(Group group) {
            return group.pin().stepTowards(text.markup(), onDuty);
        }
    }

    Wanted at(TeamId team, Instant now) {
        OnDuty onDuty = views.onDuty(Actor.OPERATOR, team, now, null);
        Words words = callers.words(onDuty.team());
        if (onDuty.team().tenancy().suspended()) {
            return new Wanted(new OnDuty(onDuty.team(), now, List.of()), words, words.say("group.suspended"));
        }
        return new Wanted(
                onDuty,
                words,
                board.render(onDuty, words, true).split(Post.MAX_TEXT).getFirst());
    }
}
