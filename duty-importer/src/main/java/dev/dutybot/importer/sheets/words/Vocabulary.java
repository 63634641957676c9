package dev.dutybot.importer.sheets.words;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The words of every language, from the files beside this class. They are hints: no word alone makes a cell be left out.
 *
 * <p>A list has entries between commas. An entry stands for a whole text, unless it begins or ends with {@code ~}, for
 * "other words may stand here", or {@code *}, for "anything may". Letter case, hyphens, dots and underscores do not
 * count, and any number fits any other. Months and weekdays are in order, between bars. They are listed because the
 * JDK's differ by version and may be left out of a runtime.
 */
final class Vocabulary {
    /** An entry with an open end. */
    private record Part(String text, char before, char after) {
        boolean isIn(String whole) {
            for (int at = whole.indexOf(text); at >= 0; at = whole.indexOf(text, at + 1)) {
                if (allows(before, whole, at - 1) && allows(after, whole, at + text.length())) {
                    return true;
                }
            }
            return false;
        }

        private static boolean allows(char side, String whole, int at) {
            return at < 0
                    || at == whole.length()
                    || side == '*'
                    || (side == '~' && !Character.isLetterOrDigit(whole.charAt(at)));
        }
    }

    private record Entries(Set<String> whole, List<Part> parts) {
        boolean have(String text) {
            if (whole.contains(text)) {
                return true;
            }
            for (Part part : parts) {
                if (part.isIn(text)) {
                    return true;
                }
            }
            return false;
        }
    }

    static final List<String> LANGUAGES = List.of(
            "en", "ru", "uk", "de", "fr", "es", "pt", "it", "nl", "pl", "da", "no", "sv", "zh", "ja", "ko", "other");

    private static final int LONGEST = 200;
    private static final List<Properties> FILES =
            LANGUAGES.stream().map(Vocabulary::load).toList();
    private static final Map<Term, Entries> MERGED = new ConcurrentHashMap<>();

    private Vocabulary() {}

    static Properties load(String language) {
        String name = language + ".properties";
        try (InputStream file = requireNonNull(Vocabulary.class.getResourceAsStream(name), name)) {
            Properties words = new Properties();
            words.load(new InputStreamReader(file, UTF_8));
            return words;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The form in which texts and entries are compared; empty for a text too long to be in any list. */
    static String normal(String text) {
        StringBuilder normal = new StringBuilder();
        char last = ' ';
        for (int i = 0; i < text.length() && text.length() <= LONGEST; i++) {
            char c = Character.toLowerCase(text.charAt(i));
            if (c <= ' ' || c == '_' || c == '-' || c == '.' || c == ':' || Character.isSpaceChar(c)) {
                c = ' ';
            } else if (c >= '0' && c <= '9') {
                c = '0';
            }
            if (c != last || (c != ' ' && c != '0')) {
                normal.append(c == 'ё' ? 'е' : c);
            }
            last = c;
        }
        return normal.toString().stripTrailing();
    }

    static boolean fits(Term term, String normal) {
        return !normal.isEmpty()
                && MERGED.computeIfAbsent(term, key -> entries(key, FILES)).have(normal);
    }

    static Optional<String> inLanguageOf(Term term, String normal, Term other) {
        return fits(term, normal)
                ? FILES.stream()
                        .filter(file -> entries(term, List.of(file)).have(normal))
                        .flatMap(file -> Stream.ofNullable(file.getProperty(key(other))))
                        .findFirst()
                : Optional.empty();
    }

    private static String key(Term term) {
        return term.name().toLowerCase(Locale.ROOT);
    }

    private static Entries entries(Term term, List<Properties> files) {
        Entries entries = new Entries(new HashSet<>(), new ArrayList<>());
        for (Properties file : files) {
            for (String written : file.getProperty(key(term), "").split(",", -1)) {
                String entry = written.strip();
                char before = entry.startsWith("~") || entry.startsWith("*") ? entry.charAt(0) : 0;
                char after = entry.endsWith("~") || entry.endsWith("*") ? entry.charAt(entry.length() - 1) : 0;
                String text = entry.substring(before == 0 ? 0 : 1, entry.length() - (after == 0 ? 0 : 1));
                if (before == 0 && after == 0) {
                    entries.whole().add(normal(text));
                } else {
                    String spaced = (text.startsWith(" ") ? " " : "") + normal(text) + (text.endsWith(" ") ? " " : "");
                    entries.parts().add(new Part(spaced, before, after));
                }
            }
        }
        return entries;
    }

    /** For each word of the {@code months}, {@code weekdays} or {@code initials}, a bit for every place that it has. */
    static Map<String, Integer> inOrder(String key) {
        Map<String, Integer> places = new HashMap<>();
        for (Properties file : FILES) {
            String[] groups = file.getProperty(key, "").split("\\|", -1);
            for (int place = 0; place < groups.length; place++) {
                for (String word : groups[place].strip().split(" ", -1)) {
                    places.merge(word, 1 << place, (a, b) -> a | b);
                }
            }
        }
        places.remove("");
        return Map.copyOf(places);
    }
}
