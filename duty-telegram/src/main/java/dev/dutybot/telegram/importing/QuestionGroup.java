package dev.dutybot.telegram.importing;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.schedule.Question;
import dev.dutybot.telegram.importing.ImportState.Note;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Questions that are asked as one: marks with the same suggestion, or many other questions of one kind. */
record QuestionGroup(List<Question> questions) {
    /** The options that a file can ask about many times. */
    private static final Set<String> REPEATED = Set.of(MarkMeaning.OPTION, "region", "role", "name");

    /** Up to so many questions that may well have different answers are asked one by one. */
    private static final int FEW = 4;

    /** One button: what it says, and its answer to each question as {@code OPTION=VALUE}. */
    record Choice(String label, List<String> answers, boolean suggested) {}

    /** In the order of the questions. */
    static List<QuestionGroup> of(List<Question> questions, ImportState state) {
        Map<List<Object>, List<Question>> alike = new LinkedHashMap<>();
        for (Question question : questions) {
            boolean apart = !REPEATED.contains(question.option()) || state.has(Note.APART.of(question));
            List<Object> key = apart ? List.of(question) : List.of(question.option(), likelyAnswer(question));
            alike.computeIfAbsent(key, it -> new ArrayList<>()).add(question);
        }
        List<QuestionGroup> groups = new ArrayList<>();
        for (List<Question> like : alike.values()) {
            QuestionGroup group = new QuestionGroup(like);
            boolean sameMeaning = MarkMeaning.suggestedBy(group.first()).isPresent();
            if ((sameMeaning || like.size() > FEW) && !group.choices().isEmpty()) {
                groups.add(group);
            } else {
                like.forEach(question -> groups.add(new QuestionGroup(List.of(question))));
            }
        }
        return groups;
    }

    private static Object likelyAnswer(Question question) {
        Optional<MarkMeaning> meaning = MarkMeaning.suggestedBy(question);
        return meaning.isPresent() ? meaning.get() : suggestedLabel(question).orElse("");
    }

    static Optional<String> suggestedLabel(Question question) {
        return Optional.ofNullable(question.suggestion())
                .map(value -> question.choices().stream()
                        .filter(it -> it.value().equals(value))
                        .map(Question.Choice::label)
                        .findFirst()
                        .orElse(value));
    }

    Question first() {
        return questions.getFirst();
    }

    boolean isAboutMarks() {
        return first().option().equals(MarkMeaning.OPTION);
    }

    List<String> subjects() {
        return questions.stream()
                .map(it -> requireNonNullElse(it.subject(), ""))
                .toList();
    }

    /** The choices that every question offers. */
    List<Choice> choices() {
        List<Choice> choices = new ArrayList<>();
        for (Question.Choice choice : first().choices()) {
            List<String> answers = new ArrayList<>(List.of(first().option() + "=" + choice.value()));
            for (Question other : questions.subList(1, questions.size())) {
                other.choices().stream()
                        .filter(it -> saysTheSame(it, choice))
                        .findFirst()
                        .ifPresent(it -> answers.add(other.option() + "=" + it.value()));
            }
            if (answers.size() == questions.size()) {
                choices.add(new Choice(choice.label(), answers, choice.value().equals(first().suggestion())));
            }
        }
        return choices;
    }

    private boolean saysTheSame(Question.Choice one, Question.Choice other) {
        return isAboutMarks()
                ? MarkMeaning.parse(one.value()).equals(MarkMeaning.parse(other.value()))
                : one.label().equals(other.label());
    }
}
