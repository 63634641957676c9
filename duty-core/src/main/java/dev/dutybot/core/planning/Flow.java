package dev.dutybot.core.planning;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A minimum-cost flow over stints of one length. It fills the most stints, then has the least sum of squared totals,
 * then the least sum of squared days off. In a flow, the least sum of squares also has the lowest highest total and the
 * highest lowest one.
 *
 * <p>A unit runs from a stint to a person's ordinary days or days off, to the person, to the end. Stints join one at a
 * time along a cheapest augmenting path, so the flow is optimal after each. A flow can keep a person from two stints
 * only within a group that all overlap; {@link Search} deals with overlaps between groups.
 */
final class Flow {
    /** Above any difference in days off along a path. */
    private static final long DAY = 1L << 26;
    /** Above the cost of any person's next stint. */
    private static final long EMPTY = 1L << 56;

    private final Board board;
    private final BitSet[] allowed;
    private final int[] groupOf;
    private final int[] kindOf;
    /** By group and person, the stint that they hold there. */
    private final int[][] held;

    private final int firstKind;
    private final int firstPerson;
    private final int end;
    private final long[] cost;
    private final int[] cameFrom;
    private final boolean[] queued;
    private final Deque<Integer> queue = new ArrayDeque<>();

    private Flow(Board board, BitSet[] allowed) {
        this.board = board;
        this.allowed = allowed;
        kindOf = board.stints.stream().mapToInt(it -> it.isOneDayOff() ? 1 : 0).toArray();
        groupOf = new int[board.size];
        Arrays.setAll(groupOf, this::group);
        held = new int[board.size][board.people];
        Stream.of(held).forEach(row -> Arrays.fill(row, Board.NOBODY));
        firstKind = board.size;
        firstPerson = firstKind + 2 * board.people;
        end = firstPerson + board.people;
        cost = new long[end + 1];
        cameFrom = new int[end + 1];
        queued = new boolean[end + 1];
    }

    /** Fills the board anew, giving each stint only to those allowed for it. */
    static void fill(Board board, BitSet[] allowed) {
        board.clear();
        IntStream.range(0, board.size).forEach(new Flow(board, allowed)::add);
    }

    /** Joins the first group of its kind of day whose members it all overlaps. A group is named by its first stint. */
    private int group(int stint) {
        int[] earlier =
                IntStream.of(board.overlapping[stint]).filter(it -> it < stint).toArray();
        return IntStream.of(earlier)
                .filter(first -> groupOf[first] == first && kindOf[first] == kindOf[stint])
                .filter(first -> IntStream.range(first, stint)
                        .allMatch(it -> groupOf[it] != first || Arrays.binarySearch(earlier, it) >= 0))
                .findFirst()
                .orElse(stint);
    }

    private void add(int stint) {
        findPaths(stint);
        Optional<Integer> direct = allowed[stint].stream()
                .filter(person -> held[groupOf[stint]][person] == Board.NOBODY)
                .filter(person -> nextDayOff(person, kindOf[stint]) + nextStint(person) == cost[end])
                .boxed()
                .min(board.freshestFor(stint));
        if (direct.isPresent()) {
            give(stint, direct.get());
            return;
        }
        // Backwards, each stint takes the person that the next has just let go of.
        int released = Board.NOBODY;
        for (int node = end; node != stint; node = cameFrom[node]) {
            int from = cameFrom[node];
            if (from < firstKind) {
                int taker = node == end ? Board.NOBODY : node < firstKind ? released : (node - firstKind) / 2;
                released = board.holder(from);
                give(from, taker);
            }
        }
    }

    /** Bellman-Ford, since giving a stint up has a negative cost. */
    private void findPaths(int added) {
        Arrays.fill(cost, Long.MAX_VALUE);
        cost[added] = 0;
        queue.add(added);
        while (!queue.isEmpty()) {
            int node = queue.remove();
            queued[node] = false;
            if (node < firstKind) {
                leaveStint(node);
            } else if (node < firstPerson) {
                leaveKind(node, added);
            } else if (node < end) {
                int person = node - firstPerson;
                reach(node, end, nextStint(person));
                reach(node, firstKind + 2 * person, 0);
                reach(node, firstKind + 2 * person + 1, 1 - 2L * board.daysOff(person));
            }
        }
    }

    private void leaveStint(int stint) {
        reach(stint, end, EMPTY);
        int[] inGroup = held[groupOf[stint]];
        BitSet people = allowed[stint];
        for (int person = people.nextSetBit(0); person >= 0; person = people.nextSetBit(person + 1)) {
            reach(stint, inGroup[person] == Board.NOBODY ? firstKind + 2 * person + kindOf[stint] : inGroup[person], 0);
        }
    }

    private void leaveKind(int node, int added) {
        int person = (node - firstKind) / 2;
        int kind = (node - firstKind) % 2;
        reach(node, firstPerson + person, nextDayOff(person, kind));
        for (int stint = 0; stint < added; stint++) {
            if (board.holder(stint) == person && kindOf[stint] == kind) {
                reach(node, stint, 0);
            }
        }
    }

    private void reach(int from, int to, long price) {
        if (cost[from] + price < cost[to]) {
            cost[to] = cost[from] + price;
            cameFrom[to] = from;
            if (!queued[to]) {
                queued[to] = true;
                queue.add(to);
            }
        }
    }

    /** With stints of one length, the square of a total grows in step with the total. */
    private long nextStint(int person) {
        return DAY * board.days(person);
    }

    private long nextDayOff(int person, int kind) {
        return kind * (2L * board.daysOff(person) + 1);
    }

    private void give(int stint, int person) {
        if (board.holder(stint) != Board.NOBODY) {
            held[groupOf[stint]][board.holder(stint)] = Board.NOBODY;
        }
        board.give(stint, person);
        if (person != Board.NOBODY) {
            held[groupOf[stint]][person] = stint;
        }
    }
}
