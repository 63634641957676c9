package dev.dutybot.core.cover;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Stretch;
import java.time.Instant;

/** Whatever somebody holds in a rota between two instants: a shift, several, or a part of one. */
public record DutyTime(RotaId rota, Instant start, Instant endExclusive) {
    public static DutyTime of(Stretch stretch) {
        return new DutyTime(stretch.rota().id(), stretch.start(), stretch.endExclusive());
    }

    public static DutyTime of(Shift shift) {
        return new DutyTime(requireNonNull(shift.rota()).id(), shift.start(), shift.endExclusive());
    }
}
