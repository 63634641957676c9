package dev.dutybot.core.groups;

import dev.dutybot.core.team.TeamId;
import java.util.List;
import java.util.Optional;

/** The port to stored groups. */
public interface Groups {

    Optional<Group> find(long chat);

    /** Holds its row until the transaction ends. */
    Optional<Group> lock(long chat);

    /** Holds their rows until the transaction ends. */
    List<Group> lockAll(TeamId team);

    List<Group> of(TeamId team);

    List<Group> all();

    void save(Group group);

    void remove(long chat);
}
