package dev.dutybot.core.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** From slots and history to who takes each slot. It is pure: the same input gives the same answer. */
final class Solver {
    private final List<Slot> slots;
    private final List<Tally> history;
    private final long restSeconds;
    /** By identity, since two rotas can have equal slots. */
    private final IdentityHashMap<Slot, Integer> holders = new IdentityHashMap<>();

    private final List<Stint> given = new ArrayList<>();
    private boolean proven = true;

    /**
     * Who takes each slot.
     *
     * @param holders in the order of the slots; {@link Board#NOBODY} where nobody can
     * @param proven false when the search ran out of effort, so that a better answer may exist
     */
    record Solution(List<Integer> holders, boolean proven) {}

    private Solver(List<Slot> slots, List<Tally> history, long restSeconds) {
        this.slots = slots.stream()
                .filter(it -> !it.free().isEmpty())
                .sorted(Comparator.comparingLong(Slot::start))
                .toList();
        this.history = history;
        this.restSeconds = restSeconds;
    }

    /** The history has one tally for each person. Among equals, a lower number goes first. */
    static Solution solve(List<Slot> slots, List<Tally> history, long restSeconds) {
        Solver solver = new Solver(slots, history, restSeconds);
        solver.giveTurns();
        return new Solution(slots.stream().map(solver::holder).toList(), solver.proven);
    }

    private void giveTurns() {
        Collection<List<Slot>> turns = slots.stream()
                .collect(Collectors.groupingBy(Slot::turn, LinkedHashMap::new, Collectors.toList()))
                .values();
        NavigableMap<Integer, List<List<Slot>>> byLength =
                turns.stream().collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.toList()));
        byLength.descendingMap().values().forEach(this::giveWhole);
        if (turns.size() == slots.size()) {
            return;
        }
        turns.stream().filter(turn -> holder(turn.get(0)) == Board.NOBODY).forEach(this::split);
        Board board = new Board(given, history, restSeconds);
        IntStream.range(0, board.size)
                .forEach(it -> board.give(it, holder(board.stints.get(it).slots.get(0))));
        Trades.improve(board);
        IntStream.range(0, board.size).forEach(it -> hold(board.stints.get(it), board.holder(it)));
        if (holders.size() < slots.size()) {
            fillAtTheCostOfTurns();
        }
    }

    private void giveWhole(List<List<Slot>> turns) {
        Board board = new Board(turns.stream().map(this::narrowed).toList(), tallies(), restSeconds);
        proven &= Search.fill(
                board, board.stints.stream().map(it -> (BitSet) it.free.clone()).toArray(BitSet[]::new));
        for (int stint = 0; stint < board.size; stint++) {
            if (board.holder(stint) != Board.NOBODY) {
                give(board.stints.get(stint).slots, board.holder(stint));
            }
        }
    }

    /** Cuts a turn into the fewest parts, by taking the longest that anyone can serve each time. */
    private void split(List<Slot> turn) {
        int from = 0;
        while (from < turn.size()) {
            int until = turn.size();
            while (until > from + 1 && narrowed(turn.subList(from, until)).free.isEmpty()) {
                until--;
            }
            List<Slot> part = turn.subList(from, until);
            List<Tally> tallies = tallies();
            narrowed(part).free.stream()
                    .boxed()
                    .min(Comparator.comparingInt(person -> tallies.get(person).days()))
                    .ifPresent(person -> give(part, person));
            from = until;
        }
    }

    /** Runs of overlapping slots do not constrain one another, so each can take a daily plan's people where those fill more. */
    private void fillAtTheCostOfTurns() {
        Solver daily = new Solver(slots, history, restSeconds);
        daily.giveWhole(slots.stream().map(List::of).toList());
        proven &= daily.proven;
        int from = 0;
        long busyUntil = Long.MIN_VALUE;
        for (int until = 1; until <= slots.size(); until++) {
            busyUntil = Math.max(busyUntil, slots.get(until - 1).endExclusive());
            if (until == slots.size() || slots.get(until).start() >= busyUntil) {
                List<Slot> run = slots.subList(from, until);
                if (daily.filled(run) > filled(run)) {
                    run.forEach(slot -> holders.put(slot, daily.holder(slot)));
                }
                from = until;
            }
        }
    }

    /** The slots as one stint, which is not for those who already hold something at the same time. */
    private Stint narrowed(List<Slot> part) {
        Stint stint = new Stint(part);
        for (Stint other : given) {
            if (stint.overlaps(other)) {
                stint.free.clear(holder(other.slots.get(0)));
            }
        }
        return stint;
    }

    private void give(List<Slot> part, int person) {
        Stint stint = new Stint(part);
        given.add(stint);
        hold(stint, person);
    }

    private void hold(Stint stint, int person) {
        stint.slots.forEach(slot -> holders.put(slot, person));
    }

    private int holder(Slot slot) {
        return holders.getOrDefault(slot, Board.NOBODY);
    }

    private long filled(List<Slot> run) {
        return run.stream().filter(slot -> holder(slot) != Board.NOBODY).count();
    }

    private List<Tally> tallies() {
        List<Tally> tallies = new ArrayList<>(history);
        holders.forEach(
                (slot, person) -> tallies.set(person, tallies.get(person).plus(slot.dayOff())));
        return tallies;
    }
}
