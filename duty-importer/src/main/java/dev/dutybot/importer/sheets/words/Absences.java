package dev.dutybot.importer.sheets.words;

import dev.dutybot.core.schedule.Meaning;
import java.util.Optional;
import java.util.regex.Pattern;

/** Titles and headings that speak of being away. They are grounds for a question, never for a reading. */
public final class Absences {
    private static final int LONGEST = 200;
    private static final Pattern VACATION = words(
            "vacation|\\bleaves?\\b|\\bpto\\b|time off|holiday (?:start|from)|отпус[кн]|відпуст|urlaub|congé|urlop");
    private static final Pattern UNAVAILABLE =
            words("absen[ct]|\\bsick|unavailab|out of office|отсутств|больнич|отгул|командиров|abwesen|\\bkrank\\b");
    private static final Pattern DUTY = words("\\bduty|on.?call|\\brota|roster|\\bshift|\\bcover|дежур|\\bсмен|dienst");

    private Absences() {}

    private static Pattern words(String words) {
        return Pattern.compile(words, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);
    }

    /** The kind of absence, unless the text speaks of duties too. */
    public static Optional<Meaning> in(String text) {
        if (text.length() > LONGEST || DUTY.matcher(text).find()) {
            return Optional.empty();
        }
        if (UNAVAILABLE.matcher(text).find()) {
            return Optional.of(Meaning.UNAVAILABLE);
        }
        return VACATION.matcher(text).find() ? Optional.of(Meaning.VACATION) : Optional.empty();
    }
}
