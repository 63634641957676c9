package dev.dutybot.telegram.chat;

import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A text of any length, with rows of buttons.
 *
 * @param team the one that its buttons act in
 */
public record Message(
        Html text, List<List<Key>> rows, @Nullable TeamId team) {
    public Message(Html text, List<List<Key>> rows) {
        this(text, rows, null);
    }

    public static Message of(Html text) {
        return new Message(text, List.of());
    }

    public Message row(Key... keys) {
        return grid(keys.length, List.of(keys));
    }

    /** Adds the buttons, so many to a row. */
    public Message grid(int width, List<? extends Key> keys) {
        List<List<Key>> more = new ArrayList<>(rows);
        for (int i = 0; i < keys.size(); i += width) {
            more.add(List.copyOf(keys.subList(i, Math.min(keys.size(), i + width))));
        }
        return new Message(text, more, team);
    }

    public Message about(TeamId other) {
        return new Message(text, rows, other);
    }

    /** For a reader who has several teams, and must never take one's roster for another's. */
    Message headed(Team named, Words words) {
        return new Message(Html.lines(words.say("common.team", named.name()), text), rows, named.id());
    }
}
