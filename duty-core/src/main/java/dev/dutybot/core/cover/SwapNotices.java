package dev.dutybot.core.cover;

import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Team;

/** The port to showing somebody a request. It goes out if the calling transaction commits. */
public interface SwapNotices {
    void tell(Team team, Account account, SwapCard card);
}
