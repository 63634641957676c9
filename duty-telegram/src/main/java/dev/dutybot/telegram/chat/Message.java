package dev.dutybot.telegram.chat;

import dev.dutybot.telegram.wording.Html;
import java.util.ArrayList;
import java.util.List;

/** A text of any length, with rows of buttons. */
public record Message(Html text, List<List<Key>> rows) {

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
        return new Message(text, more);
    }
}
