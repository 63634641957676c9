package dev.dutybot.core.messaging;

import java.time.Instant;

/** The port to the record of what did not reach a chat. It keeps a chat's last error, for a week. */
public interface DeliveryErrors {
    /** Notes it for the group's team, or for each team of the member, and locks those teams. A stranger's chat is of no concern. */
    void note(long chat, String cause, Instant at);
}
