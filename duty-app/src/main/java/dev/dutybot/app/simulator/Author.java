package dev.dutybot.app.simulator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Someone who writes in one chat, or in one topic of it. Each method returns the message that was written. */
public class Author {
    final World world;
    final ChatState chat;
    private final Profile from;
    private final int topic;
    private final @Nullable ObjectNode senderChat;

    Author(World world, ChatState chat, Profile from, int topic, @Nullable ObjectNode senderChat) {
        this.world = world;
        this.chat = chat;
        this.from = from;
        this.topic = topic;
        this.senderChat = senderChat;
    }

    /** The same author in a forum's topic; 0 is General. */
    public Author inTopic(int topicId) {
        return new Author(world, chat, from, topicId, senderChat);
    }

    /** Types a text or a command. */
    public ShownMessage says(String text) {
        return write(message -> message.text = RichText.typed(text));
    }

    public ShownMessage replies(ShownMessage to, String text) {
        return world.get(() -> {
            StoredMessage original = stored(to);
            return write(message -> {
                message.text = RichText.typed(text);
                message.replyTo = original;
                message.topic = original.topic;
            });
        });
    }

    public ShownMessage sendsFile(String name, byte[] content) {
        return sendsFile(name, content, "");
    }

    public ShownMessage sendsFile(String name, byte[] content, String caption) {
        return write(message -> {
            message.document = world.files.add(name, content);
            message.text = RichText.typed(caption);
        });
    }

    /** Sends a compressed picture, which Telegram does not pass on as a file. Its content cannot be downloaded. */
    public ShownMessage sendsPhoto() {
        return write(message -> message.extra
                .putArray("photo")
                .addObject()
                .put("file_id", "photo-" + message.id)
                .put("file_unique_id", "photo-" + message.id)
                .put("width", 1280)
                .put("height", 960));
    }

    /** Sends a contact card, which need not be their own; {@code userId} is null for a number not on Telegram. */
    public ShownMessage sendsContact(String phone, String name, @Nullable Long userId) {
        return write(message -> {
            ObjectNode contact = message.extra
                    .putObject("contact")
                    .put("phone_number", phone)
                    .put("first_name", name);
            if (userId != null) {
                contact.put("user_id", userId);
            }
        });
    }

    public ShownMessage edits(ShownMessage own, String text) {
        return world.get(() -> {
            StoredMessage message = stored(own);
            if (message.from.id() != from.id()) {
                throw new IllegalArgumentException(from.name() + " did not write: " + own.text());
            }
            message.text = RichText.typed(text);
            message.editedAt = world.clock.instant();
            message.edits++;
            tellBot("edited_message", message);
            return message.shown();
        });
    }

    /** Deletes a message for everyone. Telegram does not tell the bot. */
    public void deletes(ShownMessage message) {
        world.run(() -> chat.messages.remove(stored(message).id));
    }

    /** Unpins a message. Telegram does not tell the bot. */
    public void unpins(ShownMessage message) {
        world.run(() -> stored(message).pinned = false);
    }

    Profile profile() {
        return from;
    }

    private ShownMessage write(Consumer<StoredMessage> content) {
        return world.get(() -> {
            requireOpenChat();
            StoredMessage message = world.post(chat, from);
            message.topic = topic;
            if (senderChat != null) {
                message.extra.set("sender_chat", senderChat);
            }
            content.accept(message);
            tellBot("message", message);
            return message.shown();
        });
    }

    private void requireOpenChat() {
        if (chat.migratedTo != 0) {
            throw new IllegalStateException("This group was upgraded: write in its supergroup.");
        }
        if (topic != 0 && !chat.topics.containsKey(topic)) {
            throw new IllegalStateException("This chat has no topic " + topic);
        }
        if (chat.isPrivate()) {
            if (chat.botStatus == Membership.KICKED) {
                throw new IllegalStateException(from.name() + " must unblock the bot before writing to it.");
            }
            chat.botStatus = Membership.MEMBER;
            chat.knownToBot = true;
        }
    }

    /** Privacy mode: in a group, a bot that is no administrator gets only commands and replies to itself. */
    private void tellBot(String type, StoredMessage message) {
        boolean addressed =
                message.text.isCommand() || (message.replyTo != null && message.replyTo.from.equals(world.bot));
        if (chat.hasBot() && (chat.isPrivate() || chat.botStatus.administers() || addressed)) {
            world.updates.add(type, message.json());
        }
    }

    private StoredMessage stored(ShownMessage shown) {
        StoredMessage message = shown.chatId() == chat.id ? chat.messages.get(shown.id()) : null;
        if (message == null) {
            throw new IllegalArgumentException("This chat does not hold the message: " + shown.text());
        }
        return message;
    }
}
