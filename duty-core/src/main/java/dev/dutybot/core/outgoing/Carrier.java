package dev.dutybot.core.outgoing;

import dev.dutybot.core.team.Team;
import java.time.Instant;
import java.util.Optional;

/** The port that words notices and takes them to their address. */
public interface Carrier {
    String write(Destination.Format format, String eventId, Team team, Instant at, Event event);

    /** Waits for the network. Returns the cause of a failure, which never names the address. */
    Optional<String> send(NoticeQueue.Waiting notice, Instant now);
}
