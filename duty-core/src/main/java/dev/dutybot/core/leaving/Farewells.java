package dev.dutybot.core.leaving;

import dev.dutybot.core.groups.Group;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Team;
import java.util.List;

/** The port to telling a deleted team's chats. The team's rows are gone by then, so nothing may refer to it. */
public interface Farewells {
    /** The groups' pins stop naming anybody, and each member is told once. */
    void teamDeleted(Team team, List<Group> groups, List<Account> members);
}
