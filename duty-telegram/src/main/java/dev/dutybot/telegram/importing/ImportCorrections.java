package dev.dutybot.telegram.importing;

import dev.dutybot.core.PublicAddress;
import dev.dutybot.core.importing.Intake;
import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.roster.RosterViews;
import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Inspection;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.telegram.basics.Help;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Page;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.importing.ImportState.Note;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What lies behind "That's wrong": the other readings, a mark's meaning, and the way to the Mini App. */
final class ImportCorrections {
    private static final int MOST_READINGS = 8;
    private static final int MOST_CHOICES = 8;
    private static final int MARKS_A_PAGE = 20;
    private static final int MOST_ROTAS = 10;

    private final Intake intake;
    private final RosterViews views;
    private final PublicAddress address;

    ImportCorrections(Intake intake, RosterViews views, PublicAddress address) {
        this.intake = intake;
        this.views = views;
        this.address = address;
    }

    /** The other readings are numbered, and each button has the number of the question that it answers. */
    void offer(Turn turn, ImportState state, ScheduleFiles.Reading reading) {
        List<Question> others = reading.inspection().otherReadings().stream()
                .filter(it -> !it.choices().isEmpty())
                .limit(MOST_READINGS)
                .toList();
        List<Html> lines = new ArrayList<>();
        List<Key> keys = new ArrayList<>();
        for (Question question : others) {
            String number = others.size() == 1 ? "" : (lines.size() + 1) + ". ";
            lines.add(Html.text(number + question.message()));
            question.choices().stream()
                    .limit(MOST_CHOICES)
                    .forEach(it -> keys.add(Key.press(
                            number + it.label(),
                            ImportActions.ANSWER,
                            state.round(),
                            question.option() + "=" + it.value())));
        }
        if (!legend(reading).isEmpty()) {
            keys.add(turn.key("import.change_mark", ImportActions.MARKS, state.round(), 0));
        }
        Html text = others.isEmpty()
                ? turn.say("import.no_other_reading")
                : turn.say("import.other_readings", Html.lines(lines));
        turn.advance(ImportActions.FILE, state.data());
        reply(turn, state, withMiniApp(turn, Message.of(text).grid(1, keys), reading.inspection()));
    }

    /** Points to the Mini App if there is a sheet for it to draw. Without HTTPS it opens only in a browser. */
    Message withMiniApp(Turn turn, Message message, Inspection inspection) {
        if (inspection.sheets(1).isEmpty()) {
            return message;
        }
        Html how = address.isHttps() ? turn.say("import.correct_in_app") : turn.say("import.correct_in_browser");
        Message more = new Message(Html.paragraphs(message.text(), how), message.rows());
        return address.isHttps()
                ? more.row(new Key.MiniApp(
                        turn.words().label("import.open_app"),
                        address.url("/app?start=team-" + turn.team().slug() + "_import")))
                : more;
    }

    void listMarks(Turn turn, ImportState state, ScheduleFiles.Reading reading, String page) {
        Words words = turn.words();
        ReadOptions known = knownAnswers(turn, state);
        turn.advance(ImportActions.FILE, state.data());
        reply(
                turn,
                state,
                Page.of(List.copyOf(legend(reading).entrySet()), MARKS_A_PAGE, page)
                        .message(
                                words,
                                turn.say("import.which_mark"),
                                it -> Key.press(
                                        MarkMeaning.legendLine(words, it, known),
                                        ImportActions.MARK,
                                        state.round(),
                                        it.getKey()),
                                ImportActions.MARKS,
                                state.round()));
    }

    void askMark(Turn turn, ImportState state, ScheduleFiles.Reading reading) {
        turn.advance(ImportActions.MARK, state.data());
        reply(turn, state, ImportQuestions.change(turn, state, markQuestion(turn, state, reading)));
    }

    /** What the picked mark means. Its present meaning is the suggestion, so a typed answer can change a part of it. */
    Question markQuestion(Turn turn, ImportState state, ScheduleFiles.Reading reading) {
        Words words = turn.words();
        String mark = state.last(Note.MARK).orElseThrow();
        Hours hours = knownAnswers(turn, state).hoursOf(mark).orElse(null);
        Stream<String> rotas = Stream.concat(
                views.lineup(turn.actor(), turn.team().id()).lines().stream()
                        .map(it -> it.rota().name())
                        .limit(MOST_ROTAS),
                Stream.of(Names.tidy(mark)).filter(it -> !it.isEmpty()));
        List<MarkMeaning> meanings = Stream.concat(
                        Stream.concat(Stream.of(Meaning.DUTY), rotas.map(rota -> new Meaning(Kind.DUTY, rota)))
                                .map(it -> new MarkMeaning(it, hours)),
                        Stream.of(Meaning.DUTY, Meaning.UNAVAILABLE, Meaning.VACATION, Meaning.IGNORE)
                                .map(it -> new MarkMeaning(it, null)))
                .distinct()
                .toList();
        return new Question(
                MarkMeaning.OPTION,
                mark,
                mark.isEmpty() ? words.label("import.ask_blank") : words.label("import.ask_mark", mark),
                null,
                meanings.stream()
                        .map(it -> new Question.Choice(it.valueFor(mark), it.describe(words)))
                        .toList(),
                new MarkMeaning(legend(reading).getOrDefault(mark, Meaning.DUTY), null)
                        .orHours(hours)
                        .valueFor(mark));
    }

    /** The answers about this file, and those about earlier ones unless they were set aside. */
    ReadOptions knownAnswers(Turn turn, ImportState state) {
        ReadOptions given = state.options(turn.words().language());
        return state.has(ImportState.AFRESH)
                ? given
                : intake.withEarlierAnswers(turn.actor(), turn.team().id(), given);
    }

    private static Map<String, Meaning> legend(ScheduleFiles.Reading reading) {
        return reading instanceof ScheduleFiles.Read read ? read.schedule().legend() : Map.of();
    }

    private static void reply(Turn turn, ImportState state, Message message) {
        turn.reply(message.row(turn.key("import.back", ImportActions.ANSWER, state.round()), Help.cancelKey(turn)));
    }
}
