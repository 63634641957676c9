package dev.dutybot.importer.sheets.reading;

import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.importer.table.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A reading as its JSON has it, apart from any file.
 *
 * @param leftOut the tables that are no part of the roster
 * @param answers each as an option's name and value
 */
public record SavedReading(
        String shape, List<SavedTable> tables, List<SavedRegion> leftOut, List<Map.Entry<String, String>> answers) {
    /**
     * A range of one sheet.
     *
     * @param sheet empty for a text file */
    public record SavedRegion(String sheet, String range, String caption) {}

    /** Lanes and crossings are as in {@link Table}. */
    public record SavedTable(
            SavedRegion region,
            Layout layout,
            boolean daysDown,
            Period each,
            NavigableMap<Integer, Line> lanes,
            NavigableMap<Integer, Line> crossings) {
        public String kind() {
            return layout.code() + (layout == Layout.CALENDAR ? "" : daysDown ? "-down" : "-across");
        }
    }

    /** A remembered reading that a later release cannot use costs a question, and nothing more. */
    public static @Nullable SavedReading parseOrNull(String json) {
        try {
            return ReadingParser.parse(json);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    public List<String> sheets() {
        return tables.stream().map(table -> table.region().sheet()).distinct().toList();
    }

    /**
     * The options with this reading's answers where they have none of their own. Its tables stand for its layout and roles.
     *
     * @throws IllegalArgumentException for an answer that does not fit its option
     */
    public ReadOptions under(ReadOptions given) {
        ReadOptions options = given;
        for (Map.Entry<String, String> answer : answers) {
            String option = answer.getKey();
            boolean open = switch (option) {
                case "code" ->
                    Collections.disjoint(
                            ReadOptions.defaults()
                                    .answer(option, answer.getValue())
                                    .codes()
                                    .keySet(),
                            given.codes().keySet());
                case "date-order" -> given.dateOrder().isEmpty();
                case "year", "month" -> given.year().isEmpty() && given.month().isEmpty();
                case "person", "pairs", "hours" -> given.answers(option).isEmpty();
                default -> false;
            };
            if (option.equals("name")) {
                options = options.withRememberedAnswer(option, answer.getValue());
            } else if (open) {
                options = options.answer(option, answer.getValue());
            }
        }
        return options;
    }

    /** Whether the owner gave any row or column its role. */
    public boolean hasCorrections() {
        return tables.stream()
                .flatMap(table -> Stream.concat(table.lanes().values().stream(), table.crossings().values().stream()))
                .anyMatch(line -> line.reason() == Reason.ANSWER && line.activity() == null);
    }

    /**
     * Binds it to the sheets of a file.
     *
     * @throws IllegalArgumentException when it does not fit the sheets */
    public Reading on(Function<String, Sheet> sheets) {
        List<Table> bound = new ArrayList<>();
        for (SavedTable saved : tables) {
            View view = new View(region(saved.region(), sheets), saved.daysDown());
            if (view.firstLine() >= view.endLine() || view.firstPosition() >= view.endPosition()) {
                throw new IllegalArgumentException("region: " + saved.region().range());
            }
            if (bound.stream().anyMatch(other -> other.region().overlaps(view.region()))) {
                throw new IllegalArgumentException("region: " + saved.region().range());
            }
            Table table = new Table(
                    view,
                    saved.layout(),
                    saved.each(),
                    new TreeMap<>(saved.lanes().subMap(view.firstLine(), view.endLine())),
                    new TreeMap<>(saved.crossings().subMap(view.firstPosition(), view.endPosition())));
            if (saved.layout() != Layout.CALENDAR && table.lanes(Role.DATES).isEmpty()) {
                throw new IllegalArgumentException((saved.daysDown() ? "columns" : "rows") + ": dates");
            }
            bound.add(table);
        }
        return new Reading(bound, leftOut.stream().map(it -> region(it, sheets)).toList());
    }

    private static Region region(SavedRegion saved, Function<String, Sheet> sheets) {
        return Region.parse(sheets.apply(saved.sheet()), saved.range())
                .orElseThrow(() -> new IllegalArgumentException("region: " + saved.range()));
    }
}
