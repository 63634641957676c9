package dev.dutybot.web.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.core.Refusal;
import dev.dutybot.core.Refused;
import dev.dutybot.core.schedule.Problem;
import dev.dutybot.web.json.English;
import dev.dutybot.web.json.ProblemJson;
import io.helidon.http.HeaderNames;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Ends a request with a failure in JSON. A use case's {@link Refused} becomes one by itself. */
public final class HttpFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Reply reply;

    private HttpFailure(Reply reply) {
        super(null, null, false, false);
        this.reply = reply;
    }

    public static HttpFailure of(int status, String code, String message) {
        return of(status, new Problem(code, message, null, 0, 0), List.of());
    }

    /** The message is the name followed by the complaint. */
    public static HttpFailure badParameter(String name, String complaint) {
        return of(400, new Problem("bad_parameter", name + " " + complaint + ".", name, 0, 0), List.of());
    }

    /** Names the parameter when the work refuses a value. */
    public static <T> T blaming(String name, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refused e) {
            throw status(e.refusal()) == 400 ? of(e, name) : e;
        }
    }

    static HttpFailure of(Refused refused, @Nullable String at) {
        Problem problem = English.refusal(refused);
        String message = at == null ? problem.message() : at + ": " + problem.message();
        return of(status(refused.refusal()), new Problem(problem.code(), message, at, 0, 0), refused.details());
    }

    static HttpFailure later(int status, String code, String message, long seconds) {
        return new HttpFailure(of(status, code, message).reply.with(HeaderNames.RETRY_AFTER, String.valueOf(seconds)));
    }

    private static HttpFailure of(int status, Problem problem, List<String> details) {
        ObjectNode body = Reply.object(ProblemJson.failure(List.of(problem)));
        if (!details.isEmpty()) {
            details.forEach(body.withObjectProperty("error").putArray("details")::add);
        }
        Reply reply = Reply.json(body).withStatus(status);
        return new HttpFailure(status == 401 ? reply.with(HeaderNames.WWW_AUTHENTICATE, "Bearer") : reply);
    }

    /** Unless listed, a refusal that is named BAD_ is a wrong value, and one named UNKNOWN_ is a missing object. */
    private static int status(Refusal refusal) {
        return switch (refusal) {
            case BAD_CREDENTIALS, EXPIRED_CREDENTIALS -> 401;
            case STRANGER, NOT_ADMIN, NOT_OWNER, TEAM_SUSPENDED -> 403;
            case DEAD_LINK, NOT_MEMBER, NEEDS_INVITE -> 404;
            case UNKNOWN_ROTA, UNKNOWN_ZONE, SHARED_ACCOUNT, SAME_PERSON -> 400;
            case PRIVATE_ADDRESS -> 400;
            case BACKWARD_RANGE, RANGE_TOO_LONG, DATE_OUT_OF_RANGE -> 400;
            default -> {
                if (refusal.name().startsWith("BAD_")) {
                    yield 400;
                }
                yield refusal.name().startsWith("UNKNOWN_") ? 404 : 409;
            }
        };
    }

    Reply reply() {
        return reply;
    }
}
