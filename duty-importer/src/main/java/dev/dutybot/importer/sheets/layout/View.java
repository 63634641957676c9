package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.table.Sheet;

/** A sheet seen so that its days run along a line: lines are rows, or columns when it is turned. */
public record View(Sheet sheet, boolean turned) {
    public int lines() {
        return turned ? sheet.width() : sheet.height();
    }

    public int length() {
        return turned ? sheet.height() : sheet.width();
    }

    public String text(int line, int position) {
        return turned ? sheet.text(position, line) : sheet.text(line, position);
    }

    public Place place(int line, int position) {
        return turned ? sheet.place(position, line) : sheet.place(line, position);
    }

    /** The cell's number, counted row by row. */
    public int cell(int line, int position) {
        return turned ? position * sheet.width() + line : line * sheet.width() + position;
    }
}
