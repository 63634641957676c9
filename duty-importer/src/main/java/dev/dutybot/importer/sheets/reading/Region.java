package dev.dutybot.importer.sheets.reading;

import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.table.Sheet;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A rectangle of a sheet's cells, counted from 0. */
public record Region(Sheet sheet, int top, int left, int bottomExclusive, int rightExclusive) {
    private static final Pattern RANGE = Pattern.compile("(?i)([a-z]{1,3})([1-9]\\d{0,5}):([a-z]{1,3})([1-9]\\d{0,5})");

    public static Region whole(Sheet sheet) {
        return new Region(sheet, 0, 0, sheet.height(), sheet.width());
    }

    /** Reads a range such as {@code A1:H40}, and cuts it to the sheet. */
    public static Optional<Region> parse(Sheet sheet, String range) {
        Matcher corners = RANGE.matcher(range);
        if (!corners.matches()) {
            return Optional.empty();
        }
        int[] rows = {Integer.parseInt(corners.group(2)) - 1, Integer.parseInt(corners.group(4)) - 1};
        int[] columns = {Sheet.column(corners.group(1)), Sheet.column(corners.group(3))};
        Arrays.sort(rows);
        Arrays.sort(columns);
        // Colours may say something in a few rows under the last text.
        return Optional.of(new Region(
                sheet,
                rows[0],
                columns[0],
                Math.min(rows[1] + 1, sheet.height() + 2),
                Math.min(columns[1] + 1, sheet.width())));
    }

    public boolean contains(int row, int column) {
        return row >= top && row < bottomExclusive && column >= left && column < rightExclusive;
    }

    public boolean overlaps(Region other) {
        return sheet.equals(other.sheet)
                && top < other.bottomExclusive
                && other.top < bottomExclusive
                && left < other.rightExclusive
                && other.left < rightExclusive;
    }

    /** Empty outside the region. */
    public String text(int row, int column) {
        return contains(row, column) ? sheet.text(row, column) : "";
    }

    /** The filled cells, row by row. */
    public Stream<String> texts() {
        return IntStream.range(top, bottomExclusive)
                .boxed()
                .flatMap(row -> IntStream.range(left, rightExclusive).mapToObj(column -> sheet.text(row, column)))
                .filter(text -> !text.isEmpty());
    }

    public Place place() {
        return sheet.place(top, left);
    }

    /** As the option {@code region} takes it, such as {@code March!A1:H40}. */
    public String name() {
        return (sheet.name().isEmpty() ? "" : sheet.name() + "!") + range();
    }

    /** Such as {@code A1:H40}. */
    public String range() {
        return Sheet.letters(left) + (top + 1) + ":" + Sheet.letters(Math.max(left, rightExclusive - 1))
                + Math.max(top + 1, bottomExclusive);
    }
}
