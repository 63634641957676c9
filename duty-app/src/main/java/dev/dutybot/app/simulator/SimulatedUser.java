package dev.dutybot.app.simulator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** A person with a Telegram account. As an {@link Author} they write in their private chat with the bot. */
public final class SimulatedUser extends Author {
    SimulatedUser(World world, Profile profile) {
        super(world, world.get(() -> register(world, profile)), profile, 0, null);
    }

    private static ChatState register(World world, Profile profile) {
        if (profile.id() <= 0 || profile.id() >= 1L << 52 || profile.id() == world.bot.id()) {
            throw new IllegalArgumentException(
                    "A user's id is positive, has up to 52 bits and is not the bot's: " + profile.id());
        }
        ChatState chat = world.chats.computeIfAbsent(profile.id(), id -> new ChatState(id, ChatState.Type.PRIVATE, ""));
        chat.user = profile;
        chat.members.put(profile.id(), Membership.MEMBER);
        return chat;
    }

    static boolean isStartParameter(String text) {
        return text.matches("[\\w-]{0,64}");
    }

    /** The user's id, which is also their private chat's. */
    public long id() {
        return profile().id();
    }

    public String name() {
        return profile().name();
    }

    /** The private chat, oldest first, without service messages. */
    public List<ShownMessage> messages() {
        return world.get(chat::shown);
    }

    /** The reply keyboard that is open in the private chat. */
    public List<List<Button>> keyboard() {
        return world.get(() -> chat.keyboard);
    }

    /** The same person writing in a group, which they join if they are not in it. */
    public Author in(SimulatedGroup group) {
        return group.admit(this);
    }

    /** Follows a {@code t.me/bot?start=} link. */
    public ShownMessage opensStartLink(String parameter) {
        if (!isStartParameter(parameter)) {
            throw new IllegalArgumentException(
                    "A start parameter has up to 64 of A-Z, a-z, 0-9, _ and -: " + parameter);
        }
        return says("/start " + parameter);
    }

    public ShownMessage sharesOwnContact(String phone) {
        return sendsContact(phone, name(), id());
    }

    /**
     * Presses a button as it stood in this view of the message, in any chat, and returns the query's id. An old view
     * plays a client that has not yet seen an edit.
     */
    public String presses(ShownMessage message, String label) {
        Button button = message.button(label);
        if (button.action() != Button.Action.CALLBACK) {
            throw new IllegalArgumentException("The bot hears nothing of a press on " + button);
        }
        return sendsCallback(message, button.value());
    }

    /** Sends any payload as if a button of the message carried it, and returns the query's id. */
    public String sendsCallback(ShownMessage message, String data) {
        return world.get(() -> {
            ChatState place = world.chat(message.chatId());
            String id = world.queries.open(message, world.clock.instant());
            ObjectNode query = Json.object()
                    .put("id", id)
                    .put("chat_instance", Long.toString(place.id))
                    .put("data", data);
            query.set("from", profile().json());
            StoredMessage stored = place.messages.get(message.id());
            // A date of 0 marks a message that the bot can no longer read.
            query.set(
                    "message",
                    stored != null
                            ? stored.json()
                            : Json.object()
                                    .put("message_id", message.id())
                                    .put("date", 0)
                                    .set("chat", place.json()));
            world.updates.add("callback_query", query);
            return id;
        });
    }

    public void blocksBot() {
        world.run(() -> world.changeBotStatus(chat, profile(), Membership.KICKED));
    }

    public void unblocksBot() {
        world.run(() -> world.changeBotStatus(chat, profile(), Membership.MEMBER));
    }

    /** Deletes the account. Telegram does not tell the bot. */
    public void deactivates() {
        world.run(() -> chat.deactivated = true);
    }
}
