package dev.dutybot.importer.table;

import dev.dutybot.importer.reading.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** The background colours of one sheet's cells, at a byte each. */
final class Fills {
    /** No fill. White counts as none, since the two look the same. */
    static final int NONE = 0xFFFFFF;

    private static final int MOST_COLOURS = 255;
    private static final byte[] PLAIN_ROW = {};

    private final List<byte[]> rows = new ArrayList<>();
    private final List<String> names = new ArrayList<>(List.of(""));
    private final Map<Integer, Integer> numbers = new HashMap<>();
    private long size;
    private boolean overflowed;

    /** Such as {@code FFC000} or {@code #ffc000}, perhaps after two digits of opacity. */
    static int parse(String hex) {
        return hex.matches("#?(?:\\p{XDigit}{2})?\\p{XDigit}{6}")
                ? Integer.parseInt(hex.substring(hex.length() - 6), 16)
                : NONE;
    }

    /** A sheet with more colours or coloured cells than can be kept has none, so that no colour is half read. */
    void put(int row, int column, int rgb) {
        if (rgb == NONE || overflowed || row >= Limits.ROWS || column >= Limits.COLUMNS) {
            return;
        }
        while (rows.size() <= row) {
            rows.add(PLAIN_ROW);
        }
        byte[] cells = rows.get(row);
        if (column >= cells.length) {
            size -= cells.length;
            cells = Arrays.copyOf(cells, Math.max(column + 1, 2 * cells.length));
            size += cells.length;
            rows.set(row, cells);
        }
        cells[column] = (byte) (int) numbers.computeIfAbsent(rgb, this::add);
        if (size > 2L * Limits.CELLS || numbers.size() > MOST_COLOURS) {
            overflowed = true;
            rows.clear();
        }
    }

    private int add(int rgb) {
        names.add("#" + HexFormat.of().withUpperCase().toHexDigits(rgb, 6));
        return names.size() - 1;
    }

    /** Such as {@code #FFC000}, or empty. */
    String at(int row, int column) {
        return row < 0 || row >= rows.size() || column < 0 || column >= rows.get(row).length
                ? ""
                : names.get(rows.get(row)[column] & 0xFF);
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    long size() {
        return size;
    }
}
