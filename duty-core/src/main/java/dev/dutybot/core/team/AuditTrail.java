package dev.dutybot.core.team;

import java.util.List;

/** Reading the audit log, for a team's admins. */
public final class AuditTrail {
    private final Access access;
    private final AuditLog log;

    public AuditTrail(Access access, AuditLog log) {
        this.access = access;
        this.log = log;
    }

    public List<AuditLog.Numbered> before(Actor actor, TeamId team, long id, int limit) {
        access.require(actor, team, Role.ADMIN);
        return log.before(team, id, limit);
    }
}
