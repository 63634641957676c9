package dev.dutybot.core.operating;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.AuditLog;
import dev.dutybot.core.team.Hosting;
import java.util.List;

/** The operator's view of all teams, for owners alone. */
public record Overview(Access access, Census census, AuditLog audit, Hosting hosting) {
    private static final int MOST_FAILURES = 50;

    /** The total counts every page of the search. */
    public record Found(List<Census.Entry> teams, int total) {}

    public record Details(Census.Entry entry, List<Census.Failure> failures) {}

    /** Whoever runs Duty for one team has no use for it. */
    public boolean isOfferedTo(Account account) {
        return access.owners().include(account) && (hosting.openSignup() || census.count(Census.Search.ALL) > 1);
    }

    public Found teams(Actor actor, Census.Search search, long before, int limit) {
        access.requireOwner(actor);
        return new Found(census.before(search, before, limit), census.count(search));
    }

    public Details team(Actor actor, String slug) {
        access.requireOwner(actor);
        Census.Entry entry = census.find(slug).orElseThrow(Refusal.UNKNOWN_TEAM::with);
        return new Details(entry, census.failures(entry.team().id(), MOST_FAILURES));
    }

    public List<AuditLog.Placed> audit(Actor actor, long before, int limit) {
        access.requireOwner(actor);
        return audit.everywhereBefore(before, limit);
    }
}
