package dev.dutybot.core.cover;

import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The port to stored covers. */
public interface Covers {

    /** The day of a duty that is in the team's roster now. */
    Optional<LocalDate> dayOf(TeamId team, long duty);

    /** Returns its id. A null bound follows the shift's own. */
    long add(TeamId team, long duty, PersonId person, @Nullable Instant start, @Nullable Instant endExclusive);

    void remove(TeamId team, Collection<Long> covers);

    void end(TeamId team, long cover, Instant at);
}
