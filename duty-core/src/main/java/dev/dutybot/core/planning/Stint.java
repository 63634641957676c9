package dev.dutybot.core.planning;

import java.util.BitSet;
import java.util.List;

/** Slots, in order of time, that go to one person together. */
final class Stint {
    final List<Slot> slots;
    final long start;
    final long endExclusive;
    final int days;
    final int daysOff;
    final BitSet free;
    final BitSet strained = new BitSet();

    Stint(List<Slot> slots) {
        this.slots = List.copyOf(slots);
        start = slots.get(0).start();
        endExclusive = slots.get(slots.size() - 1).endExclusive();
        days = slots.size();
        daysOff = (int) slots.stream().filter(Slot::dayOff).count();
        free = (BitSet) slots.get(0).free().clone();
        for (Slot slot : slots) {
            free.and(slot.free());
            strained.or(slot.strained());
        }
    }

    boolean isWithin(long seconds, Stint other) {
        return start < other.endExclusive + seconds && other.start < endExclusive + seconds;
    }

    boolean overlaps(Stint other) {
        return isWithin(0, other)
                && slots.stream().anyMatch(it -> other.slots.stream().anyMatch(it::overlaps));
    }

    /** A longer stint mixes both kinds of day, and counts as an ordinary one. */
    boolean isOneDayOff() {
        return days == 1 && daysOff == 1;
    }
}
