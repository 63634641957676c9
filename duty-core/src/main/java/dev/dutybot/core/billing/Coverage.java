package dev.dutybot.core.billing;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What a team's payments come to at one instant. */
public record Coverage(List<Payment> payments, Instant now) {

    public Optional<Payment> running() {
        return payments.stream().filter(it -> it.isRunning(now)).max(Comparator.comparing(Payment::paidUntil));
    }

    /** The payment that lets the team grow now. */
    public Optional<Payment> current() {
        return running()
                .or(() -> payments.stream()
                        .filter(it -> it.state() != Payment.State.REFUNDED
                                && it.lapsesAt().isAfter(now))
                        .max(Comparator.comparing(Payment::lapsesAt)));
    }
}
