package dev.dutybot.telegram.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.importing.ImportSummary;
import dev.dutybot.core.importing.Intake;
import dev.dutybot.core.importing.MissingTimes;
import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.RosterViews;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.telegram.basics.Help;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.importing.ImportState.Note;
import dev.dutybot.telegram.wording.Html;
import java.util.List;
import java.util.Optional;

/**
 * Reads the file with the answers so far, and takes the first step that is left: refuse it, ask what it leaves open,
 * ask for a handover or a zone, and preview or import it. Only the file and the answers are stored between messages.
 */
final class ImportSteps {
    private final Intake intake;
    private final RosterViews views;
    private final SetupQuestions setup;
    private final ImportCorrections corrections;

    ImportSteps(Intake intake, RosterViews views, SetupQuestions setup, ImportCorrections corrections) {
        this.intake = intake;
        this.views = views;
        this.setup = setup;
        this.corrections = corrections;
    }

    void takeFile(Turn turn, ImportState before, byte[] file) {
        ImportState state = before.forNewFile();
        start(turn, state, file, read(turn, state, file));
    }

    /** A text that is no roster leaves the dialogue, and any file in hand, as they were. */
    void takeRows(Turn turn, ImportState before, String text) {
        ImportState state = PastedRows.stateFor(turn, before);
        byte[] file = PastedRows.asFile(text);
        startWithRows(turn, state, file, read(turn, state, file));
    }

    void takeMoreRows(Turn turn, ImportState before) {
        String earlier = new String(turn.keptFile().orElseThrow(), UTF_8);
        takeRows(turn, before, earlier + "\n" + turn.incoming().text());
    }

    private void startWithRows(Turn turn, ImportState state, byte[] file, ScheduleFiles.Reading reading) {
        if (reading instanceof ScheduleFiles.Unreadable bad) {
            turn.reply(turn.say("import.unreadable_rows", ImportReport.problems(turn.words(), bad.problems())));
        } else {
            start(turn, state, file, reading);
        }
    }

    /** With no dialogue open, a text may be anything, so it starts one only if a roster is found in it. */
    void takeUnaskedRows(Turn turn) {
        String text = turn.incoming().text();
        ImportState state = PastedRows.stateFor(turn, ImportState.fresh());
        byte[] file = PastedRows.asFile(text);
        ScheduleFiles.Reading reading = read(turn, state, file);
        if (PastedRows.isMeantAsRoster(text, reading)) {
            startWithRows(turn, state, file, reading);
        } else {
            turn.reply(turn.say("common.unknown_command"));
        }
    }

    private void start(Turn turn, ImportState state, byte[] file, ScheduleFiles.Reading reading) {
        turn.await(ImportActions.FILE, state.data());
        if (!(reading instanceof ScheduleFiles.Unreadable)) {
            turn.keepFile(file);
        }
        next(turn, state, reading);
    }

    void proceed(Turn turn, ImportState state) {
        Optional<byte[]> file = turn.keptFile();
        if (file.isPresent()) {
            next(turn, state, read(turn, state, file.get()));
        } else {
            setup.askFile(turn, state);
        }
    }

    /** Answers with which the file cannot be read are not kept, so that trying one costs nothing. */
    void answer(Turn turn, ImportState before, List<String> answers) {
        ImportState state = before.withAnswers(answers);
        ScheduleFiles.Reading reading = reading(turn, state);
        if (!answers.isEmpty() && reading instanceof ScheduleFiles.Unreadable bad) {
            ImportState back = before.nextRound();
            turn.advance(ImportActions.FILE, back.data());
            turn.reply(Message.of(turn.say("import.bad_answer", ImportReport.problems(turn.words(), bad.problems())))
                    .row(
                            turn.key("import.back", ImportActions.ANSWER, back.round()),
                            turn.key("import.ask_again", ImportActions.AGAIN, back.round()))
                    .row(Help.cancelKey(turn)));
        } else {
            next(turn, state, reading);
        }
    }

    /** The arguments hold the fingerprint of what was previewed. A button from an older version has none. */
    void confirm(Turn turn, ImportState state, List<String> arguments) {
        ScheduleFiles.Reading reading = reading(turn, state);
        if (reading instanceof ScheduleFiles.Read read
                && (arguments.isEmpty() || arguments.contains(ImportPreview.fingerprint(read.schedule())))) {
            apply(turn, state, read);
        } else {
            turn.reply(turn.say("import.reads_otherwise"));
            next(turn, state.nextRound(), reading);
        }
    }

