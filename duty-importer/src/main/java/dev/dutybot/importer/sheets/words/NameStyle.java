package dev.dutybot.importer.sheets.words;

import java.util.List;
import java.util.function.Predicate;

/**
 * How one file writes its names, where a cell alone cannot show it.
 *
 * @param isOneName whether words in a script that seldom has spaces in its names are one person all the same
 * @param lastNameFirst whether a comma stands inside a name, as in {@code Pike, Nora}
 * @param known whether a text is somebody's name, whatever else it looks like
 */
public record NameStyle(
        Predicate<List<String>> isOneName, boolean lastNameFirst, HoursText.Clock clock, Predicate<String> known) {
    public static final NameStyle USUAL = new NameStyle(words -> false, false, HoursText.Clock.UNKNOWN, name -> false);
}
