package dev.dutybot.core.exporting;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.roster.Handover;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Kind;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a shift into the entries that give it back when imported with one handover.
 *
 * @param alwaysTimed whether even a shift that follows the handover gets hours and a zone of its own
 */
record ShiftEntries(Roster roster, Handover handover, boolean alwaysTimed) {
    private static final Duration DAY = Duration.ofDays(1);

    List<Entry> of(Shift shift) {
        Rota line = shift.rota();
        if (line == null) {
            return List.of(new Entry(shift.person().name(), shift.date(), shift.kind()));
        }
        String rota = line.name().equals(Rota.MAIN) ? null : line.name();
        LocalDate day = shift.date();
        if (!alwaysTimed && gives(handover, day, shift.start(), shift.endExclusive())) {
            return List.of(new Entry(shift.person().name(), day, Kind.DUTY, rota, null));
        }
        List<Entry> entries = new ArrayList<>();
        Instant start = shift.start();
        while (start.isBefore(shift.endExclusive())) {
            Instant end = shift.endExclusive();
            Optional<Entry> entry = timed(shift, rota, start, end);
            if (entry.isEmpty() && start.plus(DAY).isBefore(end)) {
                end = start.plus(DAY);
                entry = timed(shift, rota, start, end);
            }
            entries.add(entry.orElseThrow());
            start = end;
        }
        return entries;
    }

    /**
     * Local time serves nearly always. An offset serves for the hour that the clocks repeat, and for a part after the
     * last day's midnight, which would otherwise add a day to the file.
     */
    private Optional<Entry> timed(Shift shift, @Nullable String rota, Instant start, Instant end) {
        Stream<ZoneId> offsets =
                IntStream.of(0, -6, 6, -12, 12, -18, 18).mapToObj(it -> ZoneId.ofOffset("UTC", ZoneOffset.ofHours(it)));
        List<Entry> exact = Stream.concat(Stream.of(handover.zone()), offsets)
                .flatMap(zone -> {
                    LocalDate day = LocalDate.ofInstant(start, zone);
                    Handover own = new Handover(LocalTime.ofInstant(start, zone), LocalTime.ofInstant(end, zone), zone);
                    Hours hours = new Hours(
                            own.start(),
                            requireNonNull(own.end()),
                            zone.equals(handover.zone()) && !alwaysTimed ? null : zone);
                    return gives(own, day, start, end)
                            ? Stream.of(new Entry(shift.person().name(), day, Kind.DUTY, rota, hours))
                            : Stream.empty();
                })
                .toList();
        return exact.stream()
                .filter(it -> alwaysTimed || roster.days().contains(it.date()))
                .findFirst()
                .or(() -> exact.stream().findFirst());
    }

    private static boolean gives(Handover handover, LocalDate day, Instant start, Instant end) {
        return handover.startOn(day).equals(start)
                && handover.endOn(day).orElse(handover.startOn(day.plusDays(1))).equals(end);
    }
}
