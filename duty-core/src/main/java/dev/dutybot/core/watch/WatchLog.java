package dev.dutybot.core.watch;

import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The port to what the watch remembers, which is how each thing is said once. */
public interface WatchLog {

    Optional<Look> lastLook(TeamId team);

    void looked(TeamId team, Look look);

    /** When each mark was made. */
    Map<String, Instant> marks(TeamId team);

    void mark(TeamId team, String key, Instant at);

    void forgetMarksBefore(TeamId team, Instant instant);

    /** The coming shifts that each account was last told of. */
    Map<AccountId, Known> known(TeamId team);

    void setKnown(TeamId team, AccountId account, @Nullable Known known);

    void addNote(TeamId team, Note note);

    /** Those not yet passed on, oldest first, by id. */
    Map<Long, Note> notes(TeamId team);

    void removeNote(TeamId team, long id);

    record Look(Instant at, long revision, boolean suspended) {}

    /** {@code held} says that a change is waiting for the end of quiet hours. */
    record Known(PersonId person, List<Slot> slots, boolean held) {}

    record Slot(RotaId rota, LocalDate date, Instant start, Instant endExclusive) {}

    record Note(RotaId rota, PersonId author, String text) {}
}
