package dev.dutybot.importer.sheets.words;

import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.reading.Activity;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Cells that explain themselves, such as {@code vacation} or {@code duty:night 20:00-08:00 + duty:backup}. */
public final class PlainWords {
    private static final int LONGEST = 2_000;
    private static final int LONGEST_WORD = 40;
    private static final Map<Term, Meaning> WORDS = new EnumMap<>(Map.of(
            Term.DUTY,
            Meaning.DUTY,
            Term.UNAVAILABLE,
            Meaning.UNAVAILABLE,
            Term.VACATION,
            Meaning.VACATION,
            Term.OFF,
            Meaning.IGNORE));
    private static final Pattern SHORT_NAME = Pattern.compile("\\p{Lu}\\p{Ll}+|\\p{L}{3}|\\p{Lo}{2}");
    private static final Pattern PLUS = Pattern.compile(" \\+ ");
    private static final Pattern ANY_SEPARATOR = Pattern.compile("[,;\r\n]+|\\+(?!\\d\\d?(?::\\d\\d)?(?: |$))| / ");

    private PlainWords() {}

    /** All that the cell says, or nothing unless every part of it is plain. */
    public static Optional<List<Activity>> read(String cell) {
        if (cell.length() == 1) {
            return meaning(cell).map(it -> List.of(Activity.of(it)));
        }
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        return parts(cell, ANY_SEPARATOR)
                .or(() -> parts(cell, PLUS))
                .or(() -> part(cell).map(List::of))
                .or(() -> splitShift(cell));
    }

    /** Several hours and nothing else, such as {@code 08:00-12:00 16:00-20:00}. */
    private static Optional<List<Activity>> splitShift(String cell) {
        HoursText.Found found = HoursText.all(cell, HoursText.Clock.UNKNOWN);
        return found.hours().isEmpty() || !found.rest().isEmpty()
                ? Optional.empty()
                : Optional.of(found.hours().stream().map(Activity.DUTY::during).toList());
    }

    private static Optional<List<Activity>> parts(String cell, Pattern separator) {
        List<Activity> activities = new ArrayList<>();
        for (String text : separator.split(cell, -1)) {
            Optional<Activity> part = part(text);
            if (part.isEmpty()) {
                return Optional.empty();
            }
            activities.add(part.get());
        }
        return Optional.of(activities);
    }

    private static Optional<Activity> part(String written) {
        String text = Names.tidy(written);
        Optional<HoursText> timed = DayLabel.mayBe(text.substring(Math.max(0, text.length() - 60)))
                ? HoursText.parse(text)
                : Optional.empty();
        Hours hours = timed.map(HoursText::hours).orElse(null);
        String[] words = timed.map(HoursText::before).orElse(text).split(":", 2);
        String word = words[0].strip().toLowerCase(Locale.ROOT);
        Meaning meaning =
                word.isEmpty() && hours != null ? Meaning.DUTY : meaning(word).orElse(null);
        if (meaning == null || (meaning.kind() != Kind.DUTY && (hours != null || words.length > 1))) {
            return Optional.empty();
        }
        String rota = words.length > 1 ? words[1].strip() : "";
        // What is left of hours that could not be read must not become a rota's name.
        if (rota.length() > Names.MAX_LENGTH || rota.matches(".*\\d ?[-–—] ?\\d+[:.]\\d\\d.*")) {
            return Optional.empty();
        }
        return Optional.of(new Activity(rota.isEmpty() ? meaning : new Meaning(Kind.DUTY, rota), hours));
    }

    /** What a word or two mean by themselves. */
    public static Optional<Meaning> meaning(String text) {
        if (text.length() == 1 && "-–—".contains(text)) {
            return Optional.of(Meaning.IGNORE);
        }
        String word = text.length() > LONGEST_WORD || text.contains(":") ? "" : Vocabulary.normal(text);
        for (Map.Entry<Term, Meaning> list : WORDS.entrySet()) {
            if (Vocabulary.fits(list.getKey(), word)) {
                return Optional.of(list.getValue());
            }
        }
        return Optional.empty();
    }

    /** Such as {@code Night}, {@code late shift}, {@code Frühdienst} or {@code Early 2}. */
    public static boolean isShiftWord(String text) {
        String word = text.length() > LONGEST_WORD ? "" : Vocabulary.normal(text);
        if (word.endsWith("0")) {
            word = word.substring(0, word.length() - 1).stripTrailing();
        }
        for (int cut = 2; cut < word.length() - 3; cut++) {
            if (Vocabulary.fits(Term.SHIFT, word.substring(0, cut))
                    && Vocabulary.fits(Term.SHIFT_SUFFIX, word.substring(cut).strip())) {
                return true;
            }
        }
        return Vocabulary.fits(Term.SHIFT, word);
    }

    /** Whether a cell is likelier a mark than a name. */
    public static boolean looksLikeMark(String text) {
        return (text.length() <= 3 && !SHORT_NAME.matcher(text).matches())
                || text.codePoints().noneMatch(Character::isLetter)
                || isShiftWord(text)
                || Term.MARK.fits(text)
                || read(text).isPresent();
    }
}
