package dev.dutybot.app.simulator;

import java.time.Duration;

/** A way for calls to fail: by default one call, in any chat, before it has any effect. */
public final class Fault {
    /** What the caller gets in place of its answer. */
    sealed interface Outcome {
        record Refusal(ApiError error) implements Outcome {}

        record BadGateway() implements Outcome {}

        record Late(Duration duration) implements Outcome {}

        record Silence(Duration duration) implements Outcome {}
    }

    final Outcome outcome;
    final int calls;
    final long chatId;
    final boolean takesEffect;

    private Fault(Outcome outcome, int calls, long chatId, boolean takesEffect) {
        this.outcome = outcome;
        this.calls = calls;
        this.chatId = chatId;
        this.takesEffect = takesEffect;
    }

    private static Fault once(Outcome outcome) {
        return new Fault(outcome, 1, 0, false);
    }

    public static Fault error(int code, String description) {
        return once(new Outcome.Refusal(new ApiError(code, description)));
    }

    public static Fault tooManyRequests(int retryAfterSeconds) {
        return once(new Outcome.Refusal(ApiError.tooManyRequests(retryAfterSeconds)));
    }

    /** A proxy's 502, with HTML in place of JSON. */
    public static Fault badGateway() {
        return once(new Outcome.BadGateway());
    }

    /** The connection closes with no answer. An HTTP client may then repeat the call by itself. */
    public static Fault droppedConnection() {
        return hang(Duration.ZERO);
    }

    /** No answer for this long in real time, and then a dropped connection. */
    public static Fault hang(Duration duration) {
        return once(new Outcome.Silence(duration));
    }

    /** The call succeeds at once, and its answer comes this much later in real time. */
    public static Fault lateAnswer(Duration duration) {
        return once(new Outcome.Late(duration));
    }

    public Fault times(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A fault fails at least one call, not " + count);
        }
        return new Fault(outcome, count, chatId, takesEffect);
    }

    public Fault inChat(long id) {
        return new Fault(outcome, calls, id, takesEffect);
    }

    /** Telegram does what was asked, and only the answer is lost. */
    public Fault afterEffect() {
        return new Fault(outcome, calls, chatId, true);
    }
}
