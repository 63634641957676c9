package dev.dutybot.telegram.cover;

import dev.dutybot.core.cover.DutyTime;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.RosterViews;
import dev.dutybot.core.roster.Stretch;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.timeoff.TimeOff;
import dev.dutybot.telegram.basics.Help;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;

/** {@code /away}: one's own vacations and unavailable days. */
public final class Away implements Feature {
    private static final String KIND = "away.kind";
    private static final String DAYS = "away.days";
    private static final String ADD = "away.add";
    private static final String REMOVE = "away.remove";
    private static final int MOST_BUTTONS = 20;

    private final TimeOff timeOff;
    private final RosterViews views;

    public Away(TimeOff timeOff, RosterViews views) {
        this.timeOff = timeOff;
        this.views = views;
    }

    @Override
    public void addTo(Routes routes) {
        routes.command("away", Audience.MEMBERS, Routes.Place.PRIVATE, turn -> {
            views.lineup(turn.actor(), turn.team().id()).self(turn.actor());
            if (turn.arguments().isBlank()) {
                list(turn);
            } else {
                read(
                        turn,
                        turn.arguments(),
                        days -> turn.reply(Message.of(
                                        turn.say("away.which_kind", turn.words().days(days)))
                                .row(
                                        turn.key("away.vacation", ADD, Kind.VACATION, days.first(), days.last()),
                                        turn.key(
                                                "away.unavailable",
                                                ADD,
                                                Kind.UNAVAILABLE,
                                                days.first(),
                                                days.last()))));
            }
        });
        routes.button(KIND, Audience.MEMBERS, (turn, kind) -> {
            turn.await(DAYS, kind.toArray());
            turn.show(Message.of(turn.say("away.which_days")).row(Help.cancelKey(turn)));
        });
        routes.step(
                DAYS,
                Audience.MEMBERS,
                (turn, kind) -> read(turn, turn.incoming().text(), days -> {
                    turn.endDialogue();
                    add(turn, Kind.valueOf(kind.getFirst()), days);
                }));
        routes.button(ADD, Audience.MEMBERS, (turn, data) -> add(turn, Kind.valueOf(data.getFirst()), days(data, 1)));
        routes.button(REMOVE, Audience.MEMBERS, (turn, data) -> {
            timeOff.remove(turn.actor(), turn.team().id(), days(data, 0));
            list(turn);
        });
    }

    private static void read(Turn turn, String typed, Consumer<Days> then) {
        TypedTimes.days(typed, turn.team().dayOf(turn.words().now()))
                .ifPresentOrElse(then, () -> turn.reply(turn.say("away.bad_days")));
    }

    private void list(Turn turn) {
        Words words = turn.words();
        List<TimeOff.Leave> leaves = timeOff.coming(turn.actor(), turn.team().id(), words.now());
        Html text = leaves.isEmpty()
                ? words.say("away.none")
                : Html.lines(
                        words.say("away.yours"),
                        Html.lines(leaves.stream()
                                .map(it -> words.say("common.bullet", name(words, it)))
                                .toList()));
        turn.show(withClashes(words, text, leaves)
                .grid(
                        2,
                        leaves.stream()
                                .limit(MOST_BUTTONS)
                                .map(it -> removeKey(words, it))
                                .toList())
                .row(
                        turn.key("away.add_vacation", KIND, Kind.VACATION),
                        turn.key("away.add_unavailable", KIND, Kind.UNAVAILABLE)));
    }

    private void add(Turn turn, Kind kind, Days days) {
        Words words = turn.words();
        TimeOff.Leave leave = timeOff.add(turn.actor(), turn.team().id(), days, kind);
        turn.show(withClashes(words, words.say("away.saved", name(words, leave)), List.of(leave))
                .row(removeKey(words, leave)));
    }

    private static Message withClashes(Words words, Html text, List<TimeOff.Leave> leaves) {
        List<Stretch> clashes =
                leaves.stream().flatMap(it -> it.clashes().stream()).distinct().toList();
        if (clashes.isEmpty()) {
            return Message.of(text);
        }
        Html lines = Html.lines(clashes.stream()
                .map(it -> words.say("common.bullet", SwapWriter.time(words, it.rota(), it.start(), it.endExclusive())))
                .toList());
        return Message.of(Html.paragraphs(text, Html.lines(words.say("away.clash"), lines, words.zoneNote())))
                .grid(
                        1,
                        clashes.stream()
                                .limit(MOST_BUTTONS)
                                .map(it -> SwapDialogue.timeKey(
                                        words.label("away.ask_cover", words.moment(it.start())), DutyTime.of(it)))
                                .toList());
    }

    private static Key removeKey(Words words, TimeOff.Leave leave) {
        return Key.press(
                words.label("away.remove", words.days(leave.days())),
                REMOVE,
                leave.days().first(),
                leave.days().last());
    }

    private static String name(Words words, TimeOff.Leave leave) {
        return words.label("away." + leave.kind().code()) + ": " + words.days(leave.days());
    }

    private static Days days(List<String> data, int at) {
        return new Days(LocalDate.parse(data.get(at)), LocalDate.parse(data.get(at + 1)));
    }
}
