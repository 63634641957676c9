package dev.dutybot.importer.ics;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The layers of a Grafana OnCall calendar: while an event titled {@code [L2]} lasts, it takes the place of those titled
 * {@code [L1]}, and of those with no level, in its rota.
 */
final class Levels {
    /** Whole days follow a handover that is not known here, so they are compared only with each other. */
    private record Layer(@Nullable String rota, boolean allDay) {}

    private static final Pattern TAG = Pattern.compile("\\[L(\\d\\d?)]");

    /** For each layer and level, the times that are taken, as starts and ends that do not overlap. */
    private final Map<Layer, NavigableMap<Integer, NavigableMap<Instant, Instant>>> taken = new HashMap<>();

    private int pieces;

    private static int of(Occurrence event) {
        Matcher tag = TAG.matcher(event.title());
        return event.person().isEmpty() && tag.lookingAt() ? Integer.parseInt(tag.group(1)) : 0;
    }

    void add(Occurrence event, @Nullable String rota) {
        if (of(event) == 0) {
            return;
        }
        NavigableMap<Instant, Instant> times = taken.computeIfAbsent(
                        new Layer(rota, event.allDay()), layer -> new TreeMap<>())
                .computeIfAbsent(of(event), level -> new TreeMap<>());
        Instant start = event.start().toInstant();
        Instant end = event.endExclusive().toInstant();
        for (Map.Entry<Instant, Instant> other = times.floorEntry(end);
                other != null && !other.getValue().isBefore(start);
                other = times.floorEntry(end)) {
            start = Collections.min(List.of(start, other.getKey()));
            end = Collections.max(List.of(end, other.getValue()));
            times.remove(other.getKey());
        }
        times.put(start, end);
    }

    /** What the higher levels leave of the event. */
    List<Occurrence> remainder(Occurrence event, @Nullable String rota, Findings findings) {
        List<Occurrence> left = List.of(event);
        for (NavigableMap<Instant, Instant> times : taken.getOrDefault(
                        new Layer(rota, event.allDay()), Collections.emptyNavigableMap())
                .tailMap(of(event), false)
                .values()) {
            left = left.stream()
                    .flatMap(piece -> without(piece, times).stream())
                    .toList();
            pieces += left.size();
            if (pieces > 10 * Limits.OCCURRENCES) {
                throw findings.refuse(Message.CALENDAR_TOO_COMPLEX, Place.FILE);
            }
        }
        return left;
    }

    private static List<Occurrence> without(Occurrence event, NavigableMap<Instant, Instant> times) {
        List<Occurrence> left = new ArrayList<>();
        Instant from = event.start().toInstant();
        Instant end = event.endExclusive().toInstant();
        for (Map.Entry<Instant, Instant> other : times.subMap(requireNonNullElse(times.floorKey(from), from), end)
                .entrySet()) {
            if (other.getKey().isAfter(from)) {
                left.add(event.between(from, other.getKey()));
            }
            from = Collections.max(List.of(from, other.getValue()));
        }
        if (from.isBefore(end)) {
            left.add(event.between(from, end));
        }
        return left;
    }
}
