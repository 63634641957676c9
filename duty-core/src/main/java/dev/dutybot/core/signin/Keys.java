package dev.dutybot.core.signin;

import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The port to stored API keys. */
public interface Keys {
    record Key(long id, String name, Role role, Instant createdAt) {}

    Key add(TeamId team, String hash, String name, Role role, Instant now);

    /** Oldest first. */
    List<Key> of(TeamId team);

    Optional<Key> delete(TeamId team, long id);
}
