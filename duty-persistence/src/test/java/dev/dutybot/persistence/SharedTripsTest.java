package dev.dutybot.persistence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dutybot.core.StorageAway;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SharedTripsTest {
    @Test
    void everyAnswerIsToItsOwnQuestionAndNoOlderThanIt() throws Exception {
        AtomicLong stored = new AtomicLong();
        SharedTrips<Integer, long[]> trips = new SharedTrips<>(questions -> {
            long seen = stored.get();
            LockSupport.parkNanos(100_000);
            return questions.stream().map(it -> new long[] {it, seen}).toList();
        });
        List<Callable<Boolean>> askers = IntStream.range(0, 5_000)
                .<Callable<Boolean>>mapToObj(question -> () -> {
                    long written = stored.incrementAndGet();
                    long[] answer = trips.ask(question);
                    return answer[0] == question && answer[1] >= written;
                })
                .toList();
        try (ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor()) {
            assertThat(threads.invokeAll(askers)).allMatch(Future::resultNow);
        }
    }

    @Test
    void aTripThatHangsHoldsUpNobodyElseAndItsFailureReachesItsAsker() throws Exception {
        CompletableFuture<Void> begun = new CompletableFuture<>();
        CompletableFuture<Void> givenUp = new CompletableFuture<>();
        SharedTrips<String, String> trips = new SharedTrips<>(questions -> {
            if (questions.contains("first")) {
                begun.complete(null);
                givenUp.join();
                throw new StorageAway("no answer");
            }
            return questions;
        });
        try (ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor()) {
            Future<String> first = threads.submit(() -> trips.ask("first"));
            begun.join();
            assertThat(trips.ask("second")).isEqualTo("second");
            givenUp.complete(null);
            assertThatThrownBy(first::get).hasCauseExactlyInstanceOf(StorageAway.class);
        }
    }
}
