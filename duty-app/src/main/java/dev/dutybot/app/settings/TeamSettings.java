package dev.dutybot.app.settings;

import dev.dutybot.core.roster.Zones;
import dev.dutybot.core.team.Language;
import java.time.ZoneId;
import java.util.Optional;

/** What a new team starts with. */
public record TeamSettings(Optional<ZoneId> zone, Language language) {
    static TeamSettings from(Values values) {
        return new TeamSettings(
                values.parsed("DUTY_DISPLAY_TZ", "a time zone such as Europe/Moscow or UTC+3", Zones::parse),
                values.parsed("DEFAULT_LANGUAGE", "en or ru", Language::parse).orElse(Language.EN));
    }
}
