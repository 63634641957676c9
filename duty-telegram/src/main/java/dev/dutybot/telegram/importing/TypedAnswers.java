package dev.dutybot.telegram.importing;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a message as an answer to the questions that were asked together. */
final class TypedAnswers {
    private static final Pattern HOURS = Pattern.compile("\\d\\d?:\\d\\d[-–].*");

    private TypedAnswers() {}

    /**
     * The text is one answer for all the questions, or lines such as {@code V, VL = vacation} for some of them.
     *
     * @return reading options as {@code OPTION=VALUE}; none unless all of the text is understood
     */
    static List<String> of(List<Question> asked, String text) {
        List<String> answers = new ArrayList<>();
        for (String line : text.lines().filter(it -> !it.isBlank()).toList()) {
            String[] parts = line.split("=", 2);
            boolean namesSubjects = parts.length == 2 && asked.getFirst().subject() != null;
            List<Question> meant = namesSubjects ? named(asked, parts[0]) : asked;
            String value = (namesSubjects ? parts[1] : line).strip();
            List<String> more =
                    meant.stream().flatMap(it -> answer(it, value).stream()).toList();
            if (more.isEmpty() || more.size() < meant.size()) {
                return List.of();
            }
            answers.addAll(more);
        }
        return answers;
    }

    /** None if one of the subjects was not asked about. A subject may itself hold a comma. */
    private static List<Question> named(List<Question> asked, String subjects) {
        Optional<Question> whole = find(asked, subjects);
        if (whole.isPresent()) {
            return List.of(whole.get());
        }
        List<String> each = List.of(subjects.split(",", -1));
        List<Question> found =
                each.stream().flatMap(it -> find(asked, it).stream()).toList();
        return found.size() == each.size() ? found : List.of();
    }

    private static Optional<Question> find(List<Question> asked, String subject) {
        return asked.stream()
                .filter(it -> Names.tidy(subject).equals(it.subject()))
                .findFirst()
                .or(() -> asked.stream()
                        .filter(it -> Names.key(subject).equals(Names.key(requireNonNullElse(it.subject(), ""))))
                        .findFirst());
    }

    /** What a button says, or any value that the option takes. */
    private static Optional<String> answer(Question question, String text) {
        try {
            String value = question.choices().stream()
                    .filter(it -> Names.key(it.label()).equals(Names.key(text)))
                    .map(Question.Choice::value)
                    .findFirst()
                    .orElseGet(() -> value(question, text));
            ReadOptions.defaults().answer(question.option(), value);
            return Optional.of(question.option() + "=" + value);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Hours alone keep the rota that was suggested for a mark, and a rota alone keeps the hours. */
    private static String value(Question question, String text) {
        String subject = question.subject();
        if (subject == null) {
            return text;
        }
        if (!question.option().equals(MarkMeaning.OPTION)) {
            return subject + "=" + text;
        }
        Optional<MarkMeaning> likely = MarkMeaning.suggestedBy(question);
        Meaning duty = likely.map(MarkMeaning::meaning)
                .filter(it -> it.kind() == Kind.DUTY)
                .orElse(Meaning.DUTY);
        return MarkMeaning.parse(subject + "=" + (HOURS.matcher(text).matches() ? duty + " " : "") + text)
                .orHours(likely.map(MarkMeaning::hours).orElse(null))
                .valueFor(subject);
    }
}
