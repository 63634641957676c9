package dev.dutybot.telegram.settings;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.Zones;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.wording.Words;
import java.time.ZoneId;
import java.util.List;
import java.util.function.BiFunction;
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

    private static final List<String> REGIONS = List.of("Europe", "Asia", "America", "Africa", "Australia", "Pacific");

    private ZoneKeys() {}

    public static List<Key> of(Words words, @Nullable ZoneId chosen, String action) {
        return ZONES.stream()
                .map(id -> Pages.choice(ZoneId.of(id).equals(chosen), city(words, id), action, id))
                .toList();
    }

    /** The buttons as the caller makes them, from a city's name and its zone's id. */
    public static List<Key> of(Words words, BiFunction<String, String, Key> key) {
        return ZONES.stream().map(id -> key.apply(city(words, id), id)).toList();
    }

    /** Also takes what a button says, and the city of any other zone. */
    public static ZoneId parse(Words words, String typed) {
        String key = Names.key(typed);
        return Zones.parse(typed)
                .or(() -> ZONES.stream()
                        .filter(id -> Names.key(city(words, id)).equals(key))
                        .findFirst()
                        .map(ZoneId::of))
                .or(() -> REGIONS.stream()
                        .flatMap(region -> Zones.parse(region + "/" + Names.tidy(typed)).stream())
                        .findFirst())
                .orElseThrow(() -> Refusal.UNKNOWN_ZONE.with(typed));
    }

    private static String city(Words words, String id) {
        return words.label("settings.city." + id.substring(id.indexOf('/') + 1));
    }
}
