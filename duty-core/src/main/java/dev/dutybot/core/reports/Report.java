package dev.dutybot.core.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.core.holidays.DaysOff;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Person;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;

/** Each person's duty in a period, the most hours first. */
public record Report(Days days, List<Row> rows) {
    /** Weekends and holidays are parts of the total, and have no day in common. */
    public record Row(Person person, Tally total, Tally weekend, Tally holiday) {
        static Row empty(Person person) {
            return new Row(person, Tally.NONE, Tally.NONE, Tally.NONE);
        }

        Row plus(Tally more, LocalDate day, DaysOff off) {
            boolean isOff = off.includes(day);
            boolean isWeekend = day.getDayOfWeek() == DayOfWeek.SATURDAY || day.getDayOfWeek() == DayOfWeek.SUNDAY;
            return new Row(
                    person,
                    total.plus(more),
                    isOff && isWeekend ? weekend.plus(more) : weekend,
                    isOff && !isWeekend ? holiday.plus(more) : holiday);
        }
    }

    public String fileName() {
        return "duty-stats-" + days.first() + "-" + days.last() + ".csv";
    }

    /** UTF-8 with the byte order mark by which Excel knows it. */
    public byte[] csv() {
        StringBuilder text = new StringBuilder(Csv.MARK)
                .append("person,shifts,hours,weekend_shifts,weekend_hours,holiday_shifts,holiday_hours\r\n");
        for (Row row : rows) {
            text.append(Csv.text(row.person().name()));
            for (Tally tally : List.of(row.total(), row.weekend(), row.holiday())) {
                text.append(',').append(tally.shiftsText()).append(',').append(tally.hoursText());
            }
            text.append("\r\n");
        }
        return text.toString().getBytes(UTF_8);
    }
}
