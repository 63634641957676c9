package dev.dutybot.core.roster;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A name, prepared for asking whether another is probably the same person's. It only ever suggests. */
public final class Likeness {
    private static final String CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґ";
    private static final String[] LATIN =
            "a,b,v,g,d,e,e,zh,z,i,i,k,l,m,n,o,p,r,s,t,u,f,h,ts,ch,sh,sch,,i,,e,iu,ia,i,i,e,g".split(",", -1);
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private final List<String> words;
    private final String sorted;
    private final String digits;
    private final long letters;

    public Likeness(String name) {
        String latin = latin(name);
        words = BETWEEN_WORDS.splitAsStream(latin).filter(it -> !it.isEmpty()).toList();
        sorted = words.stream().sorted().collect(Collectors.joining());
        digits = sorted.replaceAll("\\D", "");
        letters = sorted.chars().mapToLong(letter -> 1L << letter).reduce(0, (a, b) -> a | b);
    }

    /** True for a slip of the keyboard, another word order or alphabet, and initials in place of words. */
    public boolean isNear(Likeness other) {
        // "Engineer 1" and "Engineer 2" are told apart on purpose.
        if (sorted.isEmpty() || other.sorted.isEmpty() || !digits.equals(other.digits)) {
            return false;
        }
        int shorter = Math.min(sorted.length(), other.sorted.length());
        int slips = shorter < 4 ? 0 : shorter < 12 ? 1 : 2;
        boolean mayBeClose = Math.abs(sorted.length() - other.sorted.length()) <= slips
                && Long.bitCount(letters ^ other.letters) <= 2 * slips;
        return (mayBeClose
                        && (distance(sorted, other.sorted) <= slips
                                || distance(String.join("", words), String.join("", other.words)) <= slips))
                || ((letters & ~other.letters) == 0 && abbreviates(words, other.words))
                || ((other.letters & ~letters) == 0 && abbreviates(other.words, words));
    }

    /** For ranking: higher when more words are alike. */
    public double score(Likeness other) {
        return words.stream()
                .mapToDouble(word -> other.words.stream()
                        .mapToDouble(it -> 1 - distance(word, it) / (double) Math.max(word.length(), it.length()))
                        .map(share -> share * share)
                        .max()
                        .orElse(0))
                .sum();
    }

    /** Each short word is one of the full name's or its initial, and at least one is whole. */
    private static boolean abbreviates(List<String> brief, List<String> full) {
        if (brief.stream().noneMatch(word -> word.length() > 2 && full.contains(word))) {
            return false;
        }
        List<String> left = new ArrayList<>(full);
        List<String> rest = brief.stream().filter(word -> !left.remove(word)).toList();
        return rest.stream()
                .allMatch(word -> word.length() == 1 && left.stream().anyMatch(it -> it.startsWith(word)));
    }

    private static String latin(String name) {
        StringBuilder latin = new StringBuilder();
        String plain = Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD);
        for (int i = 0; i < plain.length(); i++) {
            char letter = plain.charAt(i);
            int cyrillic = CYRILLIC.indexOf(letter);
            if (cyrillic >= 0) {
                latin.append(LATIN[cyrillic]);
            } else if (Character.getType(letter) != Character.NON_SPACING_MARK) {
                latin.append(letter == 'y' ? 'i' : letter);
            }
        }
        return latin.toString().replace("kh", "h").replace("x", "ks");
    }

    /** Insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
