package dev.dutybot.app.simulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;

/** The methods about a chat as a whole: its pins, its description and its members. */
final class ChatMethods {
    private final World world;

    ChatMethods(World world) {
        this.world = world;
    }

    void pin(Parameters call) {
        ChatState chat = chatWithPinRight(call);
        StoredMessage message = chat.message(call.id("message_id"), "pin");
        if (message.service) {
            throw ApiError.badRequest("service messages can't be pinned");
        }
        if (message.pinned) {
            return;
        }
        message.pinned = true;
        // Telegram tells a bot even of its own pins.
        world.announce(chat, world.bot, notice -> {
            notice.topic = message.topic;
            notice.extra.set("pinned_message", message.jsonWithoutReply());
        });
        world.log(BotAction.Type.PINNED, message, chat.isPrivate() || call.flag("disable_notification"));
    }

    void unpin(Parameters call) {
        ChatState chat = chatWithPinRight(call);
        int id = call.has("message_id")
                ? call.id("message_id")
                : newestPin(chat).map(pin -> pin.id).orElse(0);
        StoredMessage message = chat.message(id, "unpin");
        if (message.pinned) {
            message.pinned = false;
            world.log(BotAction.Type.UNPINNED, message, true);
        }
    }

    JsonNode getChat(Parameters call) {
        ChatState chat = readableChat(call);
        ObjectNode info = chat.json().put("accent_color_id", 0).put("max_reaction_count", 11);
        ObjectNode gifts = info.putObject("accepted_gift_types");
        List.of("unlimited_gifts", "limited_gifts", "unique_gifts", "premium_subscription", "gifts_from_channels")
                .forEach(gift -> gifts.put(gift, false));
        newestPin(chat).ifPresent(pin -> info.set("pinned_message", pin.jsonWithoutReply()));
        return info;
    }

    JsonNode getChatMember(Parameters call) {
        ChatState chat = readableChat(call);
        long userId = call.number("user_id", 0);
        if (userId == world.bot.id()) {
            return chat.botStatus.json(world.bot);
        }
        ChatState own = world.chats.get(userId);
        if (own == null || own.user == null) {
            throw ApiError.badRequest("user not found");
        }
        return chat.statusOf(userId).json(own.user);
    }

    void leave(Parameters call) {
        ChatState chat = world.reachableChat(call);
        if (chat.isPrivate()) {
            throw ApiError.badRequest("chat member status can't be changed in private chats");
        }
        world.changeBotStatus(chat, world.bot, Membership.LEFT);
    }

    /** A user who blocked the bot can still be looked up. */
    private ChatState readableChat(Parameters call) {
        ChatState chat = world.chat(call.chatId());
        if (!chat.isPrivate()) {
            chat.requireBotAccess();
        }
        return chat;
    }

    private ChatState chatWithPinRight(Parameters call) {
        ChatState chat = world.reachableChat(call);
        if (!chat.isPrivate() && !chat.botStatus.administers()) {
            throw ApiError.badRequest("not enough rights to manage pinned messages in the chat");
        }
        return chat;
    }

    private static Optional<StoredMessage> newestPin(ChatState chat) {
        return chat.messages.descendingMap().values().stream()
                .filter(message -> message.pinned)
                .findFirst();
    }
}
