package dev.dutybot.importer.reading;

import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that a cell says of a person's day. */
public record Activity(Meaning meaning, @Nullable Hours hours) {
    public static final Activity DUTY = of(Meaning.DUTY);

    /** What a cell says that says nothing of a rota or hours. */
    public static final List<Activity> PLAIN = List.of(DUTY);

    /** A duty for each of the hours, or one with none. */
    public static List<Activity> duties(List<Hours> hours) {
        return hours.isEmpty() ? PLAIN : hours.stream().map(DUTY::during).toList();
    }

    /** Each duty as {@link #within(Activity)}, for all that its row or column stands for. */
    public static List<Activity> within(List<Activity> own, List<Activity> around) {
        if (own.equals(PLAIN) || around.equals(PLAIN)) {
            return own.equals(PLAIN) ? around : own;
        }
        return own.stream()
                .flatMap(it -> around.stream().map(it::within))
                .distinct()
                .limit(Limits.DUTIES_A_DAY + 1L)
                .toList();
    }

    public static Activity of(Meaning meaning) {
        return new Activity(meaning, null);
    }

    public static Activity inRota(String rota) {
        String name = Names.tidy(rota.substring(0, Math.min(rota.length(), Names.MAX_LENGTH)));
        return name.isEmpty() ? DUTY : of(new Meaning(Kind.DUTY, name));
    }

    public boolean isDuty() {
        return meaning.kind() == Kind.DUTY;
    }

    /** Only a duty has hours. */
    public Activity during(@Nullable Hours other) {
        return isDuty() && other != null ? new Activity(meaning, other) : this;
    }

    /** A duty takes the rota and the hours of its row or column, unless it has its own. */
    public Activity within(Activity around) {
        return !isDuty()
                ? this
                : !around.isDuty()
                        ? around
                        : new Activity(
                                meaning.rota() == null ? around.meaning : meaning,
                                hours == null ? around.hours : hours);
    }

    public static String text(Hours hours) {
        return hours.start() + "-" + hours.end()
                + (hours.zone() == null ? "" : " " + hours.zone().getId());
    }

    /** As the option {@code code} takes it. */
    @Override
    public String toString() {
        return meaning + (hours == null ? "" : " " + text(hours));
    }
}
