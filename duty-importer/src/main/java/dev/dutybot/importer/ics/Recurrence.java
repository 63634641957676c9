package dev.dutybot.importer.ics;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One recurrence rule of RFC 5545, 3.3.10, on the wall clock. ical4j would do this too, but its logging prints to
 * standard error in a program that has none set up. The tests compare the two.
 */
final class Recurrence {
    /** @param ordinal which of them in the month or year, from the end when negative; 0 for each */
    private record Weekday(int ordinal, DayOfWeek day) {}

    private static final List<String> DAYS = List.of("MO", "TU", "WE", "TH", "FR", "SA", "SU");

    private final ChronoUnit period;
    private final int interval;
    private final LocalDateTime start;
    private final WeekFields weeks;
    private final List<Integer> months;
    private final List<Integer> weekNumbers;
    private final List<Integer> yearDays;
    private final List<Integer> monthDays;
    private final List<Weekday> weekdays = new ArrayList<>();
    private final List<Integer> hours;
    private final List<Integer> minutes;
    private final List<Integer> seconds;
    private final List<Integer> positions;

    /** @throws IllegalArgumentException when a part has a value that it cannot have */
    Recurrence(ChronoUnit period, int interval, Map<String, String> parts, LocalDateTime start) {
        this.period = period;
        this.interval = interval;
        this.start = start;
        this.weeks = WeekFields.of(day(parts.getOrDefault("WKST", "MO")), 4);
        this.weekNumbers = numbers(parts, "BYWEEKNO", -53, 53);
        this.yearDays = numbers(parts, "BYYEARDAY", -366, 366);
        this.positions = numbers(parts, "BYSETPOS", -366, 366);
        for (String text : parts.containsKey("BYDAY") ? parts.get("BYDAY").split(",", -1) : new String[0]) {
            int cut = Math.max(0, text.length() - 2);
            weekdays.add(
                    new Weekday(cut == 0 ? 0 : Integer.parseInt(text.substring(0, cut)), day(text.substring(cut))));
        }
        // What the rule does not say of the day is taken from the start.
        boolean open = yearDays.isEmpty() && weekdays.isEmpty() && !parts.containsKey("BYMONTHDAY");
        boolean byWeek = period == ChronoUnit.WEEKS || !weekNumbers.isEmpty();
        boolean byDate = open && !byWeek && period.compareTo(ChronoUnit.MONTHS) >= 0;
        if (open && byWeek) {
            weekdays.add(new Weekday(0, start.getDayOfWeek()));
        }
        this.monthDays = byDate ? List.of(start.getDayOfMonth()) : numbers(parts, "BYMONTHDAY", -31, 31);
        this.months = byDate && period == ChronoUnit.YEARS && !parts.containsKey("BYMONTH")
                ? List.of(start.getMonthValue())
                : numbers(parts, "BYMONTH", 1, 12);
        this.hours = numbers(parts, "BYHOUR", 0, 23);
        this.minutes = orElse(numbers(parts, "BYMINUTE", 0, 59), start.getMinute());
        this.seconds = orElse(numbers(parts, "BYSECOND", 0, 59), start.getSecond());
    }

    private static DayOfWeek day(String text) {
        if (!DAYS.contains(text)) {
            throw new IllegalArgumentException(text);
        }
        return DayOfWeek.of(DAYS.indexOf(text) + 1);
    }

    private static List<Integer> numbers(Map<String, String> parts, String name, int least, int most) {
        List<Integer> numbers = Optional.ofNullable(parts.get(name)).stream()
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .map(Integer::valueOf)
                .distinct()
                .sorted()
                .toList();
        if (numbers.stream().anyMatch(it -> it < least || it > most || (it == 0 && least < 0))) {
            throw new IllegalArgumentException(name);
        }
        return numbers;
    }

    private static List<Integer> orElse(List<Integer> numbers, int otherwise) {
        return numbers.isEmpty() ? List.of(otherwise) : numbers;
    }

    /** The first few starts between two times, both included. */
    List<LocalDateTime> between(LocalDateTime from, LocalDateTime to, int most) {
        LocalDateTime first = switch (period) {
            case YEARS -> start.toLocalDate().withDayOfYear(1).atStartOfDay();
            case MONTHS -> start.toLocalDate().withDayOfMonth(1).atStartOfDay();
            case WEEKS -> start.toLocalDate().with(weeks.dayOfWeek(), 1).atStartOfDay();
            default -> start.truncatedTo(period);
        };
        List<LocalDateTime> starts = new ArrayList<>();
        // A year's first and last weeks reach into its neighbours, so one more period is looked at on each side.
        long last = period.between(first, to) + 1;
        for (long step = Math.max(0, period.between(first, from) - 1) / interval * interval;
                step <= last && starts.size() < most;
                step += interval) {
            for (LocalDateTime time : chosen(within(first.plus(step, period)))) {
                if (!time.isBefore(start) && !time.isBefore(from) && !time.isAfter(to) && starts.size() < most) {
                    starts.add(time);
                }
            }
        }
        return starts;
    }

