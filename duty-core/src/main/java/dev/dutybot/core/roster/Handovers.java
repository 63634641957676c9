package dev.dutybot.core.roster;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One rota's handovers over time: each holds from its day until the next one's. */
public record Handovers(NavigableMap<LocalDate, Handover> byFirstDay) {
    public static final Handovers NONE = new Handovers(new TreeMap<>());

    /** Drops a handover that repeats the one before, so that equal timelines are equal values. */
    public Handovers {
        NavigableMap<LocalDate, Handover> changes = new TreeMap<>();
        byFirstDay.forEach((day, handover) -> {
            if (changes.isEmpty() || !changes.lastEntry().getValue().equals(handover)) {
                changes.put(day, handover);
            }
        });
        byFirstDay = Collections.unmodifiableNavigableMap(changes);
    }

    public Optional<Handover> on(LocalDate day) {
        return Optional.ofNullable(byFirstDay.floorEntry(day)).map(Map.Entry::getValue);
    }

    /** The one that days to come will get. */
    public Optional<Handover> last() {
        return Optional.ofNullable(byFirstDay.lastEntry()).map(Map.Entry::getValue);
    }

    /** Sets the handover from a day on, except for the given later days, which keep theirs. */
    public Handovers from(LocalDate first, Handover handover, Set<LocalDate> kept) {
        NavigableMap<LocalDate, Handover> result = new TreeMap<>(byFirstDay.headMap(first, false));
        result.put(first, handover);
        for (LocalDate day : kept) {
            result.put(day, on(day).orElse(handover));
            if (!kept.contains(day.plusDays(1))) {
                result.put(day.plusDays(1), handover);
            }
        }
        return new Handovers(result);
    }

    /** Takes the other's handovers from one day up to, but not including, another; null stands for no end. */
    public Handovers with(Handovers other, LocalDate first, @Nullable LocalDate endExclusive) {
        NavigableMap<LocalDate, Handover> result = new TreeMap<>(byFirstDay.headMap(first, false));
        other.on(first).ifPresent(handover -> result.put(first, handover));
        if (endExclusive == null) {
            result.putAll(other.byFirstDay.tailMap(first, true));
        } else {
            result.putAll(other.byFirstDay.subMap(first, true, endExclusive, false));
            on(endExclusive).ifPresent(handover -> result.put(endExclusive, handover));
            result.putAll(byFirstDay.tailMap(endExclusive, true));
        }
        return new Handovers(result);
    }
}
