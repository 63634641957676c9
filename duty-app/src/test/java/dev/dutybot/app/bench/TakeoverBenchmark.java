package dev.dutybot.app.bench;

import dev.dutybot.app.faults.Fleet;
import dev.dutybot.app.faults.Instance;
import dev.dutybot.app.simulator.BotAction;
import dev.dutybot.app.wiring.Installation;
import java.time.Duration;
import java.util.List;

/** From {@code kill -9} of the polling instance to the other's answer to a command sent just after. */
final class TakeoverBenchmark implements Benchmark {
    @Override
    public List<Figure> measure(Installation unused) throws Exception {
        try (Fleet fleet = new Fleet("2027-01-12T07:00:00Z")) {
            fleet.start();
            double slowest = 0;
            for (long chat = 100; chat < 105; chat++) {
                Instance leader = fleet.leader();
                fleet.start();
                long asker = chat;
                long killed = System.nanoTime();
                leader.kill();
                fleet.telegram.user(asker, "Guest").says("/now");
                BotAction answer = fleet.telegram
                        .actions()
                        .take(it -> it.chatId() == asker, Duration.ofMinutes(1))
                        .orElseThrow();
                slowest = Math.max(slowest, (answer.nanoTime() - killed) / 1e9);
            }
            return List.of(new Figure("kill -9 to the next answer, slowest of 5", slowest, 10, "s"));
        }
    }
}
