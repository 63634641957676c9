package dev.dutybot.app.simulator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A message as Telegram keeps it: the bot sees its {@link #json}, and people see it {@link #shown}. */
final class StoredMessage {
    final ChatState chat;
    final int id;
    final Profile from;
    final Instant date;

    /** Fields that only some messages have, such as {@code contact} or {@code sender_chat}. */
    final ObjectNode extra = Json.object();

    RichText text = RichText.plain("");
    Markup markup = Markup.NONE;
    int topic;

    @Nullable
    StoredMessage replyTo;

    @Nullable
    Attachment document;

    @Nullable
    Instant editedAt;

    int edits;
    boolean service;
    boolean silent;
    boolean pinned;

    StoredMessage(ChatState chat, int id, Profile from, Instant date) {
        this.chat = chat;
        this.id = id;
        this.from = from;
        this.date = date;
    }

    ObjectNode json() {
        ObjectNode json = jsonWithoutReply();
        // A message in a topic that answers nothing arrives as a reply to the topic's opening.
        StoredMessage parent = replyTo != null ? replyTo : chat.topics.get(topic);
        if (parent != null && parent.id != id) {
            json.set("reply_to_message", parent.jsonWithoutReply());
        }
        return json;
    }

    ObjectNode jsonWithoutReply() {
        ObjectNode json = Json.object().put("message_id", id).put("date", date.getEpochSecond());
        json.set("from", from.json());
        json.set("chat", chat.json());
        if (topic != 0) {
            json.put("message_thread_id", topic).put("is_topic_message", true);
        } else if (replyTo != null && (chat.type == ChatState.Type.SUPERGROUP || chat.type == ChatState.Type.FORUM)) {
            json.put("message_thread_id", replyTo.id);
        }
        if (editedAt != null) {
            json.put("edit_date", editedAt.getEpochSecond());
        }
        if (document != null) {
            json.set("document", document.json());
        }
        if (!text.plain().isEmpty()) {
            json.put(document == null ? "text" : "caption", text.plain());
        }
        if (!text.entities().isEmpty()) {
            json.set(document == null ? "entities" : "caption_entities", text.entities());
        }
        if (!markup.inline().isEmpty()) {
            json.set("reply_markup", markup.json());
        }
        return json.setAll(extra);
    }

    ShownMessage shown() {
        return new ShownMessage(
                chat.id,
                id,
                topic,
                from.id(),
                from.name(),
                from.bot() && !extra.has("sender_chat"),
                date,
                text.plain(),
                text.html(),
                markup.inline(),
                markup.keyboard(),
                document,
                replyTo == null ? 0 : replyTo.id,
                silent,
                pinned,
                edits);
    }
}
