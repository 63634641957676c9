package dev.dutybot.core.planning;

import java.util.BitSet;

/**
 * One shift to fill. People are numbered from 0.
 *
 * @param turn slots with the same number should go to one person
 * @param start in seconds, as is the end
 * @param free those who may take it
 * @param strained those who would rather not, since it comes too close to a shift or an absence of theirs
 */
record Slot(int turn, long start, long endExclusive, boolean dayOff, BitSet free, BitSet strained) {
    boolean overlaps(Slot other) {
        return start < other.endExclusive && other.start < endExclusive;
    }
}
