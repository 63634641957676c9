package dev.dutybot.core.holidays;

import dev.dutybot.core.outgoing.Addresses;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The port to the holiday calendars that teams have set for themselves. */
public interface OwnCalendars {
    /** Drops the days of any earlier one. The new one is due for a refresh at once. */
    void set(TeamId team, Addresses.Address address);

    void remove(TeamId team);

    Optional<Own> of(TeamId team);

    Optional<Own> find(long id);

    /** A null error stands for success. */
    void checked(long id, Instant at, @Nullable String error);

    /** The hash names its days among the {@link HolidayCopies}. */
    record Own(
            long id,
            TeamId team,
            Addresses.Address address,
            String hash,
            @Nullable Instant checkedAt,
            @Nullable String error) {}
}
