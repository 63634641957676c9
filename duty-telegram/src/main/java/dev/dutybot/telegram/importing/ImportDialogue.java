package dev.dutybot.telegram.importing;

import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.importing.Imports;
import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.roster.Handover;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.RosterViews;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Question;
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
import org.jspecify.annotations.Nullable;

/** {@code /import}: the handover, then the file. A clean file is imported at once; a doubtful one waits for a choice. */
public final class ImportDialogue implements Feature {
    private static final String HANDOVER = "import.handover";
    private static final String ROTA = "import.rota";
    private static final int MOST_ROTAS = 90;
    private static final String FILE = "import.file";
    private static final String ANSWER = "import.answer";

    private final ScheduleFiles files;
    private final Imports imports;
    private final RosterViews views;

    public ImportDialogue(ScheduleFiles files, Imports imports, RosterViews views) {
        this.files = files;
        this.imports = imports;
        this.views = views;
    }

    @Override
    public void addTo(Routes routes) {
        routes.command("import", Audience.ADMINS, Routes.Place.PRIVATE, turn -> begin(turn, ImportState.fresh()));
        routes.alias("import_duty_schedule", "import");
        routes.messageWith("document", Audience.ADMINS, turn -> begin(turn, ImportState.fresh()));
        routes.step(HANDOVER, Audience.ADMINS, (turn, data) -> awaitingHandover(turn, ImportState.of(data)));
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
                ANSWER,
                Audience.ADMINS,
                (turn, arguments) -> inRound(turn, arguments)
                        .ifPresent(state -> read(
                                turn,
                                state.withAnswers(arguments.subList(1, arguments.size())),
                                turn.keptFile().orElseThrow())));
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
        Optional<Handover> last = lineup.line(rota)
                .or(() -> lineup.lines().stream().findFirst())
                .flatMap(line -> line.handovers().last());
        if (last.isPresent()) {
            question = question.row(Key.press(
                    turn.words().label("import.same_handover", last.get()), HANDOVER, state.round(), last.get()));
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
        Handover handover = TypedHandover.parse(text).in(turn.team().zone());
        ImportState state = before.withHandover(text);
        turn.advance(FILE, state.data());
        turn.keptFile()
                .ifPresentOrElse(
                        file -> read(turn, state, file), () -> turn.reply(turn.say("import.ask_file", handover)));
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

    private void read(Turn turn, ImportState state, byte[] file) {
        turn.await(FILE, state.data());
        switch (files.read(file, state.options(turn.words().language()))) {
            case ScheduleFiles.Unreadable bad -> turn.reply(ImportReport.unreadable(turn.words(), bad.problems()));
            case ScheduleFiles.Unclear unclear -> {
                turn.keepFile(file);
                turn.reply(question(turn, state, unclear.questions().getFirst()));
            }
            case ScheduleFiles.Read read
            when !read.doubts().isEmpty() -> {
                turn.keepFile(file);
                turn.reply(doubts(turn, state, read.doubts()));
            }
            case ScheduleFiles.Read read -> {
                ImportRequest request = new ImportRequest(
                        read.schedule(),
                        state.rota().isEmpty() ? null : state.rota(),
                        TypedHandover.parse(state.handover()),
                        false);
                turn.endDialogue();
                turn.reply(ImportReport.done(
                        turn.words(), imports.apply(turn.actor(), turn.team().id(), request)));
            }
        }
    }

    private static Message question(Turn turn, ImportState state, Question question) {
        return Message.of(Html.text(question.message()))
                .grid(
                        2,
                        question.choices().stream()
                                .map(choice -> Key.press(
                                        choice.label(),
                                        ANSWER,
                                        state.round(),
                                        question.option() + "=" + choice.value()))
                                .toList())
                .row(Help.cancelKey(turn));
    }

    private static Message doubts(Turn turn, ImportState state, List<Question> doubts) {
        Html list = ImportReport.bullets(
                turn.words(), doubts.stream().map(it -> Html.text(it.message())).toList());
        return Message.of(turn.say("import.doubts", list))
                .row(answerAll(
                        turn, state, "import.accept_doubts", doubts.stream().map(Question::suggestion)))
                .row(answerAll(
                        turn,
                        state,
                        "import.ignore_doubts",
                        doubts.stream().map(it -> it.subject() + "=" + Meaning.IGNORE)))
                .row(Help.cancelKey(turn));
    }

    private static Key answerAll(Turn turn, ImportState state, String label, Stream<@Nullable String> codes) {
        return turn.key(
                label,
                ANSWER,
                Stream.concat(Stream.of(state.round()), codes.map(code -> "code=" + code))
                        .toArray());
    }

    private static Optional<ImportState> inRound(Turn turn, List<String> arguments) {
        Optional<ImportState> state = turn.dialogue()
                .filter(dialogue -> Set.of(HANDOVER, FILE).contains(dialogue.step()))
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
