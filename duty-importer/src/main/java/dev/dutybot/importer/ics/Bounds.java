package dev.dutybot.importer.ics;

import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;

/** The days to read from a calendar, and the questions to ask when it has too many. */
record Bounds(ReadOptions options, Findings findings) {
    private static final LocalDate EARLIEST = LocalDate.of(Limits.FIRST_YEAR, 1, 1);
    private static final LocalDate LATEST = LocalDate.of(Limits.LAST_YEAR, 12, 31);

    LocalDate from() {
        return clamped(options.from().orElse(EARLIEST));
    }

    LocalDate to() {
        return clamped(options.to().orElse(LATEST));
    }

    private static LocalDate clamped(LocalDate day) {
        return day.isBefore(EARLIEST) ? EARLIEST : day.isAfter(LATEST) ? LATEST : day;
    }

    /** Offers the ends of months that are one, three and twelve months past the last of today, from and the start. */
    Findings.Refusal askForEnd(LocalDate start, Message reason, Place place, Object... arguments) {
        YearMonth month = YearMonth.from(base(start));
        List<LocalDate> days = Stream.of(1, 3, 12)
                .map(it -> month.plusMonths(it).atEndOfMonth())
                .toList();
        return findings.ask(question("to", Message.ASK_TO, days, days.get(1)), reason, place, arguments);
    }

    private LocalDate base(LocalDate start) {
        LocalDate given = clamped(options.from().or(options::today).orElse(start));
        return given.isAfter(start) ? given : start;
    }

    void requireWithinLimit(LocalDate first, LocalDate last) {
        if (fits(first, last)) {
            return;
        }
        Object[] arguments = {first.toString(), last.toString(), Limits.DAYS};
        if (options.to().isEmpty() && !fits(base(first), last)) {
            throw askForEnd(first, Message.CALENDAR_TOO_LONG, Place.FILE, arguments);
        }
        if (options.from().isPresent()) {
            throw findings.refuse(Message.CALENDAR_TOO_LONG, Place.FILE, arguments);
        }
        LocalDate near = options.today()
                .filter(it -> !it.isAfter(last) && fits(it, last))
                .orElse(last);
        List<LocalDate> days = Stream.of(
                        near.withDayOfMonth(1),
                        near.withDayOfYear(1),
                        near.withDayOfYear(1).minusYears(1))
                .distinct()
                .toList();
        throw findings.ask(
                question("from", Message.ASK_FROM, days, days.get(0)),
                Message.CALENDAR_TOO_LONG,
                Place.FILE,
                arguments);
    }

    private static boolean fits(LocalDate first, LocalDate last) {
        return ChronoUnit.DAYS.between(first, last) < Limits.DAYS;
    }

    private Question question(String option, Message text, List<LocalDate> days, LocalDate likeliest) {
        List<Question.Choice> choices = days.stream()
                .map(day ->
                        new Question.Choice(day.toString(), findings.wording().date(day)))
                .toList();
        return new Question(
                option, null, findings.word(text, Place.FILE).message(), null, choices, likeliest.toString());
    }
}
