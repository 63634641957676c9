package dev.dutybot.core.schedule;

import java.util.List;
import java.util.Optional;

/**
 * How a file was read, whether or not that gave a schedule. It is for showing the reading to the file's owner, so that
 * they can correct it. It keeps the file's cells in memory, and is not safe to share between threads. Only the library
 * implements it, and later releases may add methods.
 */
public interface Inspection {
    /** {@return the schedule, unless there are {@link #problems()}} */
    Optional<Schedule> schedule();

    /** {@return what stands in the way of a schedule; empty when there is one} */
    List<Problem> problems();

    /** {@return a question for each problem, or none when answers alone cannot make the file readable} */
    List<Question> questions();

    /**
     * {@return a spreadsheet's reading as JSON} Given back as the option {@code reading}, it reads the file the same way
     * with no other option. Empty for other formats, and when no table was found.
     */
    Optional<String> reading();

    /**
     * {@return the cell that an entry came from, such as {@code March!B4}; empty unless the file is a spreadsheet}
     *
     * @param entry an index into the schedule's entries
     */
    Optional<String> cellOf(int entry);

    /** {@return a text that is the same for next month's file of this kind; empty when there is no {@link #reading()}} */
    Optional<String> shape();

    /**
     * {@return the other ways in which the file could be read, likeliest first} Each question offers only what
     * differs from the reading that was used, and any one choice is a whole answer.
     */
    List<Question> otherReadings();

    /**
     * {@return the top left part of each sheet that was looked at, with what its cells were read as}
     *
     * @param mostCells how many cells to give at most, over all sheets
     */
    List<SheetPicture> sheets(int mostCells);
}
