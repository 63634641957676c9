package dev.dutybot.app.importing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.Refused;
import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.importing.ImportSummary;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Schedule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded histories of overlapping imports around the spring clock changes. */
class RandomImportsTest {
    private static final List<String> HANDOVERS =
            List.of("9", "2:30 Europe/Berlin", "21-9 America/Chicago", "0 America/Havana", "23 UTC-11", "1 UTC+14");

    @AutoClose
    private static final StoredTeam TEAM = new StoredTeam();

    static IntStream seeds() {
        return IntStream.range(0, 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void importingTwiceEqualsImportingOnce(int seed) {
        TEAM.startOver("twice-" + seed);
        Random random = new Random(seed);
        for (int step = 0; step < 4; step++) {
            ImportRequest request = request(random);
            TEAM.take(request);
            List<Object> once = List.of(state(), TEAM.team().revision());

            ImportSummary again = TEAM.take(request);

            assertThat(again.change()).isNull();
            assertThat(again.unchanged()).isEqualTo(request.schedule().entries().size());
            assertThat(List.of(state(), TEAM.team().revision())).isEqualTo(once);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void undoRestoresEveryEarlierStateExactly(int seed) {
        TEAM.startOver("undo-" + seed);
        Random random = new Random(1000 + seed);
        Deque<List<Object>> history = new ArrayDeque<>();
        for (int step = 0; step < 4; step++) {
            List<Object> before = state();
            if (TEAM.take(request(random)).change() != null) {
                history.push(before);
            }
        }
        assertThat(history).isNotEmpty();
        while (!history.isEmpty()) {
            TEAM.undo();
            assertThat(state()).isEqualTo(history.pop());
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void undoingInAnyAllowedOrderRestoresTheShifts(int seed) {
        TEAM.startOver("order-" + seed);
        Random random = new Random(2000 + seed);
        TEAM.take("8 UTC", 25, "Eve:" + "DD.".repeat(20));
        List<Shift> before = TEAM.shifts();
        List<ImportSummary> left = Stream.generate(() -> TEAM.take(request(random)))
                .limit(4)
                .filter(it -> it.change() != null)
                .collect(Collectors.toCollection(ArrayList::new));
        while (!left.isEmpty()) {
            int picked = random.nextInt(left.size());
            try {
                TEAM.undo(left.get(picked));
                left.remove(picked);
            } catch (Refused refused) {
                assertThat(refused.refusal()).isEqualTo(Refusal.UNDO_CONFLICT);
                assertThat(picked).isLessThan(left.size() - 1);
            }
        }
        assertThat(TEAM.shifts()).isEqualTo(before);
    }

    private static List<Object> state() {
        return List.of(TEAM.shifts(), TEAM.lineup(), TEAM.team().zone());
    }

    private static ImportRequest request(Random random) {
        String[] rows = Stream.of("Ann", "Bob", "Cy", "Dee")
                .filter(name -> random.nextInt(4) > 0)
                .map(name -> name + ":"
                        + random.ints(1 + random.nextInt(25), 0, 6)
                                .mapToObj(i -> "DDUV..".substring(i, i + 1))
                                .collect(Collectors.joining()))
                .toArray(String[]::new);
        return new ImportRequest(
                StoredTeam.file(
                        random.nextInt(4) == 0 ? Schedule.Scope.DAYS : Schedule.Scope.PEOPLE,
                        30 + random.nextInt(25),
                        rows),
                random.nextInt(4) == 0 ? "backup" : null,
                random.nextInt(4) == 0 ? null : TypedHandover.parse(HANDOVERS.get(random.nextInt(HANDOVERS.size()))),
                random.nextInt(4) == 0);
    }
}
