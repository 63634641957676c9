package dev.dutybot.importer.table;

import dev.dutybot.importer.reading.Limits;

/** Joins the runs of a cell's text, with {@link Sheet#STRUCK} around those that are struck through. */
final class RichText {
    /** Stands where runs with fonts of their own begin. A shared text does not know its cells, whose font holds up to there. */
    static final String END_OF_CELL_FONT = "\uFFFF";

    private final StringBuilder text = new StringBuilder();
    private boolean open;

    static String struck(String whole) {
        return whole.isEmpty() ? whole : Sheet.STRUCK + whole.replace(Sheet.STRUCK, "") + Sheet.STRUCK;
    }

    /** A shared text as it reads in a cell, whose own font may be struck through. */
    static String inCell(String text, boolean struck) {
        int end = text.indexOf(END_OF_CELL_FONT);
        if (end < 0) {
            return struck ? struck(text) : text;
        }
        String head = text.substring(0, end);
        return (struck && !head.isBlank() ? struck(head) : head) + text.substring(end + 1);
    }

    void append(String run, boolean struck) {
        if (text.length() > Limits.CELL_LENGTH) {
            return;
        }
        if (struck != open && !run.isBlank()) {
            text.append(Sheet.STRUCK);
            open = struck;
        }
        text.append(run);
    }

    @Override
    public String toString() {
        return open ? text.toString().stripTrailing() + Sheet.STRUCK : text.toString();
    }
}
