package dev.dutybot.telegram.importing;

import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.telegram.basics.Help;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The messages that ask about a file. Each button answers with reading options, as {@code OPTION=VALUE}. */
final class ImportQuestions {
    static final String ANSWER = "import.answer";

    private static final int MOST_CHOICES = 60;

    private ImportQuestions() {}

    /** Asks the first, and says how many follow. */
    static Message ask(Turn turn, ImportState state, List<Question> questions) {
        Question question = questions.getFirst();
        boolean mark = question.option().equals("code");
        List<Key> choices = question.choices().stream()
                .limit(MOST_CHOICES)
                .map(choice -> Key.press(
                        choice.value().equals(question.suggestion())
                                ? turn.words().label("import.suggested", choice.label())
                                : choice.label(),
                        ANSWER,
                        state.round(),
                        question.option() + "=" + choice.value()))
                .toList();
        Message message = Message.of(Html.paragraphs(
                        Html.text(question.message()),
                        mark ? turn.say("import.type_meaning") : Html.EMPTY,
                        questions.size() > 1 ? turn.say("import.more_questions", questions.size() - 1) : Html.EMPTY))
                .grid(2, choices);
        if (mark && questions.stream().filter(it -> it.option().equals("code")).count() > 1) {
            message = message.row(answerAll(turn, state, "import.ignore_rest", Stream.of("*=" + Meaning.IGNORE)));
        }
        return message.row(Help.cancelKey(turn));
    }

    static Message doubts(Turn turn, ImportState state, List<Question> doubts) {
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

    /** What a typed text answers, if it is a value that the question's option takes. */
    static Optional<String> typed(Question question, String text) {
        String value = question.subject() == null ? text : question.subject() + "=" + text;
        try {
            ReadOptions.defaults().answer(question.option(), value);
            return Optional.of(question.option() + "=" + value);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Key answerAll(Turn turn, ImportState state, String label, Stream<@Nullable String> codes) {
        return turn.key(
                label,
                ANSWER,
                Stream.concat(Stream.of(state.round()), codes.map(code -> "code=" + code))
                        .toArray());
    }
}
