package dev.dutybot.importer.sheets.words;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a row's or column's heading says is in it. The first that fits counts. It is a hint: the cells may overrule it. */
public enum Heading {
    /** A running number or a staff number. */
    NUMBER(Term.NUMBER),
    WEEK_NUMBER(Term.WEEK_NUMBER),
    HANDLE(Term.HANDLE),
    /** Who signed or changed something, and when. */
    SIGNATURE(Term.SIGNATURE),
    NOTE(Term.NOTE),
    /** A phone number or an address. */
    CONTACT(Term.CONTACT),
    TOTAL(Term.TOTAL),
    LEGEND(Term.LEGEND),
    END(Term.END, Term.WEEK_END),
    WEEK(Term.WEEK),
    DATE(Term.DATE, Term.START),
    LAST_NAME(Term.LAST_NAME),
    FIRST_NAME(Term.FIRST_NAME),
    PERSON(Term.PERSON),
    ROTA(Term.ROTA),
    /** The kind of each row's duty or absence. */
    KIND(Term.KIND),
    /** Says "duty" and holds no names, as "Duty location" does. */
    CIRCUMSTANCE(Term.CIRCUMSTANCE),
    /** A part that somebody plays, which makes a rota. */
    ROLE(Term.ROLE),
    /** Not a rota, though it may hold words that look like names. */
    DETAIL(Term.DETAIL),
    OTHER();

    private static final int LONGEST = 80;
    private static final Pattern START_OR_END = Pattern.compile("(?i)(start|end)[ _]?timestamp");
    private static final List<Heading> ALL = List.of(values());
    private static final Pattern DECORATION = Pattern.compile(" ?[(（].*[)）]$|(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll}|ID$)");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is unmodifiable.
    private final List<Term> terms;

    Heading(Term... terms) {
        this.terms = List.of(terms);
    }

    /** {@code StartDate} and {@code Name (surname first)} count as {@code start date} and {@code name}. */
    public static Heading of(String written) {
        if (written.isEmpty() || written.length() > LONGEST) {
            return OTHER;
        }
        Heading heading = exactly(written);
        Matcher stamp = heading == SIGNATURE ? START_OR_END.matcher(written) : null;
        if (stamp != null && stamp.find()) {
            return exactly(stamp.group(1));
        }
        String plain = heading == OTHER ? plain(written) : written;
        Heading known = plain.equals(written) ? heading : exactly(plain);
        // Exports put a group before the heading, as in "Employee - Last name".
        Heading last = known == OTHER && plain.contains(" - ")
                ? exactly(plain.substring(plain.lastIndexOf(" - ") + 3))
                : OTHER;
        return last.isName() || last == NUMBER || last == DATE || last == END ? last : known;
    }

    /** The heading without a remark in brackets, and with its words apart. */
    public static String plain(String written) {
        return written.length() > LONGEST
                ? written
                : DECORATION.matcher(written).replaceAll(" ").strip();
    }

    private static Heading exactly(String written) {
        String text = Vocabulary.normal(written);
        for (Heading heading : ALL) {
            for (Term term : heading.terms) {
                if (Vocabulary.fits(term, text)) {
                    return heading;
                }
            }
        }
        return OTHER;
    }

    /** Whether it may name a rota: a role, a shift or hours. */
    public static boolean suggestsRota(String text) {
        return Term.ROLE.fits(text)
                || Term.ROTA_HINT.fits(text)
                || PlainWords.isShiftWord(text)
                || HoursText.parse(text).isPresent();
    }

    /** Such as {@code staff_id}. */
    public static boolean isNumberOfAPerson(String text) {
        return of(text.replaceFirst("(?i)[ _]?(?:id|no|nr|number|code)$", "")).isName();
    }

    public boolean isName() {
        return this == PERSON || this == LAST_NAME || this == FIRST_NAME;
    }

    public boolean isDate() {
        return this == DATE || this == WEEK;
    }

    /** About a day or a person, beside the roster itself. */
    public boolean isAside() {
        return this == SIGNATURE || this == NOTE || this == CONTACT;
    }
}
