package dev.dutybot.core.schedule;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An unmodifiable list that spends two references on an entry, so that five million of them fit a small heap. */
final class PackedEntries extends AbstractList<Entry> implements RandomAccess {
    private record Undated(
            String person,
            Kind kind,
            @Nullable String rota,
            @Nullable Hours hours) {}

    private final Undated[] undated;
    private final LocalDate[] dates;

    private PackedEntries(List<Entry> entries) {
        undated = new Undated[entries.size()];
        dates = new LocalDate[entries.size()];
        Map<Undated, Undated> sharedUndated = new HashMap<>();
        Map<LocalDate, LocalDate> sharedDates = new HashMap<>();
        int index = 0;
        for (Entry entry : entries) {
            Undated rest = new Undated(entry.person(), entry.kind(), entry.rota(), entry.hours());
            undated[index] = sharedUndated.computeIfAbsent(rest, Function.identity());
            dates[index] = sharedDates.computeIfAbsent(entry.date(), Function.identity());
            index++;
        }
    }

    static List<Entry> copyOf(List<Entry> entries) {
        return entries instanceof PackedEntries ? entries : new PackedEntries(entries);
    }

    @Override
    public Entry get(int index) {
        Undated rest = undated[index];
        return new Entry(rest.person(), dates[index], rest.kind(), rest.rota(), rest.hours());
    }

    @Override
    public int size() {
        return dates.length;
    }
}
