package dev.dutybot.core.roster;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One person's back-to-back shifts in one rota. */
public record Stretch(Person person, Rota rota, Instant start, Instant endExclusive, List<Shift> shifts) {

    /** Joins the duties among the shifts, which must be in order of their start. The result is in that order too. */
    public static List<Stretch> of(List<Shift> shifts) {
        List<Growing> all = new ArrayList<>();
        Map<List<Object>, Growing> latest = new HashMap<>();
        for (Shift shift : shifts) {
            Rota rota = shift.rota();
            if (rota == null) {
                continue;
            }
            List<Object> key = List.of(shift.person().id(), rota.id());
            Growing stretch = latest.get(key);
            if (stretch == null || stretch.end.isBefore(shift.start())) {
                stretch = new Growing(rota, shift.endExclusive());
                latest.put(key, stretch);
                all.add(stretch);
            }
            stretch.add(shift);
        }
        return all.stream().map(Growing::finish).toList();
    }

    public boolean contains(Instant instant) {
        return !instant.isBefore(start) && instant.isBefore(endExclusive);
    }

    /** The shift that runs at an instant within the stretch. */
    public Shift shiftAt(Instant instant) {
        return shifts.stream().filter(it -> it.contains(instant)).findFirst().orElseThrow();
    }

    private static final class Growing {
        private final List<Shift> shifts = new ArrayList<>();
        private final Rota rota;
        private Instant end;

        Growing(Rota rota, Instant end) {
            this.rota = rota;
            this.end = end;
        }

        void add(Shift shift) {
            shifts.add(shift);
            end = shift.endExclusive().isAfter(end) ? shift.endExclusive() : end;
        }

        Stretch finish() {
            Shift first = shifts.get(0);
            return new Stretch(first.person(), rota, first.start(), end, List.copyOf(shifts));
        }
    }
}
