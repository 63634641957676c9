package dev.dutybot.core;

import java.util.List;

/** Carries a {@link Refusal} out of a use case: thrown, so that it rolls the work back and cannot be overlooked. */
public final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Refusal refusal;
    private final transient List<String> details;

    Refused(Refusal refusal, List<String> details) {
        super(refusal.code(), null, false, false);
        this.refusal = refusal;
        this.details = details;
    }

    public Refusal refusal() {
        return refusal;
    }

    public List<String> details() {
        return details;
    }
}
