package dev.dutybot.importer.sheets.words;

import static java.util.Objects.requireNonNullElse;

import java.text.Normalizer;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A month that a title names, with its year if that stands beside it. Either is 0 when it is not there. */
public record MonthTitle(int year, int month) {
    private static final int LONGEST = 300;
    private static final Pattern TOKEN = Pattern.compile("\\p{L}+|\\d+(?:[./-]\\d+)*");
    private static final Pattern YEAR = Pattern.compile("(19[7-9]\\d|20\\d\\d)(?:[/-](?:20)?\\d\\d)?");
    private static final Pattern NUMERIC =
            Pattern.compile("(0?[1-9]|1[0-2])[./-](20\\d\\d)|(20\\d\\d)[./-](0[1-9]|1[0-2])");
    private static final Pattern EAST_ASIAN =
            Pattern.compile("(?:(\\d{4}) ?[年년] ?)?(?<!\\d)(0?[1-9]|1[0-2]) ?[月월]份?(?! ?\\d)");
    private static final Pattern RUN_TOGETHER = Pattern.compile("(?<!\\d)(20\\d\\d)_?(0[1-9]|1[0-2])(?![\\d_])");
    private static final Set<String> FILLERS = Set.of("г", "год", "года", "р", "року", "r", "de", "del");

    /** The month, if the text is nothing but that and perhaps a year. */
    public static Optional<MonthTitle> alone(String text) {
        if (text.length() > 30) {
            return Optional.empty();
        }
        List<String> tokens = tokens(text);
        List<MonthTitle> found = tokens.size() <= 2 ? in(text) : List.of();
        boolean nothingElse = tokens.size() == 1
                || (tokens.size() == 2 && Character.isDigit(tokens.get(1).charAt(0)));
        return nothingElse ? found.stream().filter(title -> title.month != 0).findFirst() : Optional.empty();
    }

    /** Whether the text is a month's title, as in {@code March} or {@code Rota for March 2027}. */
    public static boolean isTitle(String text) {
        return alone(text).isPresent() || in(text).stream().anyMatch(title -> title.year != 0);
    }

    /** Every month and lone year in the text. A whole date is left out: in a title, it is the day of signing. */
    public static List<MonthTitle> in(String text) {
        List<String> tokens = text.length() > LONGEST ? List.of() : tokens(text);
        List<MonthTitle> found = new ArrayList<>();
        int taken = -1;
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i);
            String next = i + 1 < tokens.size() ? tokens.get(i + 1) : "";
            boolean beforeYear = YEAR.matcher(next).matches();
            boolean standsAlone = tokens.size() == 1 || beforeYear || (tokens.size() == 2 && next.matches("\\d\\d"));
            int month = standsAlone ? CalendarWords.month(token) : CalendarWords.fullMonth(token);
            Matcher numeric = NUMERIC.matcher(token);
            if (month != 0) {
                boolean dayAfter = next.matches("\\d\\d?")
                        && i + 2 < tokens.size()
                        && YEAR.matcher(tokens.get(i + 2)).matches();
                boolean dayBefore = i > 0 && tokens.get(i - 1).matches("\\d\\d?") && tokens.size() > 2;
                taken = i + (dayAfter ? 2 : 1);
                if (!dayBefore && !dayAfter) {
                    found.add(new MonthTitle(beforeYear ? Integer.parseInt(next.substring(0, 4)) : 0, month));
                }
            } else if (numeric.matches()) {
                found.add(new MonthTitle(
                        Integer.parseInt(requireNonNullElse(numeric.group(2), numeric.group(3))),
                        Integer.parseInt(requireNonNullElse(numeric.group(1), numeric.group(4)))));
            } else if (i != taken && YEAR.matcher(token).matches()) {
                found.add(new MonthTitle(Integer.parseInt(token.substring(0, 4)), 0));
            }
        }
        return found;
    }

    private static List<String> tokens(String text) {
        String lower = EAST_ASIAN
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                .replaceAll(found ->
                        " " + Month.of(Integer.parseInt(found.group(2))).name().toLowerCase(Locale.ROOT)
                                + (found.group(1) == null ? " " : " $1 "));
        lower = RUN_TOGETHER.matcher(lower).replaceAll("$1-$2");
        return TOKEN.matcher(lower)
                .results()
                .map(token -> token.group())
                .filter(token -> !FILLERS.contains(token))
                .toList();
    }
}
