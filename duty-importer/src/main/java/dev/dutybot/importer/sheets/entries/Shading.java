package dev.dutybot.importer.sheets.entries;

import dev.dutybot.importer.sheets.days.DatedTable;
import dev.dutybot.importer.sheets.days.Day;
import dev.dutybot.importer.sheets.reading.View;
import java.time.DayOfWeek;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells a grid's fills that are marks from those that shade a whole weekend or every other row. */
final class Shading {
    private final View view;
    private final Set<List<Object>> shades = new HashSet<>();

    Shading(DatedTable dated, List<Integer> lanes, List<Integer> nameAt) {
        this.view = dated.table().view();
        if (!view.sheet().hasFills()) {
            return;
        }
        for (Day day : dated.days()) {
            int at = day.position();
            List<String> fills = lanes.stream()
                    .filter(lane -> view.text(lane, at).isEmpty())
                    .map(lane -> view.fill(lane, at))
                    .toList();
            String header = view.fill(dated.axis().line(), at);
            boolean weekend = day.date().getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
            commonest(fills)
                    .filter(fill -> fill.equals(header) || fills.size() > (weekend ? 1 : 2))
                    .ifPresent(fill -> shades.add(List.of(false, at, fill)));
        }
        for (int lane : lanes) {
            List<String> fills = dated.days().stream()
                    .map(Day::position)
                    .filter(at ->
                            view.text(lane, at).isEmpty() && !shades.contains(List.of(false, at, view.fill(lane, at))))
                    .map(at -> view.fill(lane, at))
                    .toList();
            commonest(fills)
                    .filter(fill -> nameAt.stream()
                                    .anyMatch(at -> view.fill(lane, at).equals(fill))
                            || 10 * fills.size() >= 9 * Math.max(8, dated.days().size()))
                    .ifPresent(fill -> shades.add(List.of(true, lane, fill)));
        }
    }

    /** The fill of most cells, provided that none is white. */
    private static Optional<String> commonest(List<String> fills) {
        return fills.contains("")
                ? Optional.empty()
                : fills.stream().collect(Collectors.groupingBy(fill -> fill, Collectors.counting())).entrySet().stream()
                        .filter(count -> 2 * count.getValue() > fills.size())
                        .map(Map.Entry::getKey)
                        .findFirst();
    }

    /** An empty cell's fill, and whether that is mere shading. */
    record Fill(String colour, boolean shade) {
        static final Fill NONE = new Fill("", true);
    }

    Fill markAt(int lane, int position) {
        String fill = view.fill(lane, position);
        return fill.isEmpty()
                ? Fill.NONE
                : new Fill(
                        fill,
                        shades.contains(List.of(false, position, fill)) || shades.contains(List.of(true, lane, fill)));
    }
}
