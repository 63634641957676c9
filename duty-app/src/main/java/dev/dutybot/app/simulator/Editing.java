package dev.dutybot.app.simulator;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;

/** The methods that change or delete a message. */
final class Editing {
    private static final Duration DELETABLE_FOR = Duration.ofHours(48);

    private final World world;

    Editing(World world) {
        this.world = world;
    }

    JsonNode editText(Parameters call) {
        StoredMessage message = editable(call);
        if (message.document != null) {
            throw ApiError.badRequest("there is no text in the message to edit");
        }
        return edit(call, message, RichText.textOf(call));
    }

    JsonNode editMarkup(Parameters call) {
        StoredMessage message = editable(call);
        return edit(call, message, message.text);
    }

    void delete(Parameters call) {
        StoredMessage message = find(call, "delete");
        boolean allowed = message.chat.isPrivate() || message.from.equals(world.bot);
        if (!allowed || !world.clock.instant().isBefore(message.date.plus(DELETABLE_FOR))) {
            throw ApiError.badRequest("message can't be deleted");
        }
        message.chat.messages.remove(message.id);
        world.log(BotAction.Type.DELETED, message, true);
    }

    private StoredMessage editable(Parameters call) {
        StoredMessage message = find(call, "edit");
        if (!message.from.equals(world.bot) || message.service || !message.markup.editable()) {
            throw ApiError.badRequest("message can't be edited");
        }
        return message;
    }

    private StoredMessage find(Parameters call, String verb) {
        return world.reachableChat(call).message(call.id("message_id"), verb);
    }

    private JsonNode edit(Parameters call, StoredMessage message, RichText text) {
        Markup markup = Markup.read(call.json("reply_markup"), message.chat.isPrivate());
        if (!markup.editable()) {
            throw ApiError.badRequest("inline keyboard expected");
        }
        if (text.looksLike(message.text) && markup.inline().equals(message.markup.inline())) {
            throw ApiError.badRequest("message is not modified: specified new message content and reply markup are"
                    + " exactly the same as a current content and reply markup of the message");
        }
        Instant now = world.clock.instant();
        world.rates.spend(message.chat, now);
        message.text = text;
        message.markup = markup;
        message.editedAt = now;
        message.edits++;
        world.log(BotAction.Type.EDITED, message, true);
        return message.json();
    }
}
