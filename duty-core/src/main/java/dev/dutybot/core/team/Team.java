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
        TeamOptions options,
        Tenancy tenancy) {
    /** The slug of the team that exists from the first start. */
    public static final String MAIN = "main";

    public Team(TeamId id, String slug, String name, @Nullable ZoneId chosenZone, Language language, long revision) {
        this(id, slug, name, chosenZone, language, revision, TeamOptions.DEFAULT, new Tenancy(false, false, false));
    }

    /**
     * How a team stands in an installation that has several.
     *
     * @param signedUp made by somebody who is no owner, so its admins are trusted with nothing beyond it
     * @param firstRun its admin is still being led through the set-up
     */
    public record Tenancy(boolean signedUp, boolean firstRun, boolean suspended) {}

    /** The operator's own team, which no limit or plan binds. */
    public boolean isMain() {
        return slug.equals(MAIN);
    }

    public ZoneId zone() {
        return chosenZone == null ? ZoneId.of("UTC") : chosenZone;
    }

    public LocalDate dayOf(Instant instant) {
        return LocalDate.ofInstant(instant, zone());
    }
}
