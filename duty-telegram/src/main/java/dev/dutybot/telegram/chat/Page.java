package dev.dutybot.telegram.chat;

import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** One page of a long list. A number past the end, as when the list has shrunk, gives the last page. */
public record Page<T>(List<T> items, int number, int count) {
    private static final int JUMP = 5;

    public static <T> Page<T> of(List<T> all, int size, String asked) {
        int count = Math.max(1, Math.ceilDiv(all.size(), size));
        int number = Math.clamp(Integer.parseInt(asked), 0, count - 1);
        return new Page<>(all.subList(number * size, Math.min(all.size(), (number + 1) * size)), number, count);
    }

    /** The text with a button for each item, and buttons that turn the page: those pass its number last. */
    public Message message(Words words, Html text, Function<T, Key> key, String action, Object... arguments) {
        List<Key> turns = new ArrayList<>();
        for (int step : List.of(-JUMP, -1, 1, JUMP)) {
            int to = number + step;
            if (to >= 0 && to < count) {
                String label = step < 0 ? (step == -1 ? "‹ " : "« ") + (to + 1) : (to + 1) + (step == 1 ? " ›" : " »");
                turns.add(Key.press(
                        label,
                        action,
                        Stream.concat(Stream.of(arguments), Stream.of(to)).toArray()));
            }
        }
        return Message.of(Html.paragraphs(text, count == 1 ? Html.EMPTY : words.say("team.page", number + 1, count)))
                .grid(2, items.stream().map(key).toList())
                .grid(4, turns);
    }
}
