package dev.dutybot.core.team;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The port to the record of who changed what. */
public interface AuditLog {

    void add(@Nullable TeamId team, Line line);

    record Line(
            Instant at,
            String actor,
            String actorName,
            String action,
            Map<String, String> before,
            Map<String, String> after) {}
}
