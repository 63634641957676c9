package dev.dutybot.core.team;

import dev.dutybot.core.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;

/** Keeps one team from starving the rest. Only memory limits {@code main} and the command line. */
public final class Quotas {
    private static final Set<String> IMPORTS = Set.of("import", "plan");

    /** Measured: replacing one plan by another just fits in this much heap for each entry. */
    private static final int BYTES_PER_ENTRY = 512;

    private final Hosting limits;
    private final long heapBytes;
    private final AuditLog audit;
    private final List<Growth> rules;

    public Quotas(Hosting limits, long heapBytes, AuditLog audit, List<Growth> rules) {
        this.limits = limits;
        this.heapBytes = heapBytes;
        this.audit = audit;
        this.rules = rules;
    }

    Quota of(Actor actor, Team team, Instant now) {
        return new Quota(team, now, !team.isMain() && !(actor instanceof Actor.Operator));
    }

    /** The checks for one change. Each refuses or returns. */
    public final class Quota {
        private final Team team;
        private final Instant now;
        private final boolean bound;

        private Quota(Team team, Instant now, boolean bound) {
            this.team = team;
            this.now = now;
            this.bound = bound;
        }

        /** A team that is over a limit keeps what it has, and only cannot grow. */
        public void requirePeople(int present, int more) {
            if (more > 0 && !team.isMain()) {
                requireAtMost(limits.people(), present + more, Refusal.TEAM_FULL);
                rules.forEach(rule -> rule.require(team, present + more, now));
            }
        }

        public void requireMembers(int members) {
            requireAtMost(limits.people(), members, Refusal.TEAM_FULL);
        }

        public void requireGroups(int groups) {
            requireAtMost(limits.groups(), groups, Refusal.TOO_MANY_GROUPS);
        }

        public void requireRotas(int present, int more) {
            if (more > 0) {
                requireAtMost(Hosting.ROTAS, present + more, Refusal.TOO_MANY_ROTAS);
            }
        }

        public void requireImport(int entries) {
            requireAtMost(Hosting.ENTRIES, entries, Refusal.IMPORT_TOO_LARGE);
            // Running out of memory would stop every team's bot.
            if (entries > heapBytes / BYTES_PER_ENTRY) {
                throw Refusal.IMPORT_NEEDS_MEMORY.with(heapBytes / BYTES_PER_ENTRY);
            }
            if (bound) {
                int today = audit.count(team.id(), IMPORTS, now.minus(Duration.ofDays(1)));
                requireAtMost(limits.importsPerDay(), today + 1, Refusal.TOO_MANY_IMPORTS);
            }
        }

        public void requireEntries(IntSupplier present, int more) {
            if (bound && more > 0) {
                requireAtMost(Hosting.ENTRIES, present.getAsInt() + more, Refusal.ROSTER_FULL);
            }
        }

        private void requireAtMost(int most, int wanted, Refusal refusal) {
            if (bound && wanted > most) {
                throw refusal.with(most);
            }
        }
    }
}
