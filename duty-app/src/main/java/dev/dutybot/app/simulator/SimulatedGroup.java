package dev.dutybot.app.simulator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** A group, supergroup or forum. Its owner does whatever names nobody else; write in it with {@link SimulatedUser#in}. */
public final class SimulatedGroup {
    private static final long CHANNEL_ID = -1_001_000_000_001L;
    private static final int TOPIC_COLOUR = 0x6FB9F0;

    private final World world;
    private final ChatState chat;
    private final Profile owner;

    private SimulatedGroup(World world, ChatState chat, Profile owner) {
        this.world = world;
        this.chat = chat;
        this.owner = owner;
    }

    static SimulatedGroup create(World world, ChatState.Type type, String title, SimulatedUser owner) {
        return world.get(() -> {
            SimulatedGroup group = new SimulatedGroup(world, world.newGroup(type, title), owner.profile());
            group.setStatus(owner, Membership.CREATOR);
            return group;
        });
    }

    public long id() {
        return chat.id;
    }

    public String title() {
        return chat.title;
    }

    /** The messages of all topics, oldest first, without service messages. */
    public List<ShownMessage> messages() {
        return world.get(chat::shown);
    }

    public List<ShownMessage> pinned() {
        return messages().stream().filter(ShownMessage::pinned).toList();
    }

    public boolean hasBot() {
        return world.get(chat::hasBot);
    }

    /** Adds the bot as an ordinary member: in privacy mode, and with no right to pin. */
    public void addBot(SimulatedUser by) {
        world.run(() -> {
            admit(by);
            world.changeBotStatus(chat, by.profile(), Membership.MEMBER);
            world.announce(
                    chat,
                    by.profile(),
                    notice -> notice.extra.putArray("new_chat_members").add(world.bot.json()));
        });
    }

    public void removeBot(SimulatedUser by) {
        world.run(() -> {
            requireBot();
            world.announce(chat, by.profile(), notice -> notice.extra.set("left_chat_member", world.bot.json()));
            world.changeBotStatus(chat, by.profile(), Membership.KICKED);
        });
    }

    /** Makes the bot an administrator, or an ordinary member again. An administrator also gets every message. */
    public void letBotPin(boolean allowed) {
        world.run(() -> {
            requireBot();
            world.changeBotStatus(chat, owner, allowed ? Membership.ADMINISTRATOR : Membership.MEMBER);
        });
    }

    public void join(SimulatedUser user) {
        world.run(() -> {
            admit(user);
            world.announce(
                    chat,
                    user.profile(),
                    notice -> notice.extra
                            .putArray("new_chat_members")
                            .add(user.profile().json()));
        });
    }

    public void leave(SimulatedUser user) {
        world.run(() -> {
            setStatus(user, Membership.LEFT);
            world.announce(
                    chat,
                    user.profile(),
                    notice ->
                            notice.extra.set("left_chat_member", user.profile().json()));
        });
    }

    public void promote(SimulatedUser user) {
        world.run(() -> setStatus(user, Membership.ADMINISTRATOR));
    }

    /** An administrator who writes in the group's name. */
    public Author anonymousAdmin() {
        return world.get(() -> new Author(world, chat, Profile.ANONYMOUS_ADMIN, 0, chat.json()));
    }

    /** A member who writes in the name of their channel. */
    public Author channel(String title) {
        ObjectNode channel =
                Json.object().put("id", CHANNEL_ID).put("type", "channel").put("title", title);
        return new Author(world, chat, Profile.CHANNEL, 0, channel);
    }

    /** Opens a topic and returns its id. */
    public int createTopic(String name) {
        if (chat.type != ChatState.Type.FORUM) {
            throw new IllegalStateException("Only a forum has topics.");
        }
        return world.get(() -> world.announce(chat, owner, opening -> {
                    opening.topic = opening.id;
                    opening.extra
                            .putObject("forum_topic_created")
                            .put("name", name)
                            .put("icon_color", TOPIC_COLOUR);
                    chat.topics.put(opening.id, opening);
                })
                .id);
    }

    public void closeTopic(int topicId) {
        changeTopic(topicId, "forum_topic_closed", () -> chat.closedTopics.add(topicId));
    }

    public void reopenTopic(int topicId) {
        changeTopic(topicId, "forum_topic_reopened", () -> chat.closedTopics.remove(topicId));
    }

    /** Deletes a topic with its messages. Telegram does not tell the bot. */
    public void deleteTopic(int topicId) {
        world.run(() -> {
            requireTopic(topicId);
            chat.topics.remove(topicId);
            chat.messages.values().removeIf(message -> message.topic == topicId);
        });
    }

    /** Returns the supergroup that takes this group's place: a new id, the same members, and none of its messages. */
    public SimulatedGroup upgrade() {
        return world.get(() -> {
            if (chat.type != ChatState.Type.GROUP || chat.migratedTo != 0) {
                throw new IllegalStateException("Only a basic group can be upgraded, and only once.");
            }
            ChatState next = world.newGroup(ChatState.Type.SUPERGROUP, chat.title);
            next.members.putAll(chat.members);
            chat.migratedTo = next.id;
            if (chat.hasBot()) {
                world.changeBotStatus(next, owner, chat.botStatus);
            }
            world.announce(chat, owner, notice -> notice.extra.put("migrate_to_chat_id", next.id));
            world.announce(
                    next,
                    Profile.ANONYMOUS_ADMIN,
                    notice -> notice.extra.put("migrate_from_chat_id", chat.id).set("sender_chat", next.json()));
            return new SimulatedGroup(world, next, owner);
        });
    }

    Author admit(SimulatedUser user) {
        world.run(() -> {
            if (!chat.statusOf(user.id()).present()) {
                setStatus(user, Membership.MEMBER);
            }
        });
        return new Author(world, chat, user.profile(), 0, null);
    }

    private void changeTopic(int topicId, String event, Runnable change) {
        world.run(() -> {
            requireTopic(topicId);
            change.run();
            world.announce(chat, owner, notice -> {
                notice.topic = topicId;
                notice.extra.putObject(event);
            });
        });
    }

    private void setStatus(SimulatedUser user, Membership status) {
        chat.members.put(user.id(), status);
    }

    private void requireBot() {
        if (!chat.hasBot()) {
            throw new IllegalStateException("The bot is not in " + chat.title);
        }
    }

    private void requireTopic(int topicId) {
        if (!chat.topics.containsKey(topicId)) {
            throw new IllegalArgumentException(chat.title + " has no topic " + topicId);
        }
    }
}
