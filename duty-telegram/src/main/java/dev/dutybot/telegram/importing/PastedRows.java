package dev.dutybot.telegram.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.importing.ImportState.Note;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a pasted roster from other messages, and mends what Telegram does to one on its way. */
final class PastedRows {
    private static final Pattern SEPARATOR = Pattern.compile("[\\t|;,]");
    private static final Pattern TABLE_SEPARATOR = Pattern.compile("[\\t|]");
    private static final Pattern PHRASE = Pattern.compile("\\p{Ll}\\S* .+");
    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final Pattern ONE_ROW =
            Pattern.compile("(?:\\d{4}-\\d\\d-\\d\\d|\\d\\d?[./]\\d\\d?[./]\\d{4})\\D.+");

    /** Telegram's apps cut a text of over 4,096 characters at a line's end, and send the parts one after another. */
    private static final int PERHAPS_CUT = 3_500;

    private static final int SECONDS_BETWEEN_PARTS = 5;

    private PastedRows() {}

    /** Whether a text that nobody asked for is worth reading: most of its lines have a separator or a number. */
    static boolean looksLikeRows(String text) {
        List<String> lines = lines(text);
        long rows = lines.stream()
                .filter(line ->
                        SEPARATOR.matcher(line).find() || DIGIT.matcher(line).find())
                .count();
        return lines.size() > 1
                && rows * 2 > lines.size()
                && DIGIT.matcher(text).find();
    }

    /** Within the dialogue one dated row is enough. Lines such as {@code D = duty} are answers. */
    static boolean couldBeRows(String text) {
        List<String> lines = lines(text);
        return ONE_ROW.matcher(text).matches()
                || (lines.size() > 1 && !lines.stream().allMatch(line -> line.contains("=")));
    }

    /**
     * Tabs and bars show a table even when it cannot be read. Without them, "is fine" after a date is no person, and
     * numbered lines need not be the days of a month.
     */
    static boolean isMeantAsRoster(String text, ScheduleFiles.Reading reading) {
        return switch (reading) {
            case ScheduleFiles.Read read ->
                mostLinesHave(TABLE_SEPARATOR, text)
                        || !read.schedule().people().stream().allMatch(PHRASE.asMatchPredicate());
            case ScheduleFiles.Unreadable bad -> mostLinesHave(TABLE_SEPARATOR, text);
            case ScheduleFiles.Unclear unclear ->
                mostLinesHave(SEPARATOR, text)
                        || unclear.questions().stream()
                                .noneMatch(it -> it.option().equals("month"));
        };
    }

    /** Telegram trims a message, which takes away a grid's empty corner and would shift every date by a column. */
    static byte[] asFile(String text) {
        List<Long> tabs = lines(text).stream()
                .map(line -> line.chars().filter(it -> it == '\t').count())
                .toList();
        // The last row may have lost its empty cells in the same way.
        boolean lostCorner = tabs.size() > 1
                && tabs.getFirst() > 0
                && tabs.getFirst() < tabs.get(1)
                && tabs.subList(1, tabs.size() - 1).stream().allMatch(tabs.get(1)::equals);
        String corner = lostCorner ? "\t".repeat((int) (tabs.get(1) - tabs.getFirst())) : "";
        return (corner + text).getBytes(UTF_8);
    }

    /** The state for the rows in this message, which notes whether more of them may follow. */
    static ImportState stateFor(Turn turn, ImportState before) {
        ImportState state = before.forNewFile();
        return turn.incoming().text().length() < PERHAPS_CUT
                ? state
                : state.with(Note.LONG_PASTE.of(String.valueOf(sentAt(turn))));
    }

    static boolean continuesPaste(Turn turn, ImportState state) {
        return !turn.incoming().text().isEmpty()
                && state.last(Note.LONG_PASTE)
                        .filter(at -> sentAt(turn) - Long.parseLong(at) <= SECONDS_BETWEEN_PARTS)
                        .isPresent();
    }

    private static long sentAt(Turn turn) {
        return turn.incoming().body().path("date").asLong();
    }

    private static boolean mostLinesHave(Pattern pattern, String text) {
        List<String> lines = lines(text);
        return lines.stream().filter(pattern.asPredicate()).count() * 2 > lines.size();
    }

    private static List<String> lines(String text) {
        return text.lines().filter(line -> !line.isBlank()).toList();
    }
}
