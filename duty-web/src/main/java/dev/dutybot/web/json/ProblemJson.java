package dev.dutybot.web.json;

import dev.dutybot.core.schedule.Problem;
import java.util.List;

/** Warnings and failures. */
public final class ProblemJson {
    private ProblemJson() {}

    public static JsonBody problem(Problem problem) {
        return json -> {
            json.writeStartObject();
            json.writeStringField("code", problem.code());
            json.writeStringField("message", problem.message());
            json.writeStringField("at", problem.at());
            json.writeEndObject();
        };
    }

    public static JsonBody problems(List<Problem> problems) {
        return JsonBody.array(problems, ProblemJson::problem);
    }

    /** The first problem is the error. When there are several, {@code problems} lists them all. */
    public static JsonBody failure(List<Problem> problems) {
        return json -> {
            json.writeStartObject();
            problem(problems.getFirst()).writeField(json, "error");
            if (problems.size() > 1) {
                problems(problems).writeField(json, "problems");
            }
            json.writeEndObject();
        };
    }
}
