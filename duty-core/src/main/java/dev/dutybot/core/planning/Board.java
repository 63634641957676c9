package dev.dutybot.core.planning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Stints in order of their start, who holds each, and what that comes to for everyone. */
final class Board {
    static final int NOBODY = -1;

    final List<Stint> stints;
    final int size;
    final int people;
    final int[][] overlapping;
    private final int[][] tooClose;
    private final int[] holders;
    private final int[] days;
    private final int[] daysOff;

    Board(List<Stint> unordered, List<Tally> history, long restSeconds) {
        stints = unordered.stream()
                .sorted(Comparator.comparingLong(it -> it.start))
                .toList();
        size = stints.size();
        people = history.size();
        overlapping = neighbours(Stint::overlaps);
        tooClose = neighbours((one, other) -> one.isWithin(restSeconds, other));
        holders = new int[size];
        Arrays.fill(holders, NOBODY);
        days = history.stream().mapToInt(Tally::days).toArray();
        daysOff = history.stream().mapToInt(Tally::daysOff).toArray();
    }

    private int[][] neighbours(BiPredicate<Stint, Stint> related) {
        int[][] all = new int[size][];
        Arrays.setAll(
                all,
                one -> IntStream.range(0, size)
                        .filter(other -> other != one && related.test(stints.get(one), stints.get(other)))
                        .toArray());
        return all;
    }

    int holder(int stint) {
        return holders[stint];
    }

    int days(int person) {
        return days[person];
    }

    int daysOff(int person) {
        return daysOff[person];
    }

    void give(int stint, int person) {
        count(stint, -1);
        holders[stint] = person;
        count(stint, 1);
    }

    private void count(int stint, int sign) {
        if (holders[stint] != NOBODY) {
            days[holders[stint]] += sign * stints.get(stint).days;
            daysOff[holders[stint]] += sign * stints.get(stint).daysOff;
        }
    }

    int[] snapshot() {
        return holders.clone();
    }

    void restore(int[] snapshot) {
        IntStream.range(0, size).forEach(stint -> give(stint, snapshot[stint]));
    }

    void clear() {
        IntStream.range(0, size).forEach(stint -> give(stint, NOBODY));
    }

    /** How many stints the person holds at the same time as this one. */
    int clashes(int stint, int person) {
        return heldAmong(overlapping[stint], person);
    }

    /** In how many ways the stint would cut the person's rest short. */
    int strain(int stint, int person) {
        return heldAmong(tooClose[stint], person) + (stints.get(stint).strained.get(person) ? 1 : 0);
    }

    private int heldAmong(int[] others, int person) {
        int held = 0;
        for (int other : others) {
            held += holders[other] == person ? 1 : 0;
        }
        return held;
    }

    /** Orders people for a stint: the rested first, then whoever has waited longest. */
    Comparator<Integer> freshestFor(int stint) {
        int[] last = new int[people];
        for (int earlier = 0; earlier < stint; earlier++) {
            if (holders[earlier] != NOBODY) {
                last[holders[earlier]] = earlier + 1;
            }
        }
        return Comparator.<Integer>comparingInt(person -> strain(stint, person))
                .thenComparingInt(person -> last[person])
                .thenComparingInt(person -> person);
    }
}
