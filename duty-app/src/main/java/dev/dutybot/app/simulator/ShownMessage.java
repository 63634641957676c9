package dev.dutybot.app.simulator;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A message as a client showed it at one moment.
 *
 * @param topicId the forum topic, or 0 for General and for chats with no topics
 * @param text the text or caption, without markup
 * @param html the same with its formatting, escaped for a web page
 * @param buttons the rows of buttons under the message
 * @param keyboard the rows of the reply keyboard that came with it
 * @param replyToId the message that it answers, or 0
 * @param silent whether it arrived without a sound
 */
public record ShownMessage(
        long chatId,
        int id,
        int topicId,
        long senderId,
        String senderName,
        boolean fromBot,
        Instant date,
        String text,
        String html,
        List<List<Button>> buttons,
        List<List<Button>> keyboard,
        @Nullable Attachment document,
        int replyToId,
        boolean silent,
        boolean pinned,
        int edits) {

    /** The labels of the buttons under the message, in reading order. */
    public List<String> labels() {
        return buttons.stream().flatMap(List::stream).map(Button::label).toList();
    }

    /** The button with this label, or else the only one whose label contains it. */
    public Button button(String label) {
        List<Button> similar = buttons.stream()
                .flatMap(List::stream)
                .filter(button -> button.label().contains(label))
                .toList();
        List<Button> exact =
                similar.stream().filter(button -> button.label().equals(label)).toList();
        List<Button> found = exact.isEmpty() ? similar : exact;
        if (found.size() != 1) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "%s buttons match \"%s\" among %s under: %s", found.size(), label, labels(), text));
        }
        return found.getFirst();
    }
}
