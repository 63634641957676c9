package dev.dutybot.core.team;

import java.time.Duration;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one account likes to be spoken to, in all of its teams.
 *
 * @param language null follows their Telegram app
 * @param zone null follows the team
 * @param reminders how long before a stretch, the longest first
 * @param changeNotices whether they are told when their coming shifts change
 */
public record Preferences(
        @Nullable Language language,
        @Nullable ZoneId zone,
        List<Duration> reminders,
        @Nullable QuietHours quietHours,
        boolean changeNotices) {
    public static final Duration LONGEST_REMINDER = Duration.ofDays(7);
    public static final Preferences DEFAULT =
            new Preferences(null, null, List.of(Duration.ofDays(1), Duration.ofHours(1)), null, true);

    public Preferences {
        reminders =
                reminders.stream().distinct().sorted(Comparator.reverseOrder()).toList();
        reminders.forEach(Delays::requireUsual);
    }

    public Preferences withLanguage(@Nullable Language chosen) {
        return new Preferences(chosen, zone, reminders, quietHours, changeNotices);
    }

    public Preferences withZone(@Nullable ZoneId chosen) {
        return new Preferences(language, chosen, reminders, quietHours, changeNotices);
    }

    public Preferences withReminders(List<Duration> chosen) {
        return new Preferences(language, zone, chosen, quietHours, changeNotices);
    }

    public Preferences withQuietHours(@Nullable QuietHours chosen) {
        return new Preferences(language, zone, reminders, chosen, changeNotices);
    }

    public Preferences withChangeNotices(boolean chosen) {
        return new Preferences(language, zone, reminders, quietHours, chosen);
    }
}
