package dev.dutybot.core.roster;

import dev.dutybot.core.schedule.Hours;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the plan: a person has a rota on a day.
 *
 * @param hours its own hours, or null when it follows the rota's handover
 * @param releasedAt when the person left the team; from then on only covers fill the shift
 */
public record Duty(
        long id,
        RotaId rota,
        PersonId person,
        LocalDate day,
        @Nullable Hours hours,
        @Nullable Instant releasedAt) {}
