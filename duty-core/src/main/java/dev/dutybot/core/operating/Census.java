package dev.dutybot.core.operating;

import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The port to figures about all teams. Each method is one query, however many teams there are. */
public interface Census {
    /** The newest teams with a lower id, the newest first. */
    List<Entry> before(Search search, long id, int limit);

    int count(Search search);

    Optional<Entry> find(String slug);

    /** The newest first. */
    List<Failure> failures(TeamId team, int limit);

    /** The text is a part of a name or a slug, in any letter case. */
    record Search(String text, Only only) {
        public static final Search ALL = new Search("", Only.ALL);
    }

    enum Only {
        ALL,
        FAILING,
        SUSPENDED
    }

    /**
     * A team and its figures.
     *
     * @param lastActivity its last change, but for suspensions and what Duty does by itself
     * @param failures how many chats and addresses have one
     */
    record Entry(
            Team team,
            int people,
            int members,
            int groups,
            @Nullable Instant lastActivity,
            int failures) {}

    /** The last thing that did not reach a group, a member or an outgoing address. */
    record Failure(Target target, String name, Instant at, String cause) {}

    enum Target {
        GROUP,
        MEMBER,
        ADDRESS
    }
}
