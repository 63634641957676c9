package dev.dutybot.importer.ics;

import dev.dutybot.core.schedule.Names;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A content line, with the two parameters that affect the reading. A person's value is their name, and not their address. */
record Line(String name, @Nullable String zone, boolean andFuture, String value) {
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\;,nN])");

    /** Normalising takes quadratic time on a long run of accents, so text is cut before it. */
    private static final int LONGEST_TEXT = 1_000;

    /** Empty for text that is no content line, such as the rest of a description that was never folded. */
    static Optional<Line> parse(String text) {
        String name = null;
        String zone = null;
        String person = "";
        boolean andFuture = false;
        boolean quoted = false;
        int from = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            quoted ^= c == '"';
            if (quoted || (c != ';' && c != ':')) {
                continue;
            }
            int end = i;
            if (name == null) {
                name = text.substring(0, i).strip().toUpperCase(Locale.ROOT);
            } else if (text.regionMatches(true, from, "TZID=", 0, 5)) {
                // Outlook leaves names such as "(UTC+03:00) Moscow" unquoted. A time has no colon of its own.
                end = c == ':' ? text.lastIndexOf(':') : i;
                zone = text.substring(from + 5, end).replace("\"", "").strip();
            } else if (text.regionMatches(true, from, "RANGE=THISANDFUTURE", 0, 19)) {
                andFuture = true;
            } else if (text.regionMatches(true, from, "CN=", 0, 3)) {
                person = text.substring(from + 3, i).replace("\"", "");
            }
            if (c == ':') {
                String value = name.equals("ATTENDEE") || name.equals("ORGANIZER") ? person : text.substring(end + 1);
                return Optional.of(new Line(name, zone, andFuture, value.strip()));
            }
            from = i + 1;
        }
        return Optional.empty();
    }

    /** The value without its escapes, on one line. */
    String text() {
        return Names.tidy(ESCAPE.matcher(value.substring(0, Math.min(value.length(), LONGEST_TEXT)))
                .replaceAll(it -> it.group(1).equalsIgnoreCase("n") ? " " : Matcher.quoteReplacement(it.group(1))));
    }

    @Override
    public String toString() {
        return name + ":" + value;
    }
}
