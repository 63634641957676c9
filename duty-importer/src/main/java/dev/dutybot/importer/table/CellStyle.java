package dev.dutybot.importer.table;

import java.time.LocalDate;

/**
 * The parts of a cell's style that can change what it says.
 *
 * @param fill the background as RGB, or {@link Fills#NONE}
 */
record CellStyle(NumberStyle number, boolean struck, int fill) {
    static final CellStyle PLAIN = new CellStyle(NumberStyle.PLAIN, false, Fills.NONE);

    /** A stored number as the cell shows it. Days that are past get struck through too, and stay days. */
    String show(String stored, LocalDate epoch) {
        String text = number.show(stored, epoch);
        return struck && (number == NumberStyle.PLAIN || number == NumberStyle.TIME) ? RichText.struck(text) : text;
    }
}
