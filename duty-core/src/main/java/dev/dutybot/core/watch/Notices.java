package dev.dutybot.core.watch;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Team;
import java.util.List;

/** The port to telling people things. What is told goes out if the calling transaction commits. */
public interface Notices {

    void tell(Team team, Account account, Notice notice);

    /** To the team's groups. */
    void digest(Team team, Days days, List<Shift> shifts);
}
