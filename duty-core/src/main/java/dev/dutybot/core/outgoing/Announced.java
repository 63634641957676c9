package dev.dutybot.core.outgoing;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Shifts;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The running and coming shifts as of an instant. It keeps the names, since an undo may delete their owners. */
public record Announced(Instant at, List<Slot> slots) {
    public record Slot(
            RotaId rotaId,
            String rota,
            PersonId personId,
            String person,
            LocalDate date,
            Instant start,
            Instant endExclusive) {

        boolean contains(Instant instant) {
            return !instant.isBefore(start) && instant.isBefore(endExclusive);
        }

        /** Equal for two slots that come to the same from then on, whatever the names. */
        List<Object> from(Instant instant) {
            return List.of(rotaId, personId, date, start.isBefore(instant) ? instant : start, endExclusive);
        }
    }

    static Announced read(Rosters rosters, TeamId team, Instant now) {

        List<Slot> slots = new ArrayList<>();
        for (Shift shift : Shifts.of(rosters.load(team, Days.onwards(now)))) {
            Rota rota = shift.rota();
            if (rota != null && shift.endExclusive().isAfter(now)) {
                slots.add(new Slot(
                        rota.id(),
                        rota.name(),
                        shift.person().id(),
                        shift.person().name(),
                        shift.date(),
                        shift.start(),
                        shift.endExclusive()));
            }
        }
        return new Announced(now, slots);
    }

    List<Slot> onDuty(RotaId rota) {
        return slots.stream()
                .filter(it -> it.rotaId().equals(rota) && it.contains(at))
                .toList();
    }

    /** What is not over by then, and is not in the other. */
    List<Slot> without(Announced other, Instant now) {
        Set<List<Object>> others = other.slots.stream().map(it -> it.from(now)).collect(Collectors.toSet());
        return slots.stream()
                .filter(it -> it.endExclusive().isAfter(now) && !others.contains(it.from(now)))
                .toList();
    }
}
