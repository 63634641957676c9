package dev.dutybot.importer;

import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.Question;
import java.util.List;

/** A file gave no schedule. The message is the first problem's; {@link #problems()} has them all. */
public final class DutyScheduleParseError extends Exception {
    private static final long serialVersionUID = 1L;

    /** Never empty. */
    private final Problem[] problems;

    /** Empty unless answers can settle every problem. */
    private final Question[] questions;

    DutyScheduleParseError(List<Problem> problems, List<Question> questions) {
        super(problems.get(0).message());
        this.problems = problems.toArray(Problem[]::new);
        this.questions = questions.toArray(Question[]::new);
    }

    /**
     * {@return what is wrong, in the order found} There is at least one problem. Reading stops at broken syntax, at a
     * limit, or after 100 problems, when the last has the code {@code too_many_problems}.
     */
    public List<Problem> problems() {
        return List.of(problems);
    }

    /**
     * {@return what to ask when the file is merely ambiguous, or nothing when the file itself must change} There
     * is then one for each problem, in the same order. Pass the
     * answers to {@link dev.dutybot.core.schedule.ReadOptions#answer} and parse again.
     */
    public List<Question> questions() {
        return List.of(questions);
    }
}