    private List<LocalDateTime> chosen(List<LocalDateTime> all) {
        return positions.isEmpty()
                ? all
                : positions.stream()
                        .filter(position -> Math.abs(position) <= all.size())
                        .map(position -> all.get(position > 0 ? position - 1 : all.size() + position))
                        .distinct()
                        .sorted()
                        .toList();
    }

    private List<LocalDateTime> within(LocalDateTime begin) {
        List<Integer> ownHours = period != ChronoUnit.HOURS
                ? orElse(hours, start.getHour())
                : hours.isEmpty() || hours.contains(begin.getHour()) ? List.of(begin.getHour()) : List.of();
        List<LocalDateTime> times = new ArrayList<>();
        for (LocalDate day : candidates(begin.toLocalDate())) {
            if (fits(day)) {
                for (int hour : ownHours) {
                    minutes.forEach(minute -> seconds.forEach(second -> times.add(day.atTime(hour, minute, second))));
                }
            }
        }
        return times;
    }

    /** The period's days in order, or fewer where a part names them outright. */
    private Collection<LocalDate> candidates(LocalDate first) {
        Set<LocalDate> days = new TreeSet<>();
        if (period == ChronoUnit.YEARS && !weekNumbers.isEmpty()) {
            LocalDate anchor = first.withDayOfMonth(4).with(weeks.dayOfWeek(), 1);
            long count =
                    first.withDayOfYear(180).range(weeks.weekOfWeekBasedYear()).getMaximum();
            weekNumbers.stream()
                    .filter(number -> Math.abs(number) <= count)
                    .map(number -> anchor.plusWeeks(number > 0 ? number - 1 : count + number))
                    .forEach(week -> week.datesUntil(week.plusWeeks(1)).forEach(days::add));
        } else if (period == ChronoUnit.YEARS && !yearDays.isEmpty()) {
            yearDays.stream()
                    .filter(number -> Math.abs(number) <= first.lengthOfYear())
                    .forEach(number -> days.add(first.withDayOfYear(counted(number, first.lengthOfYear()))));
        } else if (period == ChronoUnit.YEARS) {
            IntStream.rangeClosed(1, 12)
                    .filter(month -> months.isEmpty() || months.contains(month))
                    .forEach(month -> addMonth(first.withMonth(month), days));
        } else if (period == ChronoUnit.MONTHS) {
            addMonth(first, days);
        } else {
            return period == ChronoUnit.WEEKS
                    ? first.datesUntil(first.plusWeeks(1)).toList()
                    : List.of(first);
        }
        return days;
    }

    private void addMonth(LocalDate first, Set<LocalDate> days) {
        if (monthDays.isEmpty()) {
            first.datesUntil(first.plusMonths(1)).forEach(days::add);
        }
        monthDays.stream()
                .filter(number -> Math.abs(number) <= first.lengthOfMonth())
                .forEach(number -> days.add(first.withDayOfMonth(counted(number, first.lengthOfMonth()))));
    }

    private static int counted(int number, int length) {
        return number > 0 ? number : length + number + 1;
    }

    private boolean fits(LocalDate day) {
        return (months.isEmpty() || months.contains(day.getMonthValue()))
                && isAmong(monthDays, day.getDayOfMonth(), day.lengthOfMonth())
                && isAmong(yearDays, day.getDayOfYear(), day.lengthOfYear())
                && (weekdays.isEmpty() || weekdays.stream().anyMatch(weekday -> fits(day, weekday)));
    }

    private static boolean isAmong(List<Integer> numbers, int number, int length) {
        return numbers.isEmpty() || numbers.contains(number) || numbers.contains(number - length - 1);
    }

    private boolean fits(LocalDate day, Weekday weekday) {
        boolean inYear = period == ChronoUnit.YEARS && months.isEmpty();
        int number = inYear ? day.getDayOfYear() : day.getDayOfMonth();
        int left = (inYear ? day.lengthOfYear() : day.lengthOfMonth()) - number;
        return day.getDayOfWeek() == weekday.day()
                && (weekday.ordinal() == 0
                        || period.compareTo(ChronoUnit.MONTHS) < 0
                        || weekday.ordinal() == (number + 6) / 7
                        || weekday.ordinal() == -(left / 7 + 1));
    }
}
