package dev.dutybot.app.cli;

import dev.dutybot.core.schedule.Problem;
import dev.dutybot.web.json.English;
import java.util.List;

/** Ends a command with an exit code and its reasons. */
final class Failure extends RuntimeException {
    static final int REFUSED = 1;
    static final int USAGE = 2;
    static final int AMBIGUOUS = 3;

    private static final long serialVersionUID = 1L;

    private final int exitCode;
    private final transient List<Problem> problems;

    Failure(int exitCode, List<Problem> problems) {
        super(problems.getFirst().message(), null, false, false);
        this.exitCode = exitCode;
        this.problems = problems;
    }

    Failure(int exitCode, String code, String message) {
        this(exitCode, List.of(English.problem(code, message)));
    }

    int exitCode() {
        return exitCode;
    }

    List<Problem> problems() {
        return problems;
    }
}
