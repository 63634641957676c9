package dev.dutybot.telegram.importing;

import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.importing.ImportState.Note;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The messages that ask about a file. Each button answers with reading options, as {@code OPTION=VALUE}. */
final class ImportQuestions {
    private static final int MOST_CHOICES = 60;

    /** A longer label would be cut off in a button of half the width. */
    private static final int SHORT_LABEL = 20;

    private ImportQuestions() {}

    /** Asks the first group, says how many follow, and offers the ways to answer many at once. */
    static Message ask(Turn turn, ImportState state, List<Question> questions) {
        List<QuestionGroup> groups = QuestionGroup.of(questions, state);
        QuestionGroup group = groups.getFirst();
        List<Question> suggested =
                questions.stream().filter(it -> it.suggestion() != null).toList();
        boolean offerAll = groups.size() > 1
                && suggested.stream().anyMatch(it -> !group.questions().contains(it));
        Message message = withChoices(
                turn,
                state,
                group,
                Html.paragraphs(
                        text(turn.words(), group),
                        groups.size() > 1 ? turn.say("import.more_questions", groups.size() - 1) : Html.EMPTY,
                        offerAll ? suggestions(turn.words(), suggested) : Html.EMPTY));
        if (group.questions().size() > 1) {
            message = message.row(answer(
                    turn, state, "import.one_by_one", group.questions().stream().map(Note.APART::of)));
        }
        if (offerAll) {
            message = message.row(
                    answer(turn, state, "import.accept_all", suggested.stream().map(ImportQuestions::suggestion)));
        }
        if (group.isAboutMarks()
                && groups.stream().filter(QuestionGroup::isAboutMarks).count() > 1) {
            message = message.row(answer(
                    turn,
                    state,
                    "import.ignore_rest",
                    Stream.concat(
                            Stream.of("code=*=" + Meaning.IGNORE),
                            questions.stream()
                                    .filter(it -> it.option().equals(MarkMeaning.OPTION))
                                    .map(ImportQuestions::ignoring))));
        }
        return message;
    }

    /** Questions that the file can be imported without. */
    static Message doubts(Turn turn, ImportState state, List<Question> doubts) {
        return ask(turn, state, doubts)
                .row(answer(turn, state, "import.pass", doubts.stream().map(Note.PASSED::of)));
    }

    /** The only doubts in duty-schedule JSON: letters that look like its marks. */
    static Message lookAlikes(Turn turn, ImportState state, List<Question> doubts) {
        return Message.of(turn.say("import.doubts", messages(turn.words(), doubts)))
                .row(answer(turn, state, "import.accept_doubts", doubts.stream().map(ImportQuestions::suggestion)))
                .row(answer(turn, state, "import.ignore_doubts", doubts.stream().map(ImportQuestions::ignoring)));
    }

    /** Asks for a change, so no choice is shown as the likeliest. */
    static Message change(Turn turn, ImportState state, Question question) {
        QuestionGroup group = new QuestionGroup(List.of(new Question(
                question.option(), question.subject(), question.message(), question.at(), question.choices(), null)));
        return withChoices(turn, state, group, text(turn.words(), group));
    }

    private static Message withChoices(Turn turn, ImportState state, QuestionGroup group, Html text) {
        List<Key> keys = group.choices().stream()
                .limit(MOST_CHOICES)
                .map(choice -> key(
                        choice.suggested() ? turn.words().label("import.suggested", choice.label()) : choice.label(),
                        state,
                        choice.answers().stream()))
                .toList();
        return Message.of(text).grid(keys.stream().allMatch(it -> it.label().length() <= SHORT_LABEL) ? 2 : 1, keys);
    }

    private static Html text(Words words, QuestionGroup group) {
        Question first = group.first();
        int count = group.questions().size();
        if (count == 1) {
            Html hint = group.isAboutMarks()
                    ? words.say("import.type_meaning")
                    : first.choices().isEmpty() ? words.say("import.type_answer") : Html.EMPTY;
            return Html.paragraphs(Html.text(first.message()), hint);
        }
        if (!group.isAboutMarks()) {
            return words.say("import.like_questions", count, messages(words, group.questions()));
        }
        return Html.paragraphs(
                words.say("import.like_marks", count, marks(words, group.subjects())),
                words.say("import.type_meanings", group.subjects().getLast()));
    }

    /** All that the button accepts, however long, with the marks of one meaning on one line. */
    private static Html suggestions(Words words, List<Question> suggested) {
        Stream<String> lines = QuestionGroup.of(suggested, ImportState.fresh()).stream()
                .flatMap(group -> group.isAboutMarks()
                        ? Stream.of(marks(words, group.subjects()) + " → "
                                + MarkMeaning.suggestedBy(group.first())
                                        .orElseThrow()
                                        .describe(words))
                        : group.questions().stream()
                                .map(it -> it.message() + " → "
                                        + QuestionGroup.suggestedLabel(it).orElseThrow()));
        return words.say(
                "import.suggestions",
                Html.lines(lines.map(it -> words.say("common.bullet", it)).toList()));
    }

    private static String marks(Words words, List<String> marks) {
        return marks.stream()
                .map(it -> it.isEmpty()
                        ? MarkMeaning.nameOf(words, it)
                        : words.label("import.quoted", Html.shorten(it, 60)))
                .collect(Collectors.joining(", "));
    }

    private static Html messages(Words words, List<Question> questions) {
        return Html.lines(questions.stream()
                .map(it -> words.say("common.bullet", it.message()))
                .toList());
    }

    private static String suggestion(Question question) {
        return question.option() + "=" + question.suggestion();
    }

    private static String ignoring(Question mark) {
        return "code=" + mark.subject() + "=" + Meaning.IGNORE;
    }

    private static Key answer(Turn turn, ImportState state, String labelKey, Stream<String> answers) {
        return key(turn.words().label(labelKey), state, answers);
    }

    private static Key key(String label, ImportState state, Stream<String> answers) {
        return Key.press(
                label,
                ImportActions.ANSWER,
                Stream.concat(Stream.of(state.round()), answers).toArray());
    }
}
