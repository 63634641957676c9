package dev.dutybot.core.people;

import dev.dutybot.core.roster.Absence;
import dev.dutybot.core.roster.Cover;
import dev.dutybot.core.roster.Duty;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The port to all that the roster holds under a person's name, the entries that undo could bring back included. */
public interface Holdings {
    /** The duties that the person is planned for or has a cover on. */
    List<Row<Duty>> duties(TeamId team, PersonId person);

    List<Row<Absence>> absences(TeamId team, PersonId person);

    List<Cover> covers(TeamId team, Collection<Long> duties);

    void setReleased(TeamId team, Collection<Long> duties, @Nullable Instant at);

    void endCovers(TeamId team, Collection<Long> covers, Instant at);

    void dropCovers(TeamId team, Collection<Long> covers);

    void moveCovers(TeamId team, long fromDuty, long toDuty);

    /** Hands over every duty, absence, cover and spelling. */
    void transfer(TeamId team, PersonId from, PersonId to);

    /** An entry, and whether it is in the roster now. */
    record Row<T>(T entry, boolean present) {}
}
