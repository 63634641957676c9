package dev.dutybot.importer.ics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The events that share a UID: the series itself, and its moved or cancelled instances. */
final class Series {
    private final List<Block> masters = new ArrayList<>();
    private final Map<Line, Block> changes = new LinkedHashMap<>();

    private Series() {}

    static Collection<Series> in(Block calendar) {
        Map<Object, Series> all = new LinkedHashMap<>();
        for (Block event : calendar.parts()) {
            if (event.name().equals("VEVENT")) {
                String uid = event.text("UID");
                all.computeIfAbsent(uid.isEmpty() ? event.line() : uid, it -> new Series())
                        .add(event);
            }
        }
        return all.values();
    }

    /** Of two versions the higher sequence wins. Events that merely reuse a UID all count. */
    private void add(Block event) {
        Optional<Line> instance = event.first("RECURRENCE-ID");
        if (instance.isPresent()) {
            changes.merge(instance.get(), event, (old, next) -> sequence(next) < sequence(old) ? old : next);
            return;
        }
        int newer = masters.isEmpty() ? 0 : Integer.compare(sequence(event), sequence(masters.get(0)));
        if (newer > 0) {
            masters.clear();
        }
        if (newer >= 0) {
            masters.add(event);
        }
    }

    List<Block> liveEvents() {
        if (!masters.isEmpty() && masters.stream().allMatch(Series::isCancelled)) {
            return List.of();
        }
        return Stream.concat(masters.stream(), changes.values().stream())
                .filter(it -> !isCancelled(it))
                .toList();
    }

    /** The starts of the event's instances that other events stand in for. */
    List<Line> replaced(Block event) {
        return !masters.isEmpty() && masters.get(0).line() == event.line() ? List.copyOf(changes.keySet()) : List.of();
    }

    /** The changes that hold for an instance of the event and all later ones, cancellations among them. */
    List<Block> lastingChanges(Block event) {
        return replaced(event).stream()
                .filter(Line::andFuture)
                .map(it -> requireNonNull(changes.get(it)))
                .toList();
    }

    String titleOf(Block event) {
        boolean inherits =
                event.first("SUMMARY").isEmpty() && event.first("RECURRENCE-ID").isPresent();
        return (inherits && !masters.isEmpty() ? masters.get(0) : event).shortText("SUMMARY");
    }

    static boolean isCancelled(Block event) {
        return event.text("STATUS").equalsIgnoreCase("CANCELLED");
    }

    private static int sequence(Block event) {
        String text = event.text("SEQUENCE");
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    }
}
