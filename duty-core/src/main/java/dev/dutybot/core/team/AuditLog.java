package dev.dutybot.core.team;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The port to the record of who changed what. */
public interface AuditLog {

    void add(@Nullable TeamId team, Line line);

    /** The newest lines with a lower id, the newest first. */
    List<Numbered> before(TeamId team, long id, int limit);

    /** As {@link #before}, across all teams and with the lines that belong to none. */
    List<Placed> everywhereBefore(long id, int limit);

    int count(TeamId team, Set<String> actions, Instant since);

    record Numbered(long id, Line line) {}

    record Placed(
            Numbered numbered,
            @Nullable String teamSlug,
            @Nullable String teamName) {}

    record Line(
            Instant at,
            String actor,
            String actorName,
            String action,
            Map<String, String> before,
            Map<String, String> after) {}
}
