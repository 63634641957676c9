package dev.dutybot.core.team;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * The unit of privacy.
 *
 * @param chosenZone null until a setting or a handover names a zone
 * @param revision rises with every change to the team
 */
public record Team(
        TeamId id,
        String slug,
        String name,
        @Nullable ZoneId chosenZone,
        Language language,
        long revision,
        TeamOptions options) {
    /** The slug of the team that exists from the first start. */
    public static final String MAIN = "main";

    public Team(TeamId id, String slug, String name, @Nullable ZoneId chosenZone, Language language, long revision) {
        this(id, slug, name, chosenZone, language, revision, TeamOptions.DEFAULT);
    }

    public ZoneId zone() {
        return chosenZone == null ? ZoneId.of("UTC") : chosenZone;
    }

    public LocalDate dayOf(Instant instant) {
        return LocalDate.ofInstant(instant, zone());
    }
}
