package dev.dutybot.core.messaging;

import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The port to what buttons stand for. A button itself carries only a random key. */
public interface Buttons {

    void save(long chat, @Nullable TeamId team, Map<String, Action> byKey, Instant expires);

    /** Empty for a key that is unknown, has expired or was made for another chat. */
    Optional<Saved> find(long chat, String key, Instant now);

    /** Follows a chat to its new id. */
    void readdress(long from, long to);

    /** A press acts in the team that its message was about, whichever the presser has switched to since. */
    record Saved(@Nullable TeamId team, Action action) {}

    record Action(String name, List<String> arguments) {}
}
