package dev.dutybot.app.simulator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One chat: who is in it and what it holds. */
final class ChatState {
    enum Type {
        PRIVATE,
        GROUP,
        SUPERGROUP,
        FORUM
    }

    final long id;
    final Type type;
    final String title;
    final Map<Long, Membership> members = new LinkedHashMap<>();
    final NavigableMap<Integer, StoredMessage> messages = new TreeMap<>();

    /** Each topic's opening message, whose id is the topic's. */
    final Map<Integer, StoredMessage> topics = new HashMap<>();

    final Set<Integer> closedTopics = new HashSet<>();

    /** The person in a private chat. */
    @Nullable
    Profile user;

    Membership botStatus = Membership.LEFT;
    boolean knownToBot;
    boolean deactivated;
    long migratedTo;
    List<List<Button>> keyboard = List.of();
    private int lastMessageId;

    ChatState(long id, Type type, String title) {
        this.id = id;
        this.type = type;
        this.title = title;
        // In a supergroup, message 1 is its creation: no topic ever has General's id.
        this.lastMessageId = type == Type.FORUM || type == Type.SUPERGROUP ? 1 : 0;
    }

    boolean isPrivate() {
        return type == Type.PRIVATE;
    }

    boolean hasBot() {
        return botStatus.present();
    }

    Membership statusOf(long userId) {
        return members.getOrDefault(userId, Membership.LEFT);
    }

    StoredMessage append(Profile from, Instant now) {
        StoredMessage message = new StoredMessage(this, ++lastMessageId, from, now);
        messages.put(message.id, message);
        return message;
    }

    StoredMessage message(int messageId, String verb) {
        StoredMessage message = messages.get(messageId);
        if (message == null) {
            throw ApiError.badRequest("message to " + verb + " not found");
        }
        return message;
    }

    List<ShownMessage> shown() {
        return messages.values().stream()
                .filter(message -> !message.service)
                .map(StoredMessage::shown)
                .toList();
    }

    void requireBotAccess() {
        if (migratedTo != 0) {
            throw ApiError.migrated(migratedTo);
        }
        if (deactivated) {
            throw ApiError.forbidden("user is deactivated");
        }
        if (hasBot()) {
            return;
        }
        boolean kicked = botStatus == Membership.KICKED;
        if (isPrivate()) {
            throw ApiError.forbidden(
                    kicked ? "bot was blocked by the user" : "bot can't initiate conversation with a user");
        }
        if (!knownToBot) {
            throw ApiError.badRequest("chat not found");
        }
        throw ApiError.forbidden(
                (kicked ? "bot was kicked from the " : "bot is not a member of the ") + typeName() + " chat");
    }

    ObjectNode json() {
        ObjectNode chat = user != null ? user.names() : Json.object().put("title", title);
        chat.put("id", id).put("type", typeName());
        return type == Type.FORUM ? chat.put("is_forum", true) : chat;
    }

    private String typeName() {
        return type == Type.FORUM ? "supergroup" : type.name().toLowerCase(Locale.ROOT);
    }
}
