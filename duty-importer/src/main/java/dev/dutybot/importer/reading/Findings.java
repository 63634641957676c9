package dev.dutybot.importer.reading;

import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The problems of one reading. They are worded at the end, when a day found early can be given its date. */
public final class Findings {
    /** Ends a reading; the reasons are in its findings. */
    public static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Refusal() {
            super(null, null, false, false);
        }
    }

    private final Wording wording;
    private final List<Supplier<Problem>> problems = new ArrayList<>();
    private final List<Question> questions = new ArrayList<>();

    public Findings(Locale language) {
        wording = Wording.of(language);
    }

    /** Notes a problem that reading can go on after. */
    public void problem(Message message, Place place, Object... arguments) {
        if (problems.size() >= Limits.PROBLEMS) {
            throw refuse(Message.TOO_MANY_PROBLEMS, Place.FILE, Limits.PROBLEMS);
        }
        problems.add(() -> word(message, place, arguments));
    }

    /** Notes a problem that ends the reading, and returns what to throw. */
    public Refusal refuse(Message message, Place place, Object... arguments) {
        problems.add(() -> word(message, place, arguments));
        return new Refusal();
    }

    /** Notes a problem that ends the reading until the question is answered, and returns what to throw. */
    public Refusal ask(Question question, Message message, Place place, Object... arguments) {
        questions.add(question);
        return refuse(message, place, arguments);
    }

    /** Notes a problem that an answer to the question settles. */
    public void ambiguity(Question question, Message message, Place place, Object... arguments) {
        problem(message, place, arguments);
        questions.add(question);
    }

    public void refuseIfAny() {
        if (!problems.isEmpty()) {
            throw new Refusal();
        }
    }

    public List<Problem> problems() {
        return problems.stream().map(Supplier::get).toList();
    }

    /** Nobody is asked about a file that would be refused whatever they answered. */
    public List<Question> questions() {
        return questions.size() == problems.size() ? List.copyOf(questions) : List.of();
    }

    public Wording wording() {
        return wording;
    }

    public Problem word(Message message, Place place, Object... arguments) {
        return new Problem(message.code(), wording.say(message, arguments), place.at(), place.line(), place.column());
    }
}
