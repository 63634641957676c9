package dev.dutybot.telegram.importing;

import dev.dutybot.core.roster.Handover;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.RosterViews;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.telegram.basics.Help;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.importing.ImportState.Note;
import dev.dutybot.telegram.settings.ZoneKeys;
import dev.dutybot.telegram.wording.Html;
import java.util.List;
import java.util.stream.Stream;

/** Asks for what does not come from a file's cells: the file itself, the rota, the handover and the zone. */
final class SetupQuestions {
    private static final int MOST_ROTAS = 90;

    private final RosterViews views;

    SetupQuestions(RosterViews views) {
        this.views = views;
    }

    static boolean leavesRotaOpen(Schedule schedule) {
        return schedule.entries().stream().anyMatch(it -> it.kind() == Kind.DUTY && it.rota() == null);
    }

    /** Where the duties go that name no rota. */
    static String rota(ImportState state, Lineup lineup) {
        return state.rota().isEmpty() ? lineup.usualRota() : state.rota();
    }

    static List<String> otherRotas(ImportState state, Lineup lineup) {
        return Stream.concat(
                        Stream.of(lineup.usualRota()),
                        lineup.lines().stream().map(it -> it.rota().name()))
                .distinct()
                .filter(name -> !name.equals(rota(state, lineup)))
                .limit(MOST_ROTAS)
                .toList();
    }

    void askFile(Turn turn, ImportState state) {
        turn.advance(ImportActions.FILE, state.data());
        turn.reply(withRotas(turn, state, turn.say("import.send_file")).row(Help.cancelKey(turn)));
    }

    void askRota(Turn turn, ImportState state) {
        turn.advance(ImportActions.FILE, state.data());
        turn.reply(withRotas(turn, state, Html.EMPTY)
                .row(turn.key("import.back", ImportActions.ANSWER, state.round()), Help.cancelKey(turn)));
    }

    void askHandover(Turn turn, ImportState state, boolean offerRotas) {
        Html text = turn.say(
                "import.ask_handover", state.zone().orElse(turn.team().zone()).getId());
        Message question = offerRotas ? withRotas(turn, state, text) : Message.of(text);
        List<Handover> last = lineup(turn).lines().stream()
                .flatMap(line -> line.handovers().last().stream())
                .distinct()
                .toList();
        if (last.size() == 1) {
            question = question.row(Key.press(
                    turn.words().label("import.same_handover", last.getFirst()),
                    ImportActions.HANDOVER,
                    state.round(),
                    last.getFirst()));
        } else if (last.size() > 1) {
            question = question.row(
                    turn.key("import.own_handovers", ImportActions.HANDOVER, state.round(), ImportState.AS_BEFORE));
        }
        turn.advance(ImportActions.HANDOVER, state.data());
        turn.reply(question.row(Help.cancelKey(turn)));
    }

    void askZone(Turn turn, ImportState state) {
        List<Key> zones = ZoneKeys.of(
                turn.words(), (city, zone) -> Key.press(city, ImportActions.ANSWER, state.round(), Note.ZONE.of(zone)));
        turn.advance(ImportActions.ZONE, state.data());
        turn.reply(Message.of(turn.say("import.ask_zone")).grid(3, zones).row(Help.cancelKey(turn)));
    }

    private Message withRotas(Turn turn, ImportState state, Html text) {
        Lineup lineup = lineup(turn);
        List<Key> others = otherRotas(state, lineup).stream()
                .map(name -> Key.press(name, ImportActions.ROTA, state.round(), name))
                .toList();
        boolean noChoice = others.isEmpty() && !text.markup().isEmpty();
        return Message.of(Html.paragraphs(
                        noChoice ? Html.EMPTY : turn.say("import.into_rota", rota(state, lineup)), text))
                .grid(3, others);
    }

    private Lineup lineup(Turn turn) {
        return views.lineup(turn.actor(), turn.team().id());
    }
}
