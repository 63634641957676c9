package dev.dutybot.core.messaging;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The port to what buttons stand for. A button itself carries only a random key. */
public interface Buttons {

    void save(long chat, Map<String, Action> byKey, Instant expires);

    /** Empty for a key that is unknown, has expired or was made for another chat. */
    Optional<Action> find(long chat, String key, Instant now);

    /** Follows a chat to its new id. */
    void readdress(long from, long to);

    record Action(String name, List<String> arguments) {}
}
