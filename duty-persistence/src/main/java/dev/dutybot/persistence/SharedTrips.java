package dev.dutybot.persistence;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;

/**
 * Lets questions that arrive during a round trip to the database share the next one, since the trip costs more than the
 * answers. Each trip starts after all of its questions were asked, so no answer is older than its question. Not for use
 * inside a transaction: another thread may make the trip.
 */
final class SharedTrips<Q, A> {
    /** A trip that hangs holds up the next for no longer than this. */
    private static final long PATIENCE_MILLIS = 50;

    private final Function<List<Q>, List<A>> trip;
    private final BlockingQueue<Asked<Q, A>> waiting = new LinkedBlockingQueue<>();
    private final Lock turn = new ReentrantLock(true);

    private record Asked<Q, A>(Q question, CompletableFuture<A> answer) {}

    /** The trip answers the questions in their order. */
    SharedTrips(Function<List<Q>, List<A>> trip) {
        this.trip = trip;
    }

    A ask(Q question) {
        CompletableFuture<A> answer = new CompletableFuture<>();
        waiting.add(new Asked<>(question, answer));
        boolean hasTurn = awaitTurn();
        try {
            if (!answer.isDone()) {
                answerAllWaiting();
            }
        } finally {
            if (hasTurn) {
                turn.unlock();
            }
        }
        try {
            return answer.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private boolean awaitTurn() {
        try {
            return turn.tryLock(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private void answerAllWaiting() {
        List<Asked<Q, A>> taken = new ArrayList<>();
        if (waiting.drainTo(taken) == 0) {
            return;
        }
        try {
            List<A> answers = trip.apply(taken.stream().map(Asked::question).toList());
            for (int i = 0; i < taken.size(); i++) {
                taken.get(i).answer().complete(answers.get(i));
            }
        } catch (RuntimeException | Error e) {
            taken.forEach(it -> it.answer().completeExceptionally(e));
        }
    }
}
