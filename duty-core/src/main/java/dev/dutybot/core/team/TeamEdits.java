package dev.dutybot.core.team;

import dev.dutybot.core.Transactions;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** The frame of every change to a team: one transaction, one at a time, rights checked, and a record left. */
public final class TeamEdits {
    private final Transactions transactions;
    private final Teams teams;
    private final Accounts accounts;
    private final Access access;
    private final AuditLog audit;
    private final Quotas quotas;
    private final Clock clock;

    public TeamEdits(
            Transactions transactions,
            Teams teams,
            Accounts accounts,
            Access access,
            AuditLog audit,
            Quotas quotas,
            Clock clock) {
        this.quotas = quotas;
        this.transactions = transactions;
        this.teams = teams;
        this.accounts = accounts;
        this.access = access;
        this.audit = audit;
        this.clock = clock;
    }

    public <T> T call(Actor actor, TeamId team, Role needed, Function<Edit, T> work) {
        return callEvenIfSuspended(actor, team, needed, edit -> {
            access.requireNotShutOut(actor, edit.team());
            return work.apply(edit);
        });
    }

    /** See {@link Access#requireEvenIfSuspended}. */
    public <T> T callEvenIfSuspended(Actor actor, TeamId team, Role needed, Function<Edit, T> work) {
        return transactions.call(() -> {
            // The lock comes first: a role that was taken away while this waited must not count.
            teams.lock(team);
            return work.apply(new Edit(actor, access.requireEvenIfSuspended(actor, team, needed), clock.instant()));
        });
    }

    public void run(Actor actor, TeamId team, Role needed, Consumer<Edit> work) {
        call(actor, team, needed, edit -> {
            work.accept(edit);
            return true;
        });
    }

    /** A change in progress. */
    public final class Edit {
        private final Actor actor;
        private final Team team;
        private final Instant now;

        private Edit(Actor actor, Team team, Instant now) {
            this.actor = actor;
            this.team = team;
            this.now = now;
        }

        public Team team() {
            return team;
        }

        public Instant now() {
            return now;
        }

        /** What the team may still take on. */
        public Quotas.Quota quota() {
            return quotas.of(actor, team, now);
        }

        /** Writes the audit line and raises the team's revision. An edit that changed nothing does not call this. */
        public void record(String action, Map<String, String> before, Map<String, String> after) {
            audit.add(team.id(), line(action, before, after));
            teams.raiseRevision(team.id());
        }

        /** The line that {@link #record} would write. */
        public AuditLog.Line line(String action, Map<String, String> before, Map<String, String> after) {
            String name = actor instanceof Actor.User user
                    ? accounts.find(user.id()).map(Account::name).orElse("")
                    : actor instanceof Actor.Key key ? key.name() : "";
            return new AuditLog.Line(now, actor.reference(), name, action, before, after);
        }
    }
}
