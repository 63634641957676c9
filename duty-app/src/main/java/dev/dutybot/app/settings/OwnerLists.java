package dev.dutybot.app.settings;

import dev.dutybot.core.team.Owners;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the three lists of owners. A bad entry is refused, since skipping it would lock someone out unnoticed. */
final class OwnerLists {
    private OwnerLists() {}

    static Owners from(Values values) {
        return new Owners(
                entries(values, "ADMIN_IDS", "[,;\\s]", "[1-9]\\d{0,17}", "a numeric Telegram user id").stream()
                        .map(Long::valueOf)
                        .collect(Collectors.toSet()),
                entries(values, "ADMIN_USERNAMES", "[,;\\s]", "@?[A-Za-z]\\w{0,31}", "a Telegram username"),
                entries(
                        values,
                        "ADMIN_PHONES",
                        "[,;]",
                        "[+(\\h]*+(?:\\d[\\h().\\p{Pd}]*+){7,15}",
                        "a phone number with its country code"));
    }

    private static Set<String> entries(Values values, String name, String separator, String shape, String expected) {
        List<String> entries = Pattern.compile(separator)
                .splitAsStream(values.text(name).orElse(""))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .toList();
        for (int i = 0; i < entries.size(); i++) {
            if (!entries.get(i).matches(shape)) {
                throw new SettingsException(
                        name + " is a list with commas, and its entry " + (i + 1) + " is not " + expected + ".");
            }
        }
        return Set.copyOf(entries);
    }
}
