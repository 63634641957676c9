package dev.dutybot.importer.sheets.words;

import java.util.Optional;
import java.util.stream.Stream;

/** The lists that a language's file may have. A constant's name in lower case is its key there. */
public enum Term {
    /** Words in a date that say nothing, such as "of". */
    DATE_FILLER,

    // Headings. Each is described with the constant of Heading that it makes.
    NUMBER,
    WEEK_NUMBER,
    HANDLE,
    CONTACT,
    NOTE,
    SIGNATURE,
    TOTAL,
    LEGEND,
    END,
    WEEK,
    DATE,
    LAST_NAME,
    FIRST_NAME,
    PERSON,
    ROTA,
    KIND,
    CIRCUMSTANCE,
    ROLE,
    DETAIL,

    /** Heads dates that are the last days of their weeks. */
    WEEK_END,
    /** Heads dates on which something starts. */
    START,
    /** May head day numbers, weekdays or the day shift, so its cells decide. */
    DAY,
    YEAR,
    MONTH,
    /** Heads hours or times. */
    TIME,
    /** Heads the names of shifts. */
    SHIFTS,
    /** A likely name for a rota. Unlike a role, it says too little to overrule the cells. */
    ROTA_HINT,
    /** Heads things whose names may look just like people's. */
    THING,
    /** In the name of a group of people. */
    GROUP,
    /** Heads people who may be on duty in place of others, or not at all. */
    EXCHANGE,
    WEEKEND,
    WORKDAYS,

    // Marks that are read without asking. A word added here changes how files read, so the lists stay short.
    DUTY,
    UNAVAILABLE,
    VACATION,
    OFF,

    /** The name of a shift, which teams use as a mark in too many senses to read without asking. */
    SHIFT,
    /** May follow the name of a shift. */
    SHIFT_SUFFIX,
    /** Any other word that is likelier a mark than a name. */
    MARK,
    /** Yes or no. */
    FLAG,
    /** Stands where a name would, and names nobody. */
    NOBODY,
    /** Someone who comes along and is not named. */
    UNNAMED,

    // What a title or a heading speaks of.
    ABOUT_DUTY,
    ABOUT_VACATION,
    ABOUT_ABSENCE,

    // Grounds for suggesting a mark's meaning, and the names suggested for rotas.
    HINTS_OFF,
    HINTS_VACATION,
    HINTS_ABSENCE,
    HINTS_NIGHT,
    HINTS_DAY,
    HINTS_BACKUP,
    HINTS_DUTY,
    NIGHT_ROTA,
    DAY_ROTA,
    BACKUP_ROTA;

    /** Whether the word is a month, a weekday, or in any list. */
    public static boolean isKnown(String word) {
        String normal = Vocabulary.normal(word);
        return CalendarWords.weekdays(word) != 0
                || CalendarWords.fullMonth(normal) != 0
                || Stream.of(values()).anyMatch(term -> Vocabulary.fits(term, normal));
    }

    /** Whether any language lists the text. */
    public boolean fits(String text) {
        return Vocabulary.fits(this, Vocabulary.normal(text));
    }

    /** The word for {@code other} in the first language that lists the text here. */
    public Optional<String> translated(String text, Term other) {
        return Vocabulary.inLanguageOf(this, Vocabulary.normal(text), other);
    }
}
