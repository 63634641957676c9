package dev.dutybot.importer.sheets.days;

import dev.dutybot.importer.sheets.words.DayLabel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cells such as {@code 4-6} and {@code 1,2} among day numbers. They could be hours, so each must join a neighbour. */
final class DayRuns {
    private static final Pattern RANGE = Pattern.compile("(\\d\\d?) ?[-–—] ?(\\d\\d?)");
    private static final Pattern LIST = Pattern.compile("\\d\\d?(?:, ?\\d\\d?){1,9}");

    private DayRuns() {}

    /** The days with a slot for each day of a run. */
    static Axis added(Axis axis) {
        Map<Integer, List<Slot>> slots = new TreeMap<>();
        axis.slots().forEach(slot -> slots.put(slot.position(), List.of(slot)));
        for (int at = axis.first().position(); at < axis.view().endPosition(); at++) {
            join(axis, slots, at, -1);
        }
        for (int at = axis.last().position(); at >= 0; at--) {
            join(axis, slots, at, 1);
        }
        return new Axis(
                axis.view(),
                axis.line(),
                slots.values().stream().flatMap(List::stream).toList());
    }

    private static void join(Axis axis, Map<Integer, List<Slot>> slots, int position, int side) {
        List<Slot> beside = slots.get(position + side);
        if (beside == null || slots.containsKey(position)) {
            return;
        }
        Slot neighbour = beside.get(side < 0 ? beside.size() - 1 : 0);
        List<Integer> days = days(axis.view().text(axis.line(), position));
        // A month that is written just before the neighbour would not reach back to the run.
        if (!days.isEmpty()
                && neighbour.label().isBare()
                && (side < 0 || neighbour.title() == null)
                && days.get(side < 0 ? 0 : days.size() - 1) + side
                        == neighbour.label().day()) {
            slots.put(
                    position,
                    days.stream()
                            .map(day -> Slot.of(axis.line(), position, DayLabel.ofDay(day)))
                            .toList());
        }
    }

    /** None unless they are days in a row. */
    private static List<Integer> days(String text) {
        Matcher range = RANGE.matcher(text);
        List<Integer> days = new ArrayList<>();
        if (range.matches()) {
            IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
                    .forEach(days::add);
        } else if (LIST.matcher(text).matches()) {
            Stream.of(text.split(", ?", -1)).map(Integer::valueOf).forEach(days::add);
        }
        boolean run = IntStream.range(0, days.size())
                .allMatch(i -> days.get(i) == days.get(0) + i && days.get(i) >= 1 && days.get(i) <= 31);
        return run ? days : List.of();
    }
}
