package dev.dutybot.core.schedule;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An unmodifiable list that spends two numbers on an entry, so that five million of them fit a small heap. */
final class PackedEntries extends AbstractList<Entry> implements RandomAccess {
    private record Undated(
            String person,
            Kind kind,
            @Nullable String rota,
            @Nullable Hours hours) {}

    private final List<Undated> rests;
    private final List<LocalDate> dates;
    private final int[] restOf;
    private final int[] dateOf;

    private PackedEntries(List<Entry> entries) {
        restOf = new int[entries.size()];
        dateOf = new int[entries.size()];
        Map<Undated, Integer> restNumbers = new LinkedHashMap<>();
        Map<LocalDate, Integer> dateNumbers = new LinkedHashMap<>();
        int index = 0;
        for (Entry entry : entries) {
            restOf[index] = number(restNumbers, new Undated(entry.person(), entry.kind(), entry.rota(), entry.hours()));
            dateOf[index] = number(dateNumbers, entry.date());
            index++;
        }
        rests = List.copyOf(restNumbers.keySet());
        dates = List.copyOf(dateNumbers.keySet());
    }

    private static <T> int number(Map<T, Integer> numbers, T value) {
        Integer known = numbers.get(value);
        if (known == null) {
            known = numbers.size();
            numbers.put(value, known);
        }
        return known;
    }

    static List<Entry> copyOf(List<Entry> entries) {
        return entries instanceof PackedEntries ? entries : new PackedEntries(entries);
    }

    @Override
    public Entry get(int index) {
        Undated rest = rests.get(restOf[index]);
        return new Entry(rest.person(), dates.get(dateOf[index]), rest.kind(), rest.rota(), rest.hours());
    }

    @Override
    public int size() {
        return dateOf.length;
    }
}
