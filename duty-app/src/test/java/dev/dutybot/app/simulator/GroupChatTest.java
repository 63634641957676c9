package dev.dutybot.app.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.telegram.telegrambots.meta.api.methods.groupadministration.GetChat;
import org.telegram.telegrambots.meta.api.methods.groupadministration.GetChatMember;
import org.telegram.telegrambots.meta.api.methods.groupadministration.LeaveChat;
import org.telegram.telegrambots.meta.api.methods.pinnedmessages.PinChatMessage;
import org.telegram.telegrambots.meta.api.methods.pinnedmessages.UnpinChatMessage;
import org.telegram.telegrambots.meta.api.methods.send.SendMessage;
import org.telegram.telegrambots.meta.api.objects.Update;
import org.telegram.telegrambots.meta.api.objects.User;
import org.telegram.telegrambots.meta.api.objects.message.Message;

class GroupChatTest extends SimulatorFixture {
    @Test
    void theBotHearsOfBeingAddedAndRemoved() throws Exception {
        SimulatedGroup group = telegram.supergroup("Ops", anna);
        assertRefused(400, "chat not found", () -> send(group.id(), "Hello"));
        group.addBot(anna);
        send(group.id(), "Hello");
        group.removeBot(anna);
        assertRefused(403, "bot was kicked from the supergroup chat", () -> send(group.id(), "Hello"));

        List<Update> updates = receive();
        assertThat(updates).hasSize(4);
        assertThat(updates.get(0).getMyChatMember().getNewChatMember().getStatus())
                .isEqualTo("member");
        assertThat(updates.get(1).getMessage().getNewChatMembers())
                .extracting(User::getId)
                .containsExactly(4242L);
        assertThat(updates.get(2).getMessage().getLeftChatMember().getId()).isEqualTo(4242L);
        assertThat(updates.get(3).getMyChatMember().getNewChatMember().getStatus())
                .isEqualTo("kicked");
    }

    @Test
    void theBotLooksUpMembersUntilItLeaves() throws Exception {
        SimulatedGroup group = withBot(telegram.group("Ops", anna));
        SimulatedUser boris = telegram.user(2, "Boris");
        assertThat(status(group, anna)).isEqualTo("creator");
        assertThat(status(group, boris)).isEqualTo("left");
        group.join(boris);
        assertThat(status(group, boris)).isEqualTo("member");
        group.promote(boris);
        assertThat(status(group, boris)).isEqualTo("administrator");

        call(LeaveChat.builder().chatId(group.id()).build());

        assertRefused(403, "bot is not a member of the group chat", () -> status(group, anna));
    }

    @Test
    void anOrdinaryBotGetsOnlyCommandsAndRepliesToItself() throws Exception {
        SimulatedGroup group = withBot(telegram.group("Ops", anna));
        send(group.id(), "Which time?");
        anna.in(group).replies(group.messages().getLast(), "09:00");
        anna.in(group).says("Lunch?");
        anna.in(group).says("/now");
        assertThat(receive())
                .extracting(update -> update.getMessage().getText())
                .containsExactly("09:00", "/now");

        group.letBotPin(true);
        anna.in(group).says("Dinner?");
        assertThat(receive().getLast().getMessage().getText()).isEqualTo("Dinner?");
    }

    @Test
    void anAnonymousAdminWritesUnderTheSharedId() throws Exception {
        SimulatedGroup group = withBot(telegram.supergroup("Ops", anna));
        group.anonymousAdmin().says("/now");

        Message message = receive().getFirst().getMessage();
        assertThat(message.getFrom().getId()).isEqualTo(1087968824L);
        assertThat(message.getSenderChat().getId()).isEqualTo(group.id());
    }

