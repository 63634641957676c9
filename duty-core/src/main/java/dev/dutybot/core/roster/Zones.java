package dev.dutybot.core.roster;

import dev.dutybot.core.schedule.Names;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads time zones as people type them. */
public final class Zones {
    private static final Pattern OFFSET = Pattern.compile("(?:utc|gmt)?([+-])(\\d{1,2})(?::?(\\d{2}))?");
    private static final Map<String, String> NAMES = names();

    private Zones() {}

    /** An IANA name in any letter case, {@code UTC}, {@code UTC+3}, {@code +03:00}, {@code MSK} or {@code МСК}. */
    public static Optional<ZoneId> parse(String text) {
        String typed =
                Names.tidy(text).toLowerCase(Locale.ROOT).replace('−', '-').replace('–', '-');
        Matcher offset = OFFSET.matcher(typed.replace(" ", ""));
        if (offset.matches()) {
            int sign = offset.group(1).equals("-") ? -1 : 1;
            int hours = Integer.parseInt(offset.group(2));
            int minutes = offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3));
            return hours > 14 || minutes > 59
                    ? Optional.empty()
                    : Optional.of(ZoneId.ofOffset("UTC", ZoneOffset.ofHoursMinutes(sign * hours, sign * minutes)));
        }
        return Optional.ofNullable(NAMES.get(typed.replace(' ', '_'))).map(ZoneId::of);
    }

    private static Map<String, String> names() {
        Map<String, String> names = new HashMap<>();
        ZoneId.getAvailableZoneIds().forEach(id -> names.put(id.toLowerCase(Locale.ROOT), id));
        names.putAll(Map.of("msk", "Europe/Moscow", "мск", "Europe/Moscow", "z", "UTC", "gmt", "UTC"));
        return Map.copyOf(names);
    }
}
