package dev.dutybot.telegram.importing;

import dev.dutybot.core.importing.ImportSummary;
import dev.dutybot.core.importing.ImportWarning;
import dev.dutybot.core.importing.Intake;
import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.roster.Handover;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.RosterViews;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.telegram.basics.Help;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.chat.Upload;
import dev.dutybot.telegram.wording.Html;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** {@code /import}: the handover, then the file. Clean JSON is imported at once; anything else is asked about and previewed. */
public final class ImportDialogue implements Feature {
    private static final String HANDOVER = "import.handover";
    private static final String ROTA = "import.rota";
    private static final int MOST_ROTAS = 90;
    private static final String FILE = "import.file";
    private static final String QUESTION = "import.question";
    private static final String APPLY = "import.apply";
    private static final String AGAIN = "import.again";

    private final Intake intake;
    private final RosterViews views;

    public ImportDialogue(Intake intake, RosterViews views) {
        this.intake = intake;
        this.views = views;
    }

    @Override
    public void addTo(Routes routes) {
        routes.command("import", Audience.ADMINS, Routes.Place.PRIVATE, turn -> begin(turn, ImportState.fresh()));
        routes.alias("import_duty_schedule", "import");
        routes.messageWith("document", Audience.ADMINS, turn -> begin(turn, ImportState.fresh()));
        routes.step(HANDOVER, Audience.ADMINS, (turn, data) -> awaitingHandover(turn, ImportState.of(data)));
        routes.step(QUESTION, Audience.ADMINS, (turn, data) -> awaitingAnswer(turn, ImportState.of(data)));
        routes.button(
                APPLY,
                Audience.ADMINS,
                (turn, arguments) -> inRound(turn, arguments).ifPresent(state -> confirm(turn, state)));
        routes.button(
                AGAIN,
                Audience.ADMINS,
                (turn, arguments) -> inRound(turn, arguments)
                        .ifPresent(state -> read(
                                turn,
                                state.forNewFile().withAnswers(List.of(ImportState.AFRESH)),
                                turn.keptFile().orElseThrow())));
        routes.step(FILE, Audience.ADMINS, (turn, data) -> awaitingFile(turn, ImportState.of(data)));
        routes.button(
                HANDOVER,
                Audience.ADMINS,
                (turn, arguments) ->
                        inRound(turn, arguments).ifPresent(state -> takeHandover(turn, state, arguments.get(1))));
        routes.button(
                ROTA,
                Audience.ADMINS,
                (turn, arguments) ->
                        inRound(turn, arguments).ifPresent(state -> takeRota(turn, state.withRota(arguments.get(1)))));
        routes.button(
                ImportQuestions.ANSWER,
                Audience.ADMINS,
                (turn, arguments) -> inRound(turn, arguments)
                        .ifPresent(state -> read(
                                turn,
                                state.withAnswers(arguments.subList(1, arguments.size())),
                                turn.keptFile().orElseThrow())));
    }

    /** Takes the next file that the caller sends, with a handover that they have named already. */
    public static void awaitFile(Turn turn, String handover) {
        turn.await(FILE, ImportState.fresh().withHandover(handover).data());
    }

    private void takeRota(Turn turn, ImportState state) {
        turn.advance(HANDOVER, state.data());
        askForHandover(turn, state);
    }

    private void begin(Turn turn, ImportState state) {
        turn.await(HANDOVER, state.data());
        if (turn.upload() != Upload.Missing.NONE) {
            file(turn).ifPresent(turn::keepFile);
        }
        askForHandover(turn, state);
    }

    private void askForHandover(Turn turn, ImportState state) {
        Lineup lineup = views.lineup(turn.actor(), turn.team().id());
        String rota = state.rota().isEmpty() ? lineup.usualRota() : state.rota();
        List<Key> others = Stream.concat(
                        Stream.of(lineup.usualRota()),
                        lineup.lines().stream().map(it -> it.rota().name()))
                .distinct()
                .filter(name -> !name.equals(rota))
                .limit(MOST_ROTAS)
                .map(name -> Key.press(name, ROTA, state.round(), name))
                .toList();
        Message question = Message.of(Html.paragraphs(
                        others.isEmpty() ? Html.EMPTY : turn.say("import.into_rota", rota),
                        turn.say("import.ask_handover", turn.team().zone().getId())))
                .grid(3, others);
        List<Handover> last = lineup.lines().stream()
                .flatMap(line -> line.handovers().last().stream())
                .distinct()
                .toList();
        if (last.size() == 1) {
            question = question.row(Key.press(
                    turn.words().label("import.same_handover", last.getFirst()),
                    HANDOVER,
                    state.round(),
                    last.getFirst()));
        } else if (last.size() > 1) {
            question = question.row(turn.key("import.own_handovers", HANDOVER, state.round(), ImportState.AS_BEFORE));
        }
        turn.reply(question.row(Help.cancelKey(turn)));
    }

    private void awaitingHandover(Turn turn, ImportState state) {
        if (turn.upload() != Upload.Missing.NONE) {
            begin(turn, state.forNewFile());
        } else if (turn.incoming().text().isEmpty()) {
            askForHandover(turn, state);
        } else {
            takeHandover(turn, state, turn.incoming().text());
        }
    }

