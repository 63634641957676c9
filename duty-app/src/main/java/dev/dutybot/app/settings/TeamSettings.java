package dev.dutybot.app.settings;

import dev.dutybot.core.roster.Zones;
import dev.dutybot.core.team.Hosting;
import dev.dutybot.core.team.Language;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;

/** What a new team starts with, who may create one, and how large it may grow. */
public record TeamSettings(Optional<ZoneId> zone, Language language, Hosting hosting, Optional<PlanSettings> paid) {
    public static final TeamSettings DEFAULT = from(new Values(Map.of()));

    static TeamSettings from(Values values) {
        return new TeamSettings(
                values.parsed("DUTY_DISPLAY_TZ", "a time zone such as Europe/Moscow or UTC+3", Zones::parse),
                values.parsed("DEFAULT_LANGUAGE", "en or ru", Language::parse).orElse(Language.EN),
                new Hosting(
                        values.flag("OPEN_SIGNUP").orElse(false),
                        values.number("SIGNUPS_PER_DAY", 1, 1_000_000).orElse(100),
                        values.number("TEAM_MAX_PEOPLE", 1, 10_000).orElse(500),
                        values.number("TEAM_MAX_GROUPS", 1, 1_000).orElse(10),
                        values.number("TEAM_MAX_IMPORTS_PER_DAY", 1, 1_000_000).orElse(50)),
                PlanSettings.from(values));
    }
}
