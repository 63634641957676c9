package dev.dutybot.importer.table;

import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers one file's cells, sheet after sheet. Equal texts are stored once, and the limits count the whole file. */
final class Cells {
    static final LocalDate EPOCH_1900 = LocalDate.of(1899, 12, 30);

    static final LocalDate EPOCH_1904 = LocalDate.of(1904, 1, 1);

    private static final String[] EMPTY = {};

    private final Findings findings;
    private final Map<String, String> texts = new HashMap<>();
    private final List<String[]> rows = new ArrayList<>();
    private Fills fills = new Fills();
    private int width;
    private long finishedCells;
    private long finishedFills;
    private long mergedCells;

    Cells(Findings findings) {
        this.findings = findings;
    }

    /** The one copy of the text, without the spaces and invisible marks around it. */
    String share(String written) {
        String known = texts.get(written);
        if (known != null) {
            return known;
        }
        if (texts.size() >= Limits.TEXTS) {
            throw findings.refuse(Message.TOO_MANY_TEXTS, Place.FILE, Limits.TEXTS);
        }
        int start = 0;
        int end = written.length();
        while (start < end && isBlank(written.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(written.charAt(end - 1))) {
            end--;
        }
        String text = written.substring(start, Math.min(end, start + Limits.CELL_LENGTH + 1));
        texts.put(written, text);
        return text;
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == 0x200B || c == 0x200E || c == 0x200F || c == 0xFEFF;
    }

    /** Takes a text that came from {@link #share}. */
    void put(int row, int column, String text, int fill) {
        if (finishedFills < Limits.CELLS) {
            fills.put(row, column, fill);
        }
        if (text.isEmpty()) {
            return;
        }
        width = Math.max(width, column + 1);
        if (finishedCells + Math.max(rows.size(), row + 1L) * width > Limits.CELLS) {
            throw findings.refuse(Message.TOO_MANY_CELLS, Place.FILE, Limits.CELLS);
        }
        if (row >= Limits.ROWS || column >= Limits.COLUMNS) {
            throw findings.refuse(Message.SHEET_TOO_LARGE, Place.FILE, Limits.ROWS, Limits.COLUMNS);
        }
        while (rows.size() <= row) {
            rows.add(EMPTY);
        }
        String[] cells = rows.get(row);
        if (column >= cells.length) {
            int filled = cells.length;
            cells = Arrays.copyOf(cells, Math.max(width, 2 * filled));
            Arrays.fill(cells, filled, cells.length, "");
            rows.set(row, cells);
        }
        cells[column] = text;
    }

    /** Repeats a merged cell's text and fill over its range, as far as the sheet has cells. */
    void merge(int top, int left, int bottom, int right) {
        if (top >= rows.size() || left >= width || top < 0 || left < 0 || bottom < top || right < left) {
            return;
        }
        String text = left < rows.get(top).length ? rows.get(top)[left] : "";
        int fill = Fills.parse(fills.at(top, left));
        int lastRow = Math.min(bottom, rows.size() - 1);
        int lastColumn = Math.min(right, width - 1);
        mergedCells += (lastRow - top + 1L) * Math.max(1, lastColumn - left + 1);
        if (mergedCells > Limits.CELLS) {
            throw findings.refuse(Message.TOO_MANY_CELLS, Place.FILE, Limits.CELLS);
        }
        for (int row = top; row <= lastRow; row++) {
            for (int column = left; column <= lastColumn; column++) {
                put(row, column, text, fill);
            }
        }
    }

    /** Ends a sheet; the next cell starts another. */
    Sheet finish(@Nullable String name, BitSet hiddenRows, LocalDate epoch) {
        Sheet sheet = new Sheet(name, rows.toArray(String[][]::new), width, fills, hiddenRows, epoch);
        finishedFills += fills.size();
        fills = new Fills();
        finishedCells += (long) rows.size() * width;
        rows.clear();
        width = 0;
        return sheet;
    }
}
