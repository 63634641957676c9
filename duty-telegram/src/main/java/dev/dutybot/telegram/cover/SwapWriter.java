package dev.dutybot.telegram.cover;

import dev.dutybot.core.cover.Swap;
import dev.dutybot.core.cover.SwapCard;
import dev.dutybot.core.cover.SwapNotices;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Team;
import dev.dutybot.telegram.chat.Address;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Words a request, with a button for each thing that its reader can do. */
public final class SwapWriter implements SwapNotices {
    private final Post post;
    private final Callers callers;

    public SwapWriter(Post post, Callers callers) {
        this.post = post;
        this.callers = callers;
    }

    @Override
    public void tell(Team team, Account account, SwapCard card) {
        post.notice(Address.of(account.id()), callers.from(team, account, words -> message(words, card)));
    }

    static Message message(Words words, SwapCard card) {
        return Message.of(text(words, card))
                .grid(
                        2,
                        card.moves().stream()
                                .map(move -> Key.press(
                                        words.label("swap.move." + move.code()),
                                        SwapButtons.MOVE,
                                        card.id(),
                                        move,
                                        false))
                                .toList());
    }

    static Html text(Words words, SwapCard card) {
        Person other = card.taker() == null ? card.colleague() : card.taker();
        String name = other == null ? "" : other.name();
        return Html.lines(
                other == null && card.state() == Swap.State.OPEN
                        ? words.say("swap.open_to_all", card.asker().name())
                        : words.say(
                                "swap.state." + card.state().code(),
                                card.asker().name(),
                                name),
                side(words, card.asker().name(), name, card.given(), card.state()),
                side(words, name, card.asker().name(), card.returned(), card.state()),
                words.zoneNote());
    }

    /** An arrow only for time that moves or may move: a closed request must not read like a change. */
    private static Html side(Words words, String from, String to, List<SwapCard.Span> spans, Swap.State state) {
        return Html.lines(spans.stream()
                .map(it -> {
                    String time = time(words, it.rota(), it.start(), it.endExclusive());
                    if (state == Swap.State.TAKEN_BACK) {
                        return words.say("swap.line", time, to, from);
                    }
                    return !to.isEmpty() && (state.isPending() || state == Swap.State.ACCEPTED)
                            ? words.say("swap.line", time, from, to)
                            : words.say("common.bullet", time);
                })
                .toList());
    }

    static String time(Words words, @Nullable Rota rota, Instant start, Instant end) {
        return words.span(start, end) + (rota == null || rota.isNamed(Rota.MAIN) ? "" : " (" + rota.name() + ")");
    }
}
