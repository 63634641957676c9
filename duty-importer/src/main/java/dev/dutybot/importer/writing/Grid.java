package dev.dutybot.importer.writing;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Schedule;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A schedule as people by days, with cells in the plain words that the spreadsheet reader takes without a question. */
public final class Grid {
    private final String corner;
    private final List<LocalDate> days;
    private final Map<String, Map<LocalDate, List<Entry>>> rows = new LinkedHashMap<>();

    public Grid(Schedule schedule, Locale language) {
        corner = language.getLanguage().equals("ru") ? "Имя" : "Name";
        days = schedule.from().datesUntil(schedule.to().plusDays(1)).toList();
        schedule.people().forEach(name -> rows.put(name, new HashMap<>()));
        for (Entry entry : schedule.entries()) {
            rows.computeIfAbsent(entry.person(), name -> new HashMap<>())
                    .computeIfAbsent(entry.date(), day -> new ArrayList<>())
                    .add(entry);
        }
    }

    String corner() {
        return corner;
    }

    List<LocalDate> days() {
        return days;
    }

    Set<String> people() {
        return rows.keySet();
    }

    /** Duties first. */
    List<Entry> entries(String person, LocalDate day) {
        return requireNonNull(rows.get(person)).getOrDefault(day, List.of()).stream()
                .sorted(Comparator.comparing(Entry::kind))
                .toList();
    }

    String text(String person, LocalDate day) {
        return entries(person, day).stream().map(Grid::text).collect(Collectors.joining(" + "));
    }

    private static String text(Entry entry) {
        String meaning = new Meaning(entry.kind(), entry.rota()).toString();
        Hours hours = entry.hours();
        if (hours == null) {
            return meaning;
        }
        // "11:00-10:00" could end at ten that evening. With seconds it is plainly on the 24-hour clock.
        boolean doubtful = hours.start().getHour() <= 12
                && hours.end().getHour() >= 10
                && hours.end().isBefore(hours.start());
        String end = doubtful
                ? DateTimeFormatter.ISO_LOCAL_TIME.format(hours.end())
                : hours.end().toString();
        return meaning + " " + hours.start() + "-" + end
                + (hours.zone() == null ? "" : " " + hours.zone().getId());
    }
}
