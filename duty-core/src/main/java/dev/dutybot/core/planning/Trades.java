package dev.dutybot.core.planning;

/**
 * Improves a board by handing over or exchanging stints between two people, until no such trade helps. No trade empties
 * a stint, adds a clash or widens the spread of totals. In order, a trade serves totals, days off, clashes and rest.
 */
final class Trades {
    private static final int NOTHING = -1;

    private final Board board;

    private Trades(Board board) {
        this.board = board;
    }

    static void improve(Board board) {
        Trades trades = new Trades(board);
        boolean improved = true;
        while (improved) {
            improved = false;
            for (int stint = 0; stint < board.size; stint++) {
                improved |= board.holder(stint) != Board.NOBODY && trades.tradeAway(stint);
            }
        }
    }

    private boolean tradeAway(int stint) {
        for (int person = 0; person < board.people; person++) {
            if (trade(stint, person, NOTHING)) {
                return true;
            }
        }
        for (int other = stint + 1; other < board.size; other++) {
            if (board.holder(other) != Board.NOBODY && trade(stint, board.holder(other), other)) {
                return true;
            }
        }
        return false;
    }

    private boolean trade(int stint, int taker, int inReturn) {
        int giver = board.holder(stint);
        Stint given = board.stints.get(stint);
        Stint back = inReturn == NOTHING ? null : board.stints.get(inReturn);
        if (giver == taker || !given.free.get(taker) || (back != null && !back.free.get(giver))) {
            return false;
        }
        int days = given.days - (back == null ? 0 : back.days);
        int daysOff = given.daysOff - (back == null ? 0 : back.daysOff);
        // Half of what the sum of squares grows by.
        int totals = days * (board.days(taker) - board.days(giver) + days);
        int unevenness = totals != 0 ? totals : daysOff * (board.daysOff(taker) - board.daysOff(giver) + daysOff);
        if (unevenness > 0) {
            return false;
        }
        int clashes = clashes(stint) + clashes(inReturn);
        int strain = strain(stint) + strain(inReturn);
        if (unevenness == 0 && clashes == 0 && strain == 0) {
            return false;
        }
        give(stint, taker, inReturn, giver);
        int moreClashes = clashes(stint) + clashes(inReturn) - clashes;
        if (moreClashes < 0 || (moreClashes == 0 && (unevenness < 0 || strain(stint) + strain(inReturn) < strain))) {
            return true;
        }
        give(stint, giver, inReturn, taker);
        return false;
    }

    private void give(int stint, int person, int other, int otherPerson) {
        board.give(stint, person);
        if (other != NOTHING) {
            board.give(other, otherPerson);
        }
    }

    private int clashes(int stint) {
        return stint == NOTHING ? 0 : board.clashes(stint, board.holder(stint));
    }

    private int strain(int stint) {
        return stint == NOTHING ? 0 : board.strain(stint, board.holder(stint));
    }
}
