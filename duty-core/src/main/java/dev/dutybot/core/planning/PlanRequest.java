package dev.dutybot.core.planning;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.team.TypedName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to plan. A name that the team does not have is a new person or rota.
 *
 * @param people empty for everyone on the roster
 * @param rotas empty for all of the team's
 * @param handover null to keep each rota's
 * @param replace whether days that have somebody are planned anew, unless they have begun or have a cover
 */
public record PlanRequest(
        Days days,
        List<String> people,
        List<String> rotas,
        PlanRules rules,
        @Nullable TypedHandover handover,
        boolean replace) {
    public static final int MAX_DAYS = 732;
    public static final int MAX_SHIFTS = 1500;
    public static final int MAX_PEOPLE = 200;

    public PlanRequest {
        if (days.first().plusDays(MAX_DAYS - 1L).isBefore(days.last())) {
            throw Refusal.RANGE_TOO_LONG.with(MAX_DAYS);
        }
        people = people.stream().map(TypedName::accept).toList();
        rotas = rotas.stream().map(TypedName::accept).toList();
    }
}
