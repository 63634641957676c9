package dev.dutybot.core.planning;

import dev.dutybot.core.importing.ChangeId;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.team.TeamId;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;

/** The port to what extending a roster needs to remember. */
public interface Recipes {
    /** How an admin planned some rotas. With no people, it was for everyone. */
    record Recipe(PlanRules rules, Set<PersonId> people) {}

    void remember(TeamId team, ChangeId change, Recipe recipe);

    /** That of the rota's newest plan which is not undone. */
    Optional<Recipe> latest(TeamId team, RotaId rota);

    /** How far ahead the roster is kept planned; 0 when it is not. */
    int weeksAhead(TeamId team);

    void setWeeksAhead(TeamId team, int weeks);

    /** The last day of the rota's changes that were undone since the weeks were set. */
    Optional<LocalDate> undoneUntil(TeamId team, RotaId rota);
}
