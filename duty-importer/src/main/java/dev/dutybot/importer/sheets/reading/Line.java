package dev.dutybot.importer.sheets.reading;

import dev.dutybot.importer.reading.Activity;
import org.jspecify.annotations.Nullable;

/**
 * How one row or column of a table is read.
 *
 * @param heading what it is called, by which an answer finds it again in next month's file; may be empty
 * @param activity for a line of names, what its people do; for an unclear one, what to suggest
 * @param weekdays for a line of a table of weeks, the days that it is for, with Monday as the lowest bit; 0 for all
 */
public record Line(
        Role role, Reason reason, String heading, @Nullable Activity activity, int weekdays) {
    public static Line of(Role role) {
        return of(role, "");
    }

    public static Line of(Role role, String heading) {
        return new Line(role, Reason.EVIDENT, heading, null, 0);
    }

    public static Line ignored(Reason reason, String heading) {
        return new Line(Role.IGNORE, reason, heading, null, 0);
    }

    public static Line people(String heading, Activity activity) {
        return new Line(Role.PEOPLE, Reason.EVIDENT, heading, activity, 0);
    }

    public Line because(Reason why) {
        return new Line(role, why, heading, activity, weekdays);
    }

    public Line as(Role other) {
        return new Line(other, reason, heading, activity, weekdays);
    }

    public Line on(int days) {
        return new Line(role, reason, heading, activity, days);
    }
}