    /** The questions that a typed answer is for. */
    List<Question> asked(Turn turn, ImportState state) {
        List<QuestionGroup> groups = QuestionGroup.of(open(state, reading(turn, state)), state);
        return groups.isEmpty() ? List.of() : groups.getFirst().questions();
    }

    ScheduleFiles.Reading reading(Turn turn, ImportState state) {
        return read(turn, state, turn.keptFile().orElseThrow());
    }

    private ScheduleFiles.Reading read(Turn turn, ImportState state, byte[] file) {
        return intake.read(
                turn.actor(),
                turn.team().id(),
                file,
                state.options(turn.words().language()),
                state.has(ImportState.AFRESH),
                turn.words().now());
    }

    private static List<Question> open(ImportState state, ScheduleFiles.Reading reading) {
        return switch (reading) {
            case ScheduleFiles.Unreadable bad -> List.of();
            case ScheduleFiles.Unclear unclear -> unclear.questions();
            case ScheduleFiles.Read read ->
                read.doubts().stream()
                        .filter(it -> !state.has(Note.PASSED.of(it)))
                        .toList();
        };
    }

    private void next(Turn turn, ImportState state, ScheduleFiles.Reading reading) {
        List<Question> open = open(state, reading);
        switch (reading) {
            case ScheduleFiles.Unreadable bad -> {
                turn.await(ImportActions.FILE, state.forNewFile().data());
                Html reasons = turn.say("import.unreadable", ImportReport.problems(turn.words(), bad.problems()));
                turn.reply(corrections.withMiniApp(turn, Message.of(reasons), bad.inspection()));
            }
            case ScheduleFiles.Unclear unclear -> ask(turn, state, reading, ImportQuestions.ask(turn, state, open));
            case ScheduleFiles.Read read when open.isEmpty() -> settleTimes(turn, state, read);
            case ScheduleFiles.Read read
            when Intake.needsPreview(read.schedule()) ->
                ask(turn, state, reading, ImportQuestions.doubts(turn, state, open));
            case ScheduleFiles.Read read -> ask(turn, state, reading, ImportQuestions.lookAlikes(turn, state, open));
        }
    }

    /** A question may come of a wrong reading, as "What does Nora mean?" does, so a sheet can be corrected from here. */
    private static void ask(Turn turn, ImportState state, ScheduleFiles.Reading reading, Message question) {
        turn.advance(ImportActions.QUESTION, state.data());
        turn.reply(
                reading.inspection().sheets(1).isEmpty()
                        ? question.row(Help.cancelKey(turn))
                        : question.row(
                                turn.key("import.misread", ImportActions.WRONG, state.round()), Help.cancelKey(turn)));
    }

    /** A preview shows the handover that a rota keeps. A file that gets no preview needs it confirmed. */
    private void settleTimes(Turn turn, ImportState state, ScheduleFiles.Read read) {
        ImportRequest request = state.request(read.schedule());
        boolean previewed = Intake.needsPreview(read.schedule());
        MissingTimes missing = state.handover().isEmpty()
                ? intake.missingTimes(turn.actor(), turn.team().id(), request)
                : MissingTimes.NONE;
        if (missing == MissingTimes.HANDOVER || (missing == MissingTimes.KNOWN_HANDOVER && !previewed)) {
            setup.askHandover(turn, state, SetupQuestions.leavesRotaOpen(read.schedule()));
        } else if (missing == MissingTimes.ZONE && state.zone().isEmpty()) {
            setup.askZone(turn, state);
        } else if (previewed) {
            ImportSummary summary = intake.preview(turn.actor(), turn.team().id(), request);
            turn.advance(ImportActions.FILE, state.data());
            turn.reply(new ImportPreview(
                            turn, state, duties(turn, state, read), summary, corrections.knownAnswers(turn, state))
                    .message());
        } else {
            apply(turn, state, read);
        }
    }

    private void apply(Turn turn, ImportState state, ScheduleFiles.Read read) {
        turn.endDialogue();
        ReadOptions given = state.options(turn.words().language());
        ImportSummary summary =
                intake.apply(turn.actor(), turn.team().id(), state.request(read.schedule()), given, read.inspection());
        turn.reply(ImportReport.done(turn.words(), duties(turn, state, read), summary));
    }

    private DutyRotas duties(Turn turn, ImportState state, ScheduleFiles.Read read) {
        Lineup lineup = views.lineup(turn.actor(), turn.team().id());
        return new DutyRotas(read.schedule(), lineup, SetupQuestions.rota(state, lineup));
    }
}
