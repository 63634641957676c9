package dev.dutybot.importer.reading;

/** How much a file may hold. */
public final class Limits {
    public static final int MEBIBYTES = 20;
    public static final int BYTES = MEBIBYTES * 1024 * 1024;
    public static final int PEOPLE = 10_000;
    public static final int DAYS = 3_660;
    public static final int CELLS = 5_000_000;
    public static final int OCCURRENCES = 100_000;
    public static final int UNPACKED_MEBIBYTES = 64;
    public static final int UNPACKED_BYTES = UNPACKED_MEBIBYTES * 1024 * 1024;
    public static final int SHEETS = 200;
    public static final int ROWS = 100_000;
    public static final int COLUMNS = 16_384;
    public static final int TEXTS = 100_000;
    public static final int CELL_LENGTH = 2_000;
    public static final int DUTIES_A_DAY = 100;
    public static final int PROBLEMS = 100;
    public static final int UNKNOWN_MARKS = 50;
    public static final int FIRST_YEAR = 1970;
    public static final int LAST_YEAR = 2100;

    private Limits() {}
}
