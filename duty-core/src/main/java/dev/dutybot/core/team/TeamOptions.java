package dev.dutybot.core.team;

import java.time.DayOfWeek;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Which notices a team gets.
 *
 * @param confirmWithin how long after a handover admins are told that nobody confirmed it; null for never
 * @param digestDay when the groups get the week's roster, at 09:00 in the team's zone; null for never
 * @param gapWarnings whether admins hear of uncovered days and of a roster that is running out
 * @param swapApproval whether a cover or swap that colleagues agreed on waits for an admin
 */
public record TeamOptions(
        @Nullable Duration confirmWithin, @Nullable DayOfWeek digestDay, boolean gapWarnings, boolean swapApproval) {
    public static final TeamOptions DEFAULT = new TeamOptions(null, null, true, false);

    public TeamOptions {
        if (confirmWithin != null) {
            Delays.requireUsual(confirmWithin);
        }
    }

    public TeamOptions withConfirmWithin(@Nullable Duration chosen) {
        return new TeamOptions(chosen, digestDay, gapWarnings, swapApproval);
    }

    public TeamOptions withDigestDay(@Nullable DayOfWeek chosen) {
        return new TeamOptions(confirmWithin, chosen, gapWarnings, swapApproval);
    }

    public TeamOptions withGapWarnings(boolean chosen) {
        return new TeamOptions(confirmWithin, digestDay, chosen, swapApproval);
    }

    public TeamOptions withSwapApproval(boolean chosen) {
        return new TeamOptions(confirmWithin, digestDay, gapWarnings, chosen);
    }
}
