package dev.dutybot.app.simulator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Everything that Telegram would know. Chats, messages, files, queries and rates have no lock of their own: touch them
 * only inside {@link #get} or {@link #run}.
 */
final class World {
    final Profile bot;
    final Clock clock;
    final Updates updates;
    final Journal<BotAction> actions = new Journal<>();
    final Map<Long, ChatState> chats = new HashMap<>();
    final FileStore files = new FileStore();
    final CallbackQueries queries = new CallbackQueries();
    final RateLimits rates = new RateLimits();

    World(Profile bot, Clock clock) {
        this.bot = bot;
        this.clock = clock;
        this.updates = new Updates(clock);
    }

    synchronized <T> T get(Supplier<T> step) {
        return step.get();
    }

    synchronized void run(Runnable step) {
        step.run();
    }

    ChatState chat(long id) {
        ChatState chat = chats.get(id);
        if (chat == null) {
            throw ApiError.badRequest("chat not found");
        }
        return chat;
    }

    /** The chat that a call names, provided that the bot may act in it. */
    ChatState reachableChat(Parameters call) {
        ChatState chat = chat(call.chatId());
        chat.requireBotAccess();
        return chat;
    }

    ChatState newGroup(ChatState.Type type, String title) {
        long base = type == ChatState.Type.GROUP ? -4_000_000_000L : -1_002_000_000_000L;
        ChatState chat = new ChatState(base - chats.size(), type, title);
        chats.put(chat.id, chat);
        return chat;
    }

    StoredMessage post(ChatState chat, Profile from) {
        return chat.append(from, clock.instant());
    }

    /** Posts a service message, which a bot in the chat gets even in privacy mode. */
    StoredMessage announce(ChatState chat, Profile from, Consumer<StoredMessage> content) {
        StoredMessage message = post(chat, from);
        message.service = true;
        content.accept(message);
        if (chat.hasBot()) {
            updates.add("message", message.json());
        }
        return message;
    }

    void changeBotStatus(ChatState chat, Profile by, Membership status) {
        ObjectNode change = Json.object().put("date", clock.instant().getEpochSecond());
        change.set("chat", chat.json());
        change.set("from", by.json());
        change.set("old_chat_member", chat.botStatus.json(bot));
        change.set("new_chat_member", status.json(bot));
        chat.botStatus = status;
        chat.knownToBot = true;
        updates.add("my_chat_member", change);
    }

    void log(BotAction.Type type, StoredMessage message, boolean silent) {
        ShownMessage shown = message.shown();
        actions.add(new BotAction(
                type, shown.chatId(), shown, shown.text(), silent, null, System.nanoTime(), clock.instant()));
    }
}
