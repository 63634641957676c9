package dev.dutybot.core.schedule;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The value of the option {@code code}, such as {@code D=duty:day 08:00-20:00}. */
record Code(String mark, Meaning meaning, @Nullable Hours hours) {
    private static final String CLOCK = "(\\d\\d?):(\\d\\d)(?::(\\d\\d))?";
    private static final Pattern TIMED =
            Pattern.compile("(?is)(duty(?::.*?)?) +" + CLOCK + "[-–]" + CLOCK + "(?: (\\S+))?");

    static Code parse(String value) {
        int equals = startOfMeaning(value);
        if (equals < 0) {
            throw new IllegalArgumentException("'" + value + "' is not MARK=MEANING, such as X=duty");
        }
        String mark = value.substring(0, equals);
        String meaning = value.substring(equals + 1).strip();
        Matcher timed = TIMED.matcher(meaning);
        // A rota that is named after its column keeps the whole heading, hours and all.
        if (!timed.matches() || meaning.equals("duty:" + mark)) {
            return new Code(mark, Meaning.parse(meaning), null);
        }
        try {
            ZoneId zone = timed.group(8) == null ? null : ZoneId.of(timed.group(8));
            return new Code(mark, Meaning.parse(timed.group(1)), new Hours(time(timed, 2), time(timed, 5), zone));
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(
                    "'" + meaning + "' does not end in hours such as 08:00-20:00 Europe/Berlin", e);
        }
    }

    private static LocalTime time(Matcher timed, int group) {
        LocalTime time = LocalTime.of(
                Integer.parseInt(
                        timed.group(group).equals("24")
                                        && timed.group(group + 1).equals("00")
                                ? "0"
                                : timed.group(group)),
                Integer.parseInt(timed.group(group + 1)));
        return timed.group(group + 2) == null ? time : time.withSecond(Integer.parseInt(timed.group(group + 2)));
    }

    /** A mark may hold an equals sign, and so may a rota that is named after a column. */
    private static int startOfMeaning(String code) {
        int last = code.lastIndexOf('=');
        int rota = code.indexOf("=duty:");
        return rota < 0 || code.substring(last + 1).strip().matches("(?i)duty([: ].+)?|unavailable|vacation|ignore")
                ? last
                : rota;
    }
}
