package dev.dutybot.telegram.importing;

import dev.dutybot.core.PublicAddress;
import dev.dutybot.core.importing.Intake;
import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.roster.RosterViews;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Incoming;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.chat.Upload;
import dev.dutybot.telegram.importing.ImportState.Note;
import dev.dutybot.telegram.settings.ZoneKeys;
import dev.dutybot.telegram.wording.Html;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * {@code /import}, and a file or pasted rows that come without it. This class takes in what the admin sends or presses,
 * and {@link ImportSteps} decides what to ask next.
 */
public final class ImportDialogue implements Feature {
    private static final Set<String> STEPS = Set.of(
            ImportActions.FILE, ImportActions.QUESTION, ImportActions.HANDOVER, ImportActions.ZONE, ImportActions.MARK);

    private final ImportSteps steps;
    private final SetupQuestions setup;
    private final ImportCorrections corrections;

    public ImportDialogue(Intake intake, RosterViews views, PublicAddress address) {
        this.setup = new SetupQuestions(views);
        this.corrections = new ImportCorrections(intake, views, address);
        this.steps = new ImportSteps(intake, views, setup, corrections);
    }

    /** Takes the next file that the caller sends, with a handover that they have named already. */
    public static void awaitFile(Turn turn, String handover) {
        turn.await(
                ImportActions.FILE, ImportState.fresh().withHandover(handover).data());
    }

    @Override
    public void addTo(Routes routes) {
        routes.command("import", Audience.ADMINS, Routes.Place.PRIVATE, this::begin);
        routes.alias("import_duty_schedule", "import");
        routes.messageWith("document", Audience.ADMINS, turn -> takeAttachment(turn, ImportState.fresh()));
        routes.messageLike(
                ImportDialogue::hasPhoto, Audience.ADMINS, turn -> takeAttachment(turn, ImportState.fresh()));
        routes.messageLike(it -> PastedRows.looksLikeRows(it.text()), Audience.ADMINS, steps::takeUnaskedRows);

        step(routes, ImportActions.FILE, this::awaitingFile);
        step(routes, ImportActions.HANDOVER, this::awaitingHandover);
        step(routes, ImportActions.ZONE, this::awaitingZone);
        step(routes, ImportActions.QUESTION, (turn, state) -> awaitingAnswer(turn, state, steps.asked(turn, state)));
        step(
                routes,
                ImportActions.MARK,
                (turn, state) -> awaitingAnswer(
                        turn, state, List.of(corrections.markQuestion(turn, state, steps.reading(turn, state)))));

        button(routes, ImportActions.ANSWER, steps::answer);
        button(routes, ImportActions.APPLY, steps::confirm);
        button(routes, ImportActions.HANDOVER, (turn, state, text) -> takeHandover(turn, state, text.getFirst()));
        button(routes, ImportActions.ROTA, (turn, state, name) -> steps.proceed(turn, state.withRota(name.getFirst())));
        button(
                routes,
                ImportActions.AGAIN,
                (turn, state, none) -> steps.proceed(turn, state.forNewFile().with(ImportState.AFRESH)));
        button(routes, ImportActions.ROTAS, (turn, state, none) -> setup.askRota(turn, state.nextRound()));
        button(routes, ImportActions.RETIME, (turn, state, none) -> setup.askHandover(turn, state.nextRound(), false));
        button(routes, ImportActions.REZONE, (turn, state, none) -> setup.askZone(turn, state.nextRound()));
        button(
                routes,
                ImportActions.WRONG,
                (turn, state, none) -> corrections.offer(turn, state.nextRound(), steps.reading(turn, state)));
        button(
                routes,
                ImportActions.MARKS,
                (turn, state, page) ->
                        corrections.listMarks(turn, state.nextRound(), steps.reading(turn, state), page.getFirst()));
        button(
                routes,
                ImportActions.MARK,
                (turn, state, mark) -> corrections.askMark(
                        turn, state.with(Note.MARK.of(mark.getFirst())), steps.reading(turn, state)));
    }

    /** A press on a button of the open round. */
    private interface Press {
        void handle(Turn turn, ImportState state, List<String> arguments);
    }

