package dev.dutybot.core.cover;

import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The port to stored requests for cover. Lists are oldest first. */
public interface Swaps {
    /** Returns its id. */
    long open(TeamId team, PersonId asker, @Nullable PersonId colleague);

    void save(TeamId team, Swap swap);

    Optional<Swap> find(TeamId team, long id);

    /** Those that are pending, and the accepted ones with time on or after the day. */
    List<Swap> current(TeamId team, LocalDate from);

    /** Those that are pending, and those whose state nobody has been told of. */
    Map<Swap, Told> watched(TeamId team);

    void setTold(TeamId team, long id, Told told);

    /** The state that people last heard of, and the accounts to which the request was offered. */
    record Told(Swap.State state, Set<AccountId> offered) {}
}
