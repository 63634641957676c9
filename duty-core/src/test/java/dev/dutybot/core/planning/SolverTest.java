package dev.dutybot.core.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the solver against a search that tries every assignment. */
class SolverTest {
    private static final int DAY = 24;
    /** Start and length of each rota's shift: one rota, two and three alike, day and night, nested, and staggered. */
    private static final int[][][] HOURS = {
        {{9, 24}},
        {{9, 24}, {9, 24}},
        {{9, 24}, {9, 24}, {9, 24}},
        {{9, 12}, {21, 12}},
        {{9, 24}, {9, 12}, {21, 12}},
        {{9, 24}, {21, 24}},
        {{9, 24}, {10, 24}, {20, 8}}
    };

    @Test
    void dailyTurnsFillTheMostThenEvenOutTotalsThenDaysOff() {
        for (int seed = 0; seed < 5000; seed++) {
            Random random = new Random(seed);
            int[][] hours = HOURS[seed % HOURS.length];
            List<Tally> history = history(random, 1 + random.nextInt(4));
            List<Slot> slots = slots(random, hours, 1 + random.nextInt(7 / hours.length), 1, history.size(), 0.7);
            Solver.Solution solution = Solver.solve(slots, history, DAY);
            assertThat(solution.proven()).isTrue();
            assertThat(isLegal(slots, solution.holders())).as("seed %d", seed).isTrue();
            assertThat(score(slots, history, solution.holders()))
                    .as("seed %d", seed)
                    .isEqualTo(best(slots, history, new ArrayList<>(), false));
        }
    }

    @Test
    void weeklyTurnsStillFillEverySlotThatCanBeFilled() {
        for (int seed = 0; seed < 2000; seed++) {
            Random random = new Random(seed);
            int[][] hours = HOURS[seed % HOURS.length];
            List<Tally> history = history(random, 1 + random.nextInt(3));
            List<Slot> slots = slots(random, hours, 7 / hours.length, 3, history.size(), 0.7);
            List<Integer> holders = Solver.solve(slots, history, DAY).holders();
            assertThat(isLegal(slots, holders)).as("seed %d", seed).isTrue();
            assertThat(score(slots, history, holders)[0])
                    .as("seed %d", seed)
                    .isEqualTo(best(slots, history, new ArrayList<>(), false)[0]);
        }
    }

    @Test
    void wholeTurnsOfOneLengthReachTheBestSpreadThatWholeTurnsCan() {
        int compared = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            int[][] hours = HOURS[seed % 2];
            List<Tally> history = history(random, 2 + random.nextInt(3));
            List<Slot> slots = slots(random, hours, 8 / hours.length, 2, history.size(), 0.85);
            long[] best = best(slots, history, new ArrayList<>(), true);
            if (best[0] == 0) {
                compared++;
                List<Integer> holders = Solver.solve(slots, history, DAY).holders();
                assertThat(isWhole(slots, holders)).as("seed %d", seed).isTrue();
                assertThat(score(slots, history, holders)).as("seed %d", seed).startsWith(best[0], best[1], best[2]);
            }
        }
        assertThat(compared).isGreaterThan(700);
    }

    @Test
    void aYearForALargeTeamIsEvenAndRestedWhateverTheHours() {
        for (int[][] hours : HOURS) {
            List<Tally> history = Collections.nCopies(30, Tally.NONE);
            List<Slot> slots = slots(new Random(1), hours, 366, 1, 30, 0.85);
            Solver.Solution solution = Solver.solve(slots, history, 2 * DAY);
            assertThat(solution.proven()).isTrue();
            assertThat(score(slots, history, solution.holders())).startsWith(0, 1);
            List<Slot> withRest = slots.stream()
                    .map(it -> new Slot(
                            it.turn(), it.start(), it.endExclusive() + 2 * DAY, it.dayOff(), it.free(), it.strained()))
                    .toList();
            assertThat(isLegal(withRest, solution.holders())).isTrue();
        }
    }

    @Test
    void aSearchThatGivesUpSaysSoAndStillPutsNobodyOnTwoRotas() {
        List<Slot> slots = slots(new Random(1), HOURS[5], 200, 1, 3, 0.7);
        Solver.Solution solution = Solver.solve(slots, Collections.nCopies(3, Tally.NONE), DAY);
        assertThat(solution.proven()).isFalse();
        assertThat(isLegal(slots, solution.holders())).isTrue();
    }

    private static List<Tally> history(Random random, int people) {
        return random.ints(people, 0, 4).boxed().toList().stream()
                .map(days -> new Tally(days, random.nextInt(days + 1)))
                .toList();
    }

    private static List<Slot> slots(
            Random random, int[][] hours, int days, int turnLength, int people, double freeShare) {
        List<Slot> slots = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            boolean dayOff = random.nextInt(3) == 0;
            for (int rota = 0; rota < hours.length; rota++) {
                BitSet free = new BitSet();
                IntStream.range(0, people).forEach(person -> free.set(person, random.nextDouble() < freeShare));
                long start = (long) day * DAY + hours[rota][0];
                slots.add(new Slot(
                        day / turnLength * hours.length + rota,
                        start,
                        start + hours[rota][1],
                        dayOff,
                        free,
                        new BitSet()));
            }
        }
        return slots;
    }

    private static long[] best(List<Slot> slots, List<Tally> history, List<Integer> chosen, boolean whole) {
        if (chosen.size() == slots.size()) {
            return score(slots, history, chosen);
        }
        long[] best = {Long.MAX_VALUE};
        for (int person = -1; person < history.size(); person++) {
            chosen.add(person);
            if (isLegal(slots, chosen) && (!whole || isWhole(slots, chosen))) {
                long[] score = best(slots, history, chosen, whole);
                best = Arrays.compare(score, best) < 0 ? score : best;
            }
            chosen.remove(/* index */ chosen.size() - 1);
        }
        return best;
    }

    private static boolean isLegal(List<Slot> slots, List<Integer> holders) {
        for (int i = 0; i < holders.size(); i++) {
            int person = holders.get(i);
            if (person >= 0 && !slots.get(i).free().get(person)) {
                return false;
            }
            for (int j = 0; j < i && person >= 0; j++) {
                if (holders.get(j) == person
                        && Math.max(slots.get(i).start(), slots.get(j).start())
                                < Math.min(
                                        slots.get(i).endExclusive(),
                                        slots.get(j).endExclusive())) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isWhole(List<Slot> slots, List<Integer> holders) {
        Map<Integer, Integer> byTurn = new HashMap<>();
        return IntStream.range(0, holders.size())
                .allMatch(i -> byTurn.computeIfAbsent(slots.get(i).turn(), turn -> holders.get(i))
                        .equals(holders.get(i)));
    }

    /** Empty slots, the spread of totals, their squares, and the squares of days off. */
    private static long[] score(List<Slot> slots, List<Tally> history, List<Integer> holders) {
        long[] score = {Collections.frequency(holders, -1), 0, 0, 0};
        long least = Long.MAX_VALUE;
        long most = 0;
        for (int person = 0; person < history.size(); person++) {
            long days = history.get(person).days();
            long daysOff = history.get(person).daysOff();
            for (int i = 0; i < slots.size(); i++) {
                days += holders.get(i) == person ? 1 : 0;
                daysOff += holders.get(i) == person && slots.get(i).dayOff() ? 1 : 0;
            }
            least = Math.min(least, days);
            most = Math.max(most, days);
            score[2] += days * days;
            score[3] += daysOff * daysOff;
        }
        score[1] = most - least;
        return score;
    }
}
