package dev.dutybot.telegram.notices;

import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.roster.Stretch;
import dev.dutybot.core.watch.HandoffReplies;
import dev.dutybot.telegram.basics.Help;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.util.List;

/** The buttons of a handover: confirming it, and leaving a note for whoever comes next. */
public final class HandoffButtons implements Feature {
    private static final String CONFIRM = "handoff.confirm";
    private static final String NOTE = "handoff.note";

    private final HandoffReplies replies;

    public HandoffButtons(HandoffReplies replies) {
        this.replies = replies;
    }

    static Key confirm(Words words, Rota rota) {
        return Key.press(words.label("notice.confirm"), CONFIRM, rota.id().value());
    }

    static Key note(Words words, Rota rota) {
        return Key.press(words.label("notice.leave_note"), NOTE, rota.id().value());
    }

    @Override
    public void addTo(Routes routes) {
        routes.button(CONFIRM, Audience.MEMBERS, (turn, ids) -> {
            Stretch stretch = replies.confirm(turn.account().id(), turn.team().id(), rota(ids));
            Words words = turn.words();
            Html text = words.say(
                    "notice.confirmed", NoticeWriter.in(words, stretch.rota()), words.moment(stretch.endExclusive()));
            turn.show(Message.of(Html.lines(text, words.zoneNote()))
                    .row(turn.key("notice.leave_note", NOTE, ids.toArray())));
        });
        routes.button(NOTE, Audience.MEMBERS, (turn, ids) -> {
            turn.await(NOTE, ids.toArray());
            turn.reply(Message.of(turn.say("notice.ask_note")).row(Help.cancelKey(turn)));
        });
        routes.step(NOTE, Audience.MEMBERS, (turn, ids) -> {
            replies.leaveNote(
                    turn.account().id(),
                    turn.team().id(),
                    rota(ids),
                    turn.incoming().text());
            turn.endDialogue();
            turn.reply(turn.say("notice.note_saved"));
        });
    }

    private static RotaId rota(List<String> ids) {
        return new RotaId(Long.parseLong(ids.getFirst()));
    }
}
