package dev.dutybot.core.planning;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Branch and bound over {@link Flow}, for stints of one length. Where overlapping stints all overlap one another, the
 * first flow is the answer. Where they overlap in a chain the problem is NP-hard: a flow is then a bound, and a person
 * whom it gives two stints at once is barred from one or from the other. The effort is counted, never timed.
 */
final class Search {
    private static final long EFFORT = 100_000_000;
    private static final int MOST_FLOWS = 20_000;
    private static final int MOST_DEPTH = 500;

    private final Board board;
    private final BitSet[] allowed;
    private long flowsLeft;
    private boolean complete = true;
    private int[] best;
    private long[] bestScore;

    private Search(Board board, BitSet[] allowed) {
        this.board = board;
        this.allowed = allowed;
        flowsLeft = Math.min(MOST_FLOWS, 1 + EFFORT / (1 + (long) board.size * board.size * (board.people + 10)));
        best = board.snapshot();
        bestScore = score();
    }

    /** Fills an empty board, never with a clash. Returns whether nothing better exists. */
    static boolean fill(Board board, BitSet[] allowed) {
        Search search = new Search(board, allowed);
        search.explore(0);
        board.restore(search.best);
        return search.complete;
    }

    private void explore(int depth) {
        if (flowsLeft-- <= 0 || depth > MOST_DEPTH) {
            complete = false;
            return;
        }
        Flow.fill(board, allowed);
        long[] bound = score();
        if (Arrays.compare(bound, bestScore) >= 0) {
            return;
        }
        int[] flow = board.snapshot();
        OptionalInt clash = IntStream.range(0, board.size).filter(this::clashes).findFirst();
        Trades.improve(board);
        mendAndKeep();
        if (clash.isEmpty() || Arrays.compare(bound, bestScore) >= 0) {
            return;
        }
        if (depth == 0) {
            board.clear();
            mendAndKeep();
        }
        int one = clash.getAsInt();
        int person = flow[one];
        int other = IntStream.of(board.overlapping[one])
                .filter(it -> flow[it] == person)
                .findFirst()
                .orElseThrow();
        for (int stint : new int[] {other, one}) {
            if (Arrays.compare(bound, bestScore) < 0) {
                allowed[stint].clear(person);
                explore(depth + 1);
                allowed[stint].set(person);
            }
        }
    }

    /** Gives every empty or clashing stint to the least loaded who can take it, and keeps the result if it is the best. */
    private void mendAndKeep() {
        boolean mended = false;
        for (int index = 0; index < board.size; index++) {
            int stint = index;
            if (board.holder(stint) == Board.NOBODY || clashes(stint)) {
                mended = true;
                board.give(
                        stint,
                        board.stints.get(stint).free.stream()
                                .filter(person -> board.clashes(stint, person) == 0)
                                .boxed()
                                .min(Comparator.comparingInt(board::days))
                                .orElse(Board.NOBODY));
            }
        }
        if (mended) {
            Trades.improve(board);
        }
        long[] score = score();
        if (Arrays.compare(score, bestScore) < 0) {
            best = board.snapshot();
            bestScore = score;
        }
    }

    private boolean clashes(int stint) {
        return board.holder(stint) != Board.NOBODY && board.clashes(stint, board.holder(stint)) > 0;
    }

    /** Lower is better, and an earlier figure outweighs all later ones. */
    private long[] score() {
        IntSummaryStatistics totals =
                IntStream.range(0, board.people).map(board::days).summaryStatistics();
        boolean singleDays = board.stints.stream().allMatch(it -> it.days == 1);
        return new long[] {
            IntStream.range(0, board.size)
                    .filter(it -> board.holder(it) == Board.NOBODY)
                    .count(),
            totals.getMax() - totals.getMin(),
            squares(board::days),
            singleDays ? squares(board::daysOff) : 0
        };
    }

    private long squares(IntUnaryOperator figure) {
        return IntStream.range(0, board.people)
                .map(figure)
                .mapToLong(it -> (long) it * it)
                .sum();
    }
}
