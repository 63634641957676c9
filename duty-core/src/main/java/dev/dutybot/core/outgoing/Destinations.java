package dev.dutybot.core.outgoing;

import dev.dutybot.core.team.TeamId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The port to a team's destinations, and to what they were last told. */
public interface Destinations {
    Destination add(TeamId team, Addresses.Address address, Destination.Format format, @Nullable String secret);

    /** Oldest first. */
    List<Destination> of(TeamId team);

    /** Its waiting notices go with it. */
    void remove(TeamId team, long id);

    Optional<Announced> announced(TeamId team);

    void setAnnounced(TeamId team, Announced announced);
}