    private static void button(Routes routes, String action, Press press) {
        routes.button(action, Audience.ADMINS, (turn, arguments) -> {
            Optional<ImportState> state = turn.dialogue()
                    .filter(dialogue -> STEPS.contains(dialogue.step()))
                    .map(dialogue -> ImportState.of(dialogue.data()))
                    .filter(it -> it.round().equals(arguments.getFirst()));
            if (turn.incoming().message().has("reply_markup")) {
                turn.removeButtons();
            }
            state.ifPresentOrElse(
                    it -> press.handle(turn, it, arguments.subList(1, arguments.size())),
                    () -> turn.toast(turn.say("common.stale_button")));
        });
    }

    /** At every step, another file takes the place of the one in hand. The handler gets any other message. */
    private void step(Routes routes, String name, BiConsumer<Turn, ImportState> handler) {
        routes.step(name, Audience.ADMINS, (turn, data) -> {
            ImportState state = ImportState.of(data);
            if (hasAttachment(turn)) {
                takeAttachment(turn, state);
            } else if (PastedRows.continuesPaste(turn, state)) {
                steps.takeMoreRows(turn, state);
            } else if (PastedRows.couldBeRows(turn.incoming().text())) {
                steps.takeRows(turn, state, turn.incoming().text());
            } else {
                handler.accept(turn, state);
            }
        });
    }

    private void begin(Turn turn) {
        ImportState state = ImportState.fresh();
        turn.await(ImportActions.FILE, state.data());
        if (hasAttachment(turn)) {
            takeAttachment(turn, state);
        } else if (PastedRows.couldBeRows(turn.arguments())) {
            steps.takeRows(turn, state, turn.arguments());
        } else {
            steps.proceed(turn, state);
        }
    }

    private static boolean hasPhoto(Incoming incoming) {
        return incoming.body().has("photo");
    }

    private static boolean hasAttachment(Turn turn) {
        return turn.upload() != Upload.Missing.NONE || hasPhoto(turn.incoming());
    }

    private void takeAttachment(Turn turn, ImportState state) {
        switch (turn.upload()) {
            case Upload.Fetched file -> steps.takeFile(turn, state, file.bytes());
            case Upload.Missing missing ->
                turn.reply(
                        switch (missing) {
                            case NONE -> turn.say("import.photo");
                            case TOO_BIG -> turn.say("import.too_big", ScheduleFiles.MAX_BYTES >> 20);
                            case FAILED -> turn.say("import.download_failed");
                        });
        }
    }

    private void awaitingFile(Turn turn, ImportState state) {
        if (startsWithDigit(turn)) {
            takeHandover(turn, state, turn.incoming().text());
        } else {
            turn.reply(turn.keptFile().isPresent() ? turn.say("import.use_a_button") : turn.say("import.not_a_file"));
        }
    }

    private void awaitingHandover(Turn turn, ImportState state) {
        if (turn.incoming().text().isEmpty()) {
            setup.askHandover(turn, state, false);
        } else {
            takeHandover(turn, state, turn.incoming().text());
        }
    }

    private void awaitingZone(Turn turn, ImportState state) {
        String text = turn.incoming().text();
        if (text.isEmpty()) {
            setup.askZone(turn, state);
        } else if (startsWithDigit(turn)) {
            takeHandover(turn, state, text);
        } else {
            steps.proceed(
                    turn,
                    state.with(Note.ZONE.of(ZoneKeys.parse(turn.words(), text).getId())));
        }
    }

    private void awaitingAnswer(Turn turn, ImportState state, List<Question> asked) {
        if (asked.isEmpty()) {
            // Another admin's import has taught the team the answer meanwhile.
            steps.proceed(turn, state.nextRound());
            return;
        }
        List<String> answers = TypedAnswers.of(asked, turn.incoming().text());
        if (answers.isEmpty()) {
            turn.reply(turn.say("import.not_an_answer"));
        } else {
            steps.answer(turn, state, answers);
        }
    }

    private void takeHandover(Turn turn, ImportState before, String text) {
        Html request = text.equals(ImportState.AS_BEFORE)
                ? turn.say("import.ask_file_as_before")
                : turn.say(
                        "import.ask_file",
                        TypedHandover.parse(text).in(turn.team().zone()));
        ImportState state = before.withHandover(text);
        turn.advance(ImportActions.FILE, state.data());
        if (turn.keptFile().isPresent()) {
            steps.proceed(turn, state);
        } else {
            turn.reply(request);
        }
    }

    private static boolean startsWithDigit(Turn turn) {
        String text = turn.incoming().text();
        return !text.isEmpty() && Character.isDigit(text.charAt(0));
    }
}
