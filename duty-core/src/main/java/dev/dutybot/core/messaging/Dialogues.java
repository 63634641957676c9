package dev.dutybot.core.messaging;

import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The port to unfinished conversations: at most one for an account in a chat. */
public interface Dialogues {

    Optional<Dialogue> find(long chat, AccountId account, Instant now);

    /** Replaces the one before, and drops its file. */
    void save(long chat, AccountId account, Dialogue dialogue, Instant expires);

    /** Moves on and keeps the file. */
    void advance(long chat, AccountId account, Dialogue dialogue, Instant expires);

    void attach(long chat, AccountId account, byte[] file);

    Optional<byte[]> file(long chat, AccountId account);

    void end(long chat, AccountId account);

    /** The step that waits for an answer, the team that it acts in, and what it has been told so far. */
    record Dialogue(@Nullable TeamId team, String step, List<String> data) {}
}
