package dev.dutybot.importer.sheets.words;

import java.util.Locale;
import java.util.regex.Pattern;

/** What people write where a name would stand. */
public final class Placeholders {
    private static final int LONGEST = 80;
    private static final Pattern NOBODY = Pattern.compile(
            "tb[acd]|n/?a|null|none|nobody|no one|no cover|open|vacant|unassigned|unfilled|weekend|x+|х+|0"
                    + "|(?:(?:bank|public|national) )?holidays?|(?:office )?closed(?: .*)?|cancell?ed"
                    + "|нет|никто|никого|нет дежур.*|вакансия|праздник|(?:выходной|праздничный|нерабочий)(?: день)?"
                    + "|feiertag|offen|férié|festivo|feriado|假期|休息|[^\\p{L}\\p{N}]*");
    private static final Pattern DITTO = Pattern.compile("(?iu)-? ?(?://|\"|''|«|»|〃) ?-?|same|ditto|он[аи]? же|то же");

    private static final Pattern UNNAMED = Pattern.compile(
            "(?iu)(?:an? |\\d )?(?:(?:trainee|intern|student|apprentice|shadow|helper|volunteer|locum|temp|other)s?|new hire"
                    + "|стаж[её]ры?|практиканты?|ученик|студент|интерн|помощник|azubi|praktikant(?:in)?|stagiaire)");

    private Placeholders() {}

    /** Someone who comes along and is not named, such as a trainee. */
    public static boolean isUnnamed(String text) {
        return text.length() <= LONGEST && UNNAMED.matcher(text).matches();
    }

    /** Such as {@code TBD} or {@code Bank holiday}. */
    public static boolean isNobody(String text) {
        // With a capital it is a surname.
        return text.equals("frei")
                || NOBODY.matcher(text.toLowerCase(Locale.ROOT)).matches();
    }

    /** Whether it repeats the cell before. */
    public static boolean isDitto(String text) {
        return text.length() <= LONGEST && DITTO.matcher(text).matches();
    }
}
