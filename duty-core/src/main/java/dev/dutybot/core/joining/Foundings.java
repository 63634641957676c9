package dev.dutybot.core.joining;

import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The port to the beginnings of teams. */
public interface Foundings {
    /** Empty when the slug is taken. */
    Optional<TeamId> add(String slug, Founding.Details details, Team.Tenancy tenancy);

    void noteSignup(TeamId team, AccountId account, Instant at);

    /** By that account, or by anyone when null. Deleted teams count too. */
    int signupsSince(Instant since, @Nullable AccountId account);

    /** How many of the teams that the account signed up for still exist. */
    int teamsSignedUpBy(AccountId account);

    void endFirstRun(TeamId team);

    String joinCode(TeamId team);

    void renewJoinCode(TeamId team);

    Optional<TeamId> byJoinCode(String code);
}
