package dev.dutybot.importer.table;

import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Wording;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A rectangle of trimmed text cells, counted from 0. A date cell holds its ISO text, and a merged cell is repeated. */
public final class Sheet {
    /** Stands for a formula that was saved without its result. */
    public static final String NO_VALUE = "#FORMULA!";

    /** Stands on both sides of a word that is struck through, so that it is never read as if it still held. */
    public static final String STRUCK = "~~";

    private static final int LETTERS = 26;

    private final @Nullable String name;
    private final String[][] rows;
    private final int width;
    private final Fills fills;
    private final BitSet hiddenRows;
    private final LocalDate epoch;

    Sheet(@Nullable String name, String[][] rows, int width, Fills fills, BitSet hiddenRows, LocalDate epoch) {
        this.name = name;
        this.rows = rows;
        this.width = width;
        this.fills = fills;
        this.hiddenRows = hiddenRows;
        this.epoch = epoch;
    }

    /** Empty for a CSV file. */
    public String name() {
        return name == null ? "" : name;
    }

    public int height() {
        return rows.length;
    }

    public int width() {
        return width;
    }

    /** Empty outside the sheet too. */
    public String text(int row, int column) {
        return row < 0 || row >= rows.length || column < 0 || column >= rows[row].length ? "" : rows[row][column];
    }

    /** The cell's background, such as {@code #FFC000}; empty for none or white. */
    public String fill(int row, int column) {
        return fills.at(row, column);
    }

    public static boolean isFill(String text) {
        return text.matches("#[0-9A-F]{6}");
    }

    public boolean hasFills() {
        return !fills.isEmpty();
    }

    public boolean isHidden(int row) {
        return hiddenRows.get(row);
    }

    /** The day that a spreadsheet's serial number 0 stands for. */
    public LocalDate epoch() {
        return epoch;
    }

    /** Such as {@code March!B4}, or {@code B4} in a CSV file. */
    public Place place(int row, int column) {
        return new Place((name == null ? "" : Wording.excerpt(name) + "!") + letters(column) + (row + 1), 0, 0);
    }

    /** The column that has those letters. */
    public static int column(String letters) {
        return letters.toUpperCase(Locale.ROOT)
                        .chars()
                        .reduce(0, (column, letter) -> column * LETTERS + letter - 'A' + 1)
                - 1;
    }

    public static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }
}