    private void takeHandover(Turn turn, ImportState before, String text) {
        Html request = text.equals(ImportState.AS_BEFORE)
                ? turn.say("import.ask_file_as_before")
                : turn.say(
                        "import.ask_file",
                        TypedHandover.parse(text).in(turn.team().zone()));
        ImportState state = before.withHandover(text);
        turn.advance(FILE, state.data());
        turn.keptFile().ifPresentOrElse(file -> read(turn, state, file), () -> turn.reply(request));
    }

    private void awaitingFile(Turn turn, ImportState state) {
        String text = turn.incoming().text();
        if (turn.upload() != Upload.Missing.NONE) {
            file(turn).ifPresent(file -> read(turn, state.forNewFile(), file));
        } else if (!text.isEmpty() && Character.isDigit(text.charAt(0))) {
            takeHandover(turn, state, text);
        } else {
            turn.reply(turn.say("import.not_a_file"));
        }
    }

    private void awaitingAnswer(Turn turn, ImportState state) {
        if (turn.upload() != Upload.Missing.NONE) {
            awaitingFile(turn, state);
            return;
        }
        byte[] file = turn.keptFile().orElseThrow();
        Optional<String> answer = reading(turn, state, file) instanceof ScheduleFiles.Unclear unclear
                ? ImportQuestions.typed(
                        unclear.questions().getFirst(), turn.incoming().text())
                : Optional.empty();
        answer.ifPresentOrElse(
                it -> read(turn, state.withAnswers(List.of(it)), file),
                () -> turn.reply(turn.say("import.not_an_answer")));
    }

    private ScheduleFiles.Reading reading(Turn turn, ImportState state, byte[] file) {
        return intake.read(
                turn.actor(),
                turn.team().id(),
                file,
                state.options(turn.words().language()),
                state.has(ImportState.AFRESH),
                turn.words().now());
    }

    private void read(Turn turn, ImportState state, byte[] file) {
        ScheduleFiles.Reading reading = reading(turn, state, file);
        turn.await(reading instanceof ScheduleFiles.Unclear ? QUESTION : FILE, state.data());
        if (!(reading instanceof ScheduleFiles.Unreadable)) {
            turn.keepFile(file);
        }
        turn.reply(
                switch (reading) {
                    case ScheduleFiles.Unreadable bad ->
                        Message.of(ImportReport.unreadable(turn.words(), bad.problems()));
                    case ScheduleFiles.Unclear unclear -> ImportQuestions.ask(turn, state, unclear.questions());
                    case ScheduleFiles.Read read
                    when !read.doubts().isEmpty() -> ImportQuestions.doubts(turn, state, read.doubts());
                    case ScheduleFiles.Read read
                    when Intake.needsPreview(read.schedule()) -> preview(turn, state, read.schedule());
                    case ScheduleFiles.Read read -> apply(turn, state, read);
                });
    }

    private Message preview(Turn turn, ImportState state, Schedule schedule) {
        ImportSummary summary = intake.preview(turn.actor(), turn.team().id(), state.request(schedule));
        Message message = Message.of(ImportReport.preview(turn.words(), schedule, summary))
                .row(turn.key("import.apply", APPLY, state.round()));
        if (summary.warnings().stream().anyMatch(ImportWarning.MissingPeople.class::isInstance)) {
            message = message.row(
                    turn.key("import.replace_all", ImportQuestions.ANSWER, state.round(), ImportState.REPLACE_ALL));
        }
        return message.row(turn.key("import.ask_again", AGAIN, state.round()), Help.cancelKey(turn));
    }

    private void confirm(Turn turn, ImportState state) {
        byte[] file = turn.keptFile().orElseThrow();
        if (reading(turn, state, file) instanceof ScheduleFiles.Read read) {
            turn.reply(apply(turn, state, read));
        } else {
            read(turn, state.withAnswers(List.of()), file);
        }
    }

    private Message apply(Turn turn, ImportState state, ScheduleFiles.Read read) {
        turn.endDialogue();
        ReadOptions given = state.options(turn.words().language());
        return ImportReport.done(
                turn.words(),
                intake.apply(turn.actor(), turn.team().id(), state.request(read.schedule()), given, read.inspection()));
    }

    private static Optional<ImportState> inRound(Turn turn, List<String> arguments) {
        Optional<ImportState> state = turn.dialogue()
                .filter(dialogue -> Set.of(HANDOVER, FILE, QUESTION).contains(dialogue.step()))
                .map(dialogue -> ImportState.of(dialogue.data()))
                .filter(it -> it.round().equals(arguments.getFirst()));
        if (state.isEmpty()) {
            turn.toast(turn.say("common.stale_button"));
        }
        turn.removeButtons();
        return state;
    }

    private static Optional<byte[]> file(Turn turn) {
        if (turn.upload() instanceof Upload.Fetched fetched) {
            return Optional.of(fetched.bytes());
        }
        turn.reply(
                turn.upload() == Upload.Missing.TOO_BIG
                        ? turn.say("import.too_big", ScheduleFiles.MAX_BYTES >> 20)
                        : turn.say("import.download_failed"));
        return Optional.empty();
    }
}
