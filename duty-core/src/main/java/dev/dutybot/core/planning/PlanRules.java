package dev.dutybot.core.planning;

import dev.dutybot.core.Refusal;
import java.time.DayOfWeek;

/**
 * How a plan shares out its days.
 *
 * @param weekStart the day on which a weekly turn begins
 * @param restDays the least time between one person's turns, kept where fairness allows
 * @param historyDays how many days before the plan count towards each person's load
 */
public record PlanRules(Turns turns, DayOfWeek weekStart, Cadence cadence, int restDays, int historyDays) {
    public static final int USUAL_REST_DAYS = 1;
    public static final int USUAL_HISTORY_DAYS = 56;
    public static final int MAX_REST_DAYS = 30;
    public static final int MAX_HISTORY_DAYS = 366;

    public enum Turns {
        DAILY,
        WEEKLY
    }

    /** Which days get somebody. */
    public enum Cadence {
        /** Those that each rota's settings name. */
        ROTA,
        ALL,
        /** All but weekends and holidays. */
        WORKING
    }

    public PlanRules {
        if (restDays < 0 || restDays > MAX_REST_DAYS || historyDays < 0 || historyDays > MAX_HISTORY_DAYS) {
            throw Refusal.BAD_PLAN_RULES.with(MAX_REST_DAYS, MAX_HISTORY_DAYS);
        }
    }

    public static PlanRules usual(DayOfWeek weekStart) {
        return new PlanRules(Turns.DAILY, weekStart, Cadence.ROTA, USUAL_REST_DAYS, USUAL_HISTORY_DAYS);
    }
}
