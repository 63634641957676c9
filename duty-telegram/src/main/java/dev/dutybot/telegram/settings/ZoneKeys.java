package dev.dutybot.telegram.settings;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.Zones;
import dev.dutybot.telegram.chat.Key;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asking for a time zone: buttons for the usual ones, and any other typed. */
public final class ZoneKeys {
    private static final List<String> ZONES = List.of(
            "UTC",
            "Europe/London",
            "Europe/Berlin",
            "Europe/Kyiv",
            "Europe/Moscow",
            "Asia/Yekaterinburg",
            "Asia/Almaty",
            "Asia/Novosibirsk",
            "Asia/Kolkata",
            "Asia/Singapore",
            "America/New_York",
            "America/Los_Angeles");

    private ZoneKeys() {}

    public static List<Key> of(@Nullable ZoneId chosen, String action) {
        return ZONES.stream()
                .map(id -> Pages.choice(
                        ZoneId.of(id).equals(chosen),
                        id.substring(id.indexOf('/') + 1).replace('_', ' '),
                        action,
                        id))
                .toList();
    }

    public static ZoneId parse(String typed) {
        return Zones.parse(typed).orElseThrow(() -> Refusal.UNKNOWN_ZONE.with(typed));
    }
}
