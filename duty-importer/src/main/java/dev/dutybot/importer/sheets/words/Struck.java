package dev.dutybot.importer.sheets.words;

import dev.dutybot.importer.table.Sheet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A cell's text apart from what is struck through in it.
 *
 * @param kept what still holds
 * @param removed empty when nothing is struck through
 */
public record Struck(String kept, String removed) {
    private static final Pattern RUN = Pattern.compile("(?s)" + Sheet.STRUCK + "(.+?)" + Sheet.STRUCK);

    public static Struck in(String text) {
        if (!text.contains(Sheet.STRUCK)) {
            return new Struck(text, "");
        }
        String removed = RUN.matcher(text).results().map(run -> run.group(1)).collect(Collectors.joining(" "));
        // An arrow often leads from the old name to the new one.
        String kept = RUN.matcher(text).replaceAll("\n").replaceAll("\n\\h*(?:->|=>|→)", "\n");
        return new Struck(kept.replaceAll("^[\\s,;/]+|[\\s,;/]+$", ""), removed);
    }
}
