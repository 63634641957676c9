package dev.dutybot.importer.sheets.words;

import java.util.regex.Pattern;

/** What people write where a name would stand. */
public final class Placeholders {
    private static final int LONGEST = 80;
    private static final Pattern SIGNS = Pattern.compile("(?iu)x+|х+|0|[^\\p{L}\\p{N}]*");
    private static final Pattern DITTO =
            Pattern.compile("(?iu)-? ?(?://|\"|''|«|»|〃) ?-?|same|ditto|он[аи]? же|то же|同上|[→⇒➡⟶↓⇓⬇]\\uFE0F?|-+>");
    private static final Pattern ERROR = Pattern.compile("#[\\p{Lu}/0]{3,}[!?]|#N/A|#Н/Д");
    private static final Pattern COUNT = Pattern.compile("^(?i:an? |\\d ?x? )");

    private Placeholders() {}

    /** Someone who comes along and is not named, such as a trainee. */
    public static boolean isUnnamed(String text) {
        String word = text.length() > LONGEST ? "" : COUNT.matcher(text).replaceFirst("");
        return Term.UNNAMED.fits(word)
                || (word.endsWith("s") && Term.UNNAMED.fits(word.substring(0, word.length() - 1)));
    }

    /** Such as {@code TBD} or {@code Bank holiday}. */
    public static boolean isNobody(String text) {
        // Written with a capital and small letters, these three are names.
        return text.equals("frei")
                || SIGNS.matcher(text).matches()
                || (Term.NOBODY.fits(text) && !text.matches("Nan?"));
    }

    /** Whether it repeats the cell before. */
    public static boolean isDitto(String text) {
        return text.length() <= LONGEST && DITTO.matcher(text).matches();
    }

    /** Such as {@code #REF!}. */
    public static boolean isError(String text) {
        return text.startsWith("#") && ERROR.matcher(text).matches();
    }

    /** A yes, a no or a tick. */
    public static boolean isFlag(String text) {
        return text.matches("[01]") || Term.FLAG.fits(text);
    }

    public static boolean isTick(String text) {
        return text.matches("(?iu)[xх✓✔✅☑√+*]\\uFE0F?|\\[[x ]]");
    }

    public static boolean isNumber(String text) {
        return !text.isEmpty() && text.charAt(0) <= '9' && text.matches("[-+]?\\d[\\d.,:]*%?");
    }
}
