package dev.dutybot.importer.reading;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a date as people and their programs write it, and asks where day and month could be either way round. */
public final class Dates {
    private static final int MAX_LENGTH = 64;
    private static final int MONTHS = 12;
    private static final String TIME = "(?:(?:T|,? )(?<time>\\d{1,2}:\\d\\d.*))?";
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(?<year>\\d{4})[-./](?<month>\\d{1,2})[-./](?<day>\\d{1,2})" + TIME);
    private static final Pattern YEAR_LAST =
            Pattern.compile("(?<first>\\d{1,2})(?<by>[-./])(?<second>\\d{1,2})\\k<by>(?<year>\\d{4})" + TIME);
    private static final Pattern MIDNIGHT = Pattern.compile(
            "(?:0?0:00(?::00(?:[.,]0+)?)?|12:00(?::00)? ?AM) ?(?:Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);

    private final ReadOptions options;
    private final Findings findings;

    public Dates(ReadOptions options, Findings findings) {
        this.options = options;
        this.findings = findings;
    }

    /** The date, or nothing once the reason is among the findings. */
    public Optional<LocalDate> read(String written, Place place) {
        String text = written.strip().length() > MAX_LENGTH ? "" : Names.tidy(written);
        String shown = Wording.excerpt(written.strip());
        Matcher yearFirst = YEAR_FIRST.matcher(text);
        Matcher date = yearFirst.matches() ? yearFirst : YEAR_LAST.matcher(text);
        if (!date.matches()) {
            return wrong(Message.BAD_DATE, place, shown);
        }
        String time = date.group("time");
        if (time != null && !MIDNIGHT.matcher(time).matches()) {
            return wrong(Message.DATE_WITH_TIME, place, shown);
        }
        int year = number(date, "year");
        if (year < Limits.FIRST_YEAR || year > Limits.LAST_YEAR) {
            return wrong(Message.DATE_OUT_OF_RANGE, place, shown, Limits.FIRST_YEAR, Limits.LAST_YEAR);
        }
        try {
            return yearFirst.matches()
                    ? Optional.of(LocalDate.of(year, number(date, "month"), number(date, "day")))
                    : yearLast(date, shown, place);
        } catch (DateTimeException e) {
            return wrong(Message.NO_SUCH_DATE, place, shown);
        }
    }

    private Optional<LocalDate> yearLast(Matcher date, String shown, Place place) {
        int year = number(date, "year");
        int first = number(date, "first");
        int second = number(date, "second");
        if (date.group("by").equals(".") || first > MONTHS || first == second) {
            return Optional.of(LocalDate.of(year, second, first));
        }
        LocalDate monthFirst = LocalDate.of(year, first, second);
        if (second > MONTHS) {
            return Optional.of(monthFirst);
        }
        LocalDate dayFirst = LocalDate.of(year, second, first);
        if (options.dateOrder().isEmpty()) {
            ask(shown, place, dayFirst, monthFirst);
        }
        return options.dateOrder().map(order -> order == ReadOptions.DateOrder.DMY ? dayFirst : monthFirst);
    }

    private void ask(String shown, Place place, LocalDate dayFirst, LocalDate monthFirst) {
        Wording wording = findings.wording();
        String dmy = wording.date(dayFirst);
        String mdy = wording.date(monthFirst);
        Question question = new Question(
                "date-order",
                null,
                wording.say(Message.ASK_DATE_ORDER, shown, dmy, mdy),
                place.at(),
                List.of(new Question.Choice("dmy", dmy), new Question.Choice("mdy", mdy)),
                null);
        findings.ambiguity(question, Message.AMBIGUOUS_DATE, place, shown, dmy, mdy);
    }

    private Optional<LocalDate> wrong(Message message, Place place, Object... arguments) {
        findings.problem(message, place, arguments);
        return Optional.empty();
    }

    private static int number(Matcher date, String group) {
        return Integer.parseInt(date.group(group));
    }
}
