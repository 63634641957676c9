package dev.dutybot.importer.reading;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Code pages that do not identify themselves are known by the words that a text has in one of them and in no other. */
final class CodePages {
    private static final int SAMPLE = 16 * 1024;
    private static final int FEWEST_WORDS = 2;
    private static final List<String> USUAL = List.of("UTF-8", "windows-1251", "windows-1252");
    private static final List<String> OTHERS = List.of("GBK", "Big5", "windows-31j", "x-windows-949", "windows-1250");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}");

    private CodePages() {}

    /** Nothing for the usual encodings, which have rules of their own. */
    static Optional<Charset> shownByWords(byte[] file, Predicate<String> isKnown) {
        Map<String, Set<String>> words = new HashMap<>();
        Stream.concat(USUAL.stream(), OTHERS.stream())
                .filter(Charset::isSupported)
                .forEach(name -> words.put(
                        name,
                        WORD.matcher(new String(file, 0, Math.min(file.length, SAMPLE), Charset.forName(name)))
                                .results()
                                .map(MatchResult::group)
                                .filter(word -> word.chars().anyMatch(c -> c > 0x7F))
                                .distinct()
                                .filter(word -> isKnown.test(word) && !isKnown.test(word.replaceAll("\\P{ASCII}", "?")))
                                .collect(Collectors.toSet())));
        return OTHERS.stream()
                .filter(words::containsKey)
                .filter(name -> {
                    int own = requireNonNull(words.get(name)).size();
                    return own >= FEWEST_WORDS
                            && words.entrySet().stream()
                                    .allMatch(other -> other.getKey().equals(name)
                                            || 2 * other.getValue().size() <= own);
                })
                .findFirst()
                .map(Charset::forName);
    }
}
