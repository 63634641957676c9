package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.sheets.words.Heading;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One table of a sheet: a line of days and the lanes that cross it.
 *
 * @param headingAt the position at which each lane has its heading, or -1 when there are none
 * @param lanes the lines that may hold a person or a rota
 * @param isGrid whether lanes are people with marks in their cells; otherwise the cells hold names
 * @param titles the texts above the table, where its month and year may be
 */
public record Block(Axis axis, int headingAt, List<Integer> lanes, boolean isGrid, List<String> titles) {
    /** How far from the days' line its headings and weekdays may be. */
    static final int HEADER_DEPTH = 3;

    public View view() {
        return axis.view();
    }

    public String heading(int lane) {
        return view().text(lane, headingAt);
    }

    public Place headingPlace(int lane) {
        return view().place(lane, headingAt < 0 ? axis.first().position() : headingAt);
    }

    /** What stands over the cells at a position before the days, such as the column of names. */
    public Heading corner(int position) {
        return corner(axis, position);
    }

    static Heading corner(Axis axis, int position) {
        return IntStream.of(0, -1, 1, -2, 2)
                .mapToObj(offset -> Heading.of(axis.view().text(axis.line() + offset, position)))
                .filter(heading -> heading != Heading.OTHER)
                .findFirst()
                .orElse(Heading.OTHER);
    }

    /** Whether each date is the last day of its week. */
    public boolean isHeadedWeekEnds() {
        return view().turned() && heading(axis.line()).matches("(?i)week end(?:ing|s)|w/e");
    }

    /** Whether the days' own heading says that something starts on each. */
    public boolean isHeadedStarts() {
        return view().turned()
                && heading(axis.line())
                        .matches("(?iu)start(?:s|ing|[ _]date)?|from|с|начало|дата начала|von|ab|beginn");
    }

    /** The lanes of a table with a row for each week and names under its weekdays; none for any other table. */
    public List<Integer> weekdayLanes() {
        return view().turned() && !isGrid ? WeekRows.lanes(axis, lanes, headingAt) : List.of();
    }

    /** Whether the days' own heading says that they are weeks. */
    public boolean isHeadedWeeks() {
        return view().turned() && Heading.of(heading(axis.line())) == Heading.WEEK;
    }
}
