package dev.dutybot.importer.sheets.reading;

import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.table.Sheet;
import java.util.stream.IntStream;

/**
 * A region seen so that its days run along a line. Lines are rows and positions are columns, or the other way round when
 * it is turned. Both are counted from the edge of the sheet.
 */
public record View(Region region, boolean turned) {
    public Sheet sheet() {
        return region.sheet();
    }

    public int firstLine() {
        return turned ? region.left() : region.top();
    }

    /** One past the last. */
    public int endLine() {
        return turned ? region.rightExclusive() : region.bottomExclusive();
    }

    public int firstPosition() {
        return turned ? region.top() : region.left();
    }

    /** One past the last. */
    public int endPosition() {
        return turned ? region.bottomExclusive() : region.rightExclusive();
    }

    public IntStream lines() {
        return IntStream.range(firstLine(), endLine());
    }

    public IntStream positions() {
        return IntStream.range(firstPosition(), endPosition());
    }

    /** The ends are one past the last. */
    public View cut(int firstLine, int endLine, int firstPosition, int endPosition) {
        return new View(
                turned
                        ? new Region(sheet(), firstPosition, firstLine, endPosition, endLine)
                        : new Region(sheet(), firstLine, firstPosition, endLine, endPosition),
                turned);
    }

    public int row(int line, int position) {
        return turned ? position : line;
    }

    public int column(int line, int position) {
        return turned ? line : position;
    }

    /** Empty outside the region. */
    public String text(int line, int position) {
        return turned ? region.text(position, line) : region.text(line, position);
    }

    public String fill(int line, int position) {
        return sheet().fill(row(line, position), column(line, position));
    }

    public Place place(int line, int position) {
        return sheet().place(row(line, position), column(line, position));
    }

    /** The line's number or letters in the sheet. */
    public String lineName(int line) {
        return turned ? Sheet.letters(line) : String.valueOf(line + 1);
    }

    public String positionName(int position) {
        return turned ? String.valueOf(position + 1) : Sheet.letters(position);
    }
}
