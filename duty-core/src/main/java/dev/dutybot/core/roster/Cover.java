package dev.dutybot.core.roster;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Someone standing in for a planned duty, or part of it. A missing bound follows the shift's own, so a cover of a
 * whole shift stays whole when the handover moves.
 */
public record Cover(
        long id,
        long duty,
        PersonId person,
        @Nullable Instant start,
        @Nullable Instant endExclusive) {}
