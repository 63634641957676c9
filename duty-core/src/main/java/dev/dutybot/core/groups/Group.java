package dev.dutybot.core.groups;

import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import org.jspecify.annotations.Nullable;

/**
 * A group chat that may see a team's roster.
 *
 * @param topic the forum topic that holds the pin; null for General, and outside forums
 * @param connectedBy the admin who is told when something needs mending; null once their account is erased
 * @param warned whether they have been told that the bot may not pin
 */
public record Group(
        long chat,
        TeamId team,
        @Nullable Integer topic,
        String title,
        @Nullable AccountId connectedBy,
        boolean warned,
        Pin pin) {

    public Group with(Pin other) {
        return new Group(chat, team, topic, title, connectedBy, warned, other);
    }

    public Group withWarned(boolean told) {
        return new Group(chat, team, topic, title, connectedBy, told, pin);
    }

    public Group inGeneral() {
        return new Group(chat, team, null, title, connectedBy, warned, pin);
    }
}
