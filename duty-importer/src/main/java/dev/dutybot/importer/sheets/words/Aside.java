package dev.dutybot.importer.sheets.words;

import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A name, and what is written beside it. Other brackets stay in the name, since "Anna (stores)" tells two Annas apart.
 *
 * @param words what was taken off the name, or empty
 */
public record Aside(String name, String words) {
    private static final String INSTEAD =
            "(?:(?:covering|covers|cover|standing in) )?for|instead of|covering|вместо|за|statt|für";
    private static final Pattern SET_APART =
            Pattern.compile("(.*?\\S)(?: ?\\([^()]+\\)| [-–—] .+|\\*+| (?:" + INSTEAD + ") \\p{Lu}.*)");
    private static final Pattern STANDS_IN = words("(?:" + INSTEAD + ") .+|\\*+");
    private static final Pattern PART_OF_DAY =
            words("(?:until|till|from|after|half|до|после|с|bis|ab) (?:\\d.*|noon|lunch|day|обеда)|(?-i:am|pm)");
    private static final Pattern DOUBT = Pattern.compile(
            "\\?|->|=>|→|↔|\\S (?:or|или|oder|ou) \\p{Lu}|\\([^()]{0,80}(?iu:swap|замен|обмен|tausch|\\btb[cd]\\b| to do)");

    private static Pattern words(String words) {
        return Pattern.compile(words, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    public static Aside of(String text) {
        Matcher apart = SET_APART.matcher(text);
        if (text.length() <= 2 * Names.MAX_LENGTH && apart.matches()) {
            String words = text.substring(apart.end(1))
                    .replaceAll("^ ?\\(|^ [-–—] |\\)$", "")
                    .strip();
            if (STANDS_IN.matcher(words).matches()
                    || PART_OF_DAY.matcher(words).matches()
                    || PlainWords.isShiftWord(words)
                    || PlainWords.meaning(words).isPresent()) {
                return new Aside(apart.group(1), words);
            }
        }
        return new Aside(text, "");
    }

    /** Whether it leaves open who is on duty, as {@code Ann?}, {@code Ann or Bob} and {@code Ann (swap)} do. */
    public static boolean isInDoubt(String text) {
        return DOUBT.matcher(text).find();
    }

    /** What the words say in place of a duty, as in {@code Ann (sick)}. */
    public Optional<Meaning> absence() {
        return PlainWords.meaning(words).filter(meaning -> meaning.kind() != Kind.DUTY);
    }
}
