package dev.dutybot.core.roster;

import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The port to the stored names of a team. */
public interface People {

    /** Every spelling that stands for someone, as a {@link Names#key}; former and merged names too. */
    Map<String, PersonId> spellings(TeamId team);

    List<Person> add(TeamId team, List<String> names);

    /** Keeps the former spellings. */
    void rename(TeamId team, PersonId person, String name);

    /** Also withdraws the invite for the name. */
    void setAccount(TeamId team, PersonId person, @Nullable AccountId account);

    void setRemoved(TeamId team, Collection<PersonId> people, boolean removed);

    /** Deletes those of the people who have no account and appear nowhere in the roster. */
    void dropUnused(TeamId team, Set<PersonId> people);
}
