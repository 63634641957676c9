package dev.dutybot.core.importing;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Handovers;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.RotaId;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One edit of the plan, with all that undoing it needs besides its entries. */
public record PlanChange(Origin origin, Scope scope, Created created, Map<RotaId, Retiming> handovers) {

    public enum Origin {
        IMPORT,
        /** The planner, at an admin's word or by itself. */
        PLAN,
        /** An admin set a handover. It cannot be undone, and outlasts the undoing of earlier changes. */
        HANDOVER,
        /** A person was removed or merged. It cannot be undone, but stands in the way of undoing what it touched. */
        PEOPLE,
        /** An import or a plan whose replaced entries are no longer kept. */
        FORGOTTEN;

        public boolean canBeUndone() {
            return this == IMPORT || this == PLAN;
        }
    }

    /**
     * What the edit spoke for, whether it changed an entry there or confirmed it.
     *
     * @param everyone whether it spoke for all duties in the rotas, and not only for those of the people
     */
    public record Scope(Days days, Set<RotaId> rotas, Set<PersonId> people, boolean everyone) {
        /** The rota is null for an absence. */
        public boolean includes(@Nullable RotaId rota, PersonId person, LocalDate day) {
            return days.contains(day)
                    && (rota == null
                            ? people.contains(person)
                            : rotas.contains(rota) && (everyone || people.contains(person)));
        }
    }

    /** What did not exist before; the zone is the team's first, and those who returned had been removed. */
    public record Created(
            Set<RotaId> rotas,
            Set<PersonId> people,
            @Nullable ZoneId zone,
            Set<PersonId> returned) {
        public Created(Set<RotaId> rotas, Set<PersonId> people, @Nullable ZoneId zone) {
            this(rotas, people, zone, Set.of());
        }
    }

    public record Retiming(Handovers before, Handovers after) {}
}