    @Test
    void pinningNeedsTheRight() throws Exception {
        SimulatedGroup group = withBot(telegram.supergroup("Ops", anna));
        int id = send(group.id(), "Anna is on duty").getMessageId();
        assertRefused(400, "not enough rights to manage pinned messages", () -> pin(group, id));

        group.letBotPin(true);
        assertRefused(400, "message to pin not found", () -> pin(group, 99));
        pin(group, id);
        assertThat(group.pinned()).extracting(ShownMessage::id).containsExactly(id);
        assertThat(call(GetChat.builder().chatId(group.id()).build())
                        .getPinnedMessage()
                        .getMessageId())
                .isEqualTo(id);
        assertThat(receive().getLast().getMessage().getPinnedMessage().getMessageId())
                .isEqualTo(id);

        call(UnpinChatMessage.builder().chatId(group.id()).messageId(id).build());
        assertThat(group.pinned()).isEmpty();
        assertThat(telegram.actions().drain())
                .extracting(BotAction::type, BotAction::silent)
                .containsExactly(
                        tuple(BotAction.Type.SENT, false),
                        tuple(BotAction.Type.PINNED, true),
                        tuple(BotAction.Type.UNPINNED, true));
    }

    @Test
    void aTopicTakesMessagesOnlyWhileItIsOpen() throws Exception {
        SimulatedGroup forum = withBot(telegram.forum("Ops", anna));
        int topic = forum.createTopic("Duty");
        anna.in(forum).inTopic(topic).says("/now");
        Message asked = receive().getLast().getMessage();
        assertThat(asked.getIsTopicMessage()).isTrue();
        assertThat(asked.getReplyToMessage().getForumTopicCreated().getName()).isEqualTo("Duty");

        sendToTopic(forum, asked.getMessageThreadId());
        assertThat(forum.messages().getLast().topicId()).isEqualTo(topic);
        assertRefused(400, "message thread not found", () -> sendToTopic(forum, 1));
        forum.closeTopic(topic);
        assertRefused(400, "TOPIC_CLOSED", () -> sendToTopic(forum, topic));
        forum.deleteTopic(topic);
        assertRefused(400, "message thread not found", () -> sendToTopic(forum, topic));
        assertThat(forum.messages()).isEmpty();
    }

    @Test
    void aReplyOutsideTopicsHasAThreadThatIsNoTopic() throws Exception {
        SimulatedGroup group = withBot(telegram.supergroup("Ops", anna));
        anna.in(group).replies(anna.in(group).says("Who?"), "/now");

        Message reply = receive().getFirst().getMessage();
        assertThat(reply.getIsTopicMessage()).isNull();
        assertRefused(400, "message thread not found", () -> sendToTopic(group, reply.getMessageThreadId()));
    }

    @Test
    void anUpgradedGroupPointsToItsSupergroup() throws Exception {
        SimulatedGroup old = withBot(telegram.group("Ops", anna));
        SimulatedGroup upgraded = old.upgrade();

        assertThat(assertRefused(400, "upgraded to a supergroup", () -> send(old.id(), "Hello"))
                        .getParameters()
                        .getMigrateToChatId())
                .isEqualTo(upgraded.id());
        assertThat(send(upgraded.id(), "Hello").getChat().getType()).isEqualTo("supergroup");
        assertThat(receive())
                .filteredOn(Update::hasMessage)
                .map(Update::getMessage)
                .extracting(Message::getMigrateToChatId, Message::getMigrateFromChatId)
                .containsExactly(tuple(upgraded.id(), null), tuple(null, old.id()));
    }

    private String status(SimulatedGroup group, SimulatedUser user) throws Exception {
        return call(GetChatMember.builder().chatId(group.id()).userId(user.id()).build())
                .getStatus();
    }

    private void pin(SimulatedGroup group, int id) throws Exception {
        call(PinChatMessage.builder()
                .chatId(group.id())
                .messageId(id)
                .disableNotification(true)
                .build());
    }

    private void sendToTopic(SimulatedGroup group, int topic) throws Exception {
        call(SendMessage.builder()
                .chatId(group.id())
                .messageThreadId(topic)
                .text("Anna")
                .build());
    }
}
