package dev.dutybot.app.simulator;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** One attempt to pay an invoice, which waits for the bot's word. */
public final class Checkout {
    static final Duration PATIENCE = Duration.ofSeconds(10);

    final Profile payer;
    final Stars.Invoice invoice;
    final Instant at;
    final Journal<Answer> answers = new Journal<>();
    boolean approved;

    Checkout(Profile payer, Stars.Invoice invoice, Instant at) {
        this.payer = payer;
        this.invoice = invoice;
        this.at = at;
    }

    /** The error is what the payer is shown. */
    public record Answer(boolean ok, String error) {}

    /** Takes the bot's answer, waiting in real time for as long as Telegram would. */
    public Optional<Answer> awaitAnswer() {
        return answers.take(PATIENCE);
    }
}
