package dev.dutybot.app.simulator;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The methods that post a new message. Each checks everything before it changes anything. */
final class Sending {
    private final World world;

    Sending(World world) {
        this.world = world;
    }

    JsonNode sendMessage(Parameters call) {
        ChatState chat = world.reachableChat(call);
        return send(call, chat, RichText.textOf(call), () -> null);
    }

    JsonNode sendDocument(Parameters call) {
        ChatState chat = world.reachableChat(call);
        RichText caption = RichText.captionOf(call);
        Attachment upload = call.upload("document").orElse(null);
        if (upload == null) {
            if (!call.has("document")) {
                throw ApiError.badRequest("there is no document in the request");
            }
            Attachment known = world.files.find(call.text("document"));
            return send(call, chat, caption, () -> known);
        }
        if (upload.size() == 0) {
            throw ApiError.badRequest("file must be non-empty");
        }
        return send(call, chat, caption, () -> world.files.add(upload.name(), upload.bytes()));
    }

    private JsonNode send(Parameters call, ChatState chat, RichText text, Supplier<@Nullable Attachment> document) {
        Markup markup = Markup.read(call.json("reply_markup"), chat.isPrivate());
        StoredMessage replyTo = repliedMessage(call, chat);
        int topic = call.id("message_thread_id");
        if (topic != 0 && !chat.topics.containsKey(topic)) {
            throw ApiError.badRequest("message thread not found");
        }
        if (replyTo != null && topic == 0) {
            topic = replyTo.topic;
        }
        if (chat.closedTopics.contains(topic)) {
            throw ApiError.badRequest("TOPIC_CLOSED");
        }
        world.rates.spend(chat, world.clock.instant());

        StoredMessage message = world.post(chat, world.bot);
        message.text = text;
        message.markup = markup;
        message.document = document.get();
        message.topic = topic;
        message.replyTo = replyTo;
        message.silent = call.flag("disable_notification");
        if (markup.replacesKeyboard()) {
            chat.keyboard = markup.keyboard();
        }
        world.log(BotAction.Type.SENT, message, message.silent);
        return message.json();
    }

    private static @Nullable StoredMessage repliedMessage(Parameters call, ChatState chat) {
        JsonNode reply = call.json("reply_parameters");
        int id = reply.path("message_id").asInt(call.id("reply_to_message_id"));
        boolean optional =
                reply.path("allow_sending_without_reply").asBoolean(call.flag("allow_sending_without_reply"));
        StoredMessage message = chat.messages.get(id);
        if (id != 0 && message == null && !optional) {
            throw ApiError.badRequest("message to be replied not found");
        }
        return message;
    }
}
