package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.dutybot.app.simulator.BotAction;
import dev.dutybot.app.simulator.BotApiSimulator;
import dev.dutybot.app.simulator.Fault;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PinTest {
    @RegisterExtension
    final Story story = new Story("2027-01-11T08:00:00Z");

    private final SimulatedUser olga = story.olga;

    private void importsRoster() {
        story.changeOptions(options -> options.withGapWarnings(false));
        story.imports("09:00 UTC", "2027-01-10", "Anna:x..x..", "Boris:.x..x.", "Clara:..x..x");
    }

    private SimulatedGroup connected() {
        importsRoster();
        return story.connectedGroup();
    }

    private void assertOnePin(SimulatedGroup group, String part) {
        story.settle();
        assertThat(group.pinned())
                .singleElement()
                .extracting(ShownMessage::text)
                .asString()
                .contains(part);
    }

    @Test
    void aHandoverPostsAndPinsANewMessageThatRings() {
        SimulatedGroup group = connected();
        assertOnePin(group, "On duty: Anna, until Mon 11 Jan, 09:00");
        story.rest();
        story.until("2027-01-11T09:00:00Z");
        assertThat(story.telegram.actions().peek())
                .extracting(BotAction::type, BotAction::silent)
                .startsWith(tuple(BotAction.Type.SENT, false), tuple(BotAction.Type.PINNED, false));
        story.reads(group.id(), "On duty: Boris, until Tue 12 Jan, 09:00", "Next: Clara");
        assertOnePin(group, "On duty: Boris");
    }

    @Test
    void thePinIsSilentWhenTheSettingSaysSo() {
        story.settings.put("DUTY_PIN_NOTIFY", "false");
        SimulatedGroup group = connected();
        story.until("2027-01-11T09:00:00Z");
        assertOnePin(group, "On duty: Boris");
        assertThat(story.telegram.actions().drain()).isNotEmpty().allMatch(BotAction::silent);
    }

    @Test
    void aChangeOfTheRosterEditsThePinWhichMentionsWhoIsOnDuty() {
        SimulatedGroup group = connected();
        story.imports("09:00", "2027-01-10", "Anna:.", "<i>Dora</i> & co:x");
        assertThat(story.next(group.id(), "On duty: <i>Dora</i> & co").type()).isEqualTo(BotAction.Type.EDITED);
        SimulatedUser dora = story.telegram.user(5, "Dora", "dora_d", "en");
        story.join(dora, "<i>Dora</i> & co");
        assertThat(story.reads(group.id(), "@dora_d").html()).contains("tg://user?id=5");
        story.ask(dora, "/set_phone +1 202 555 0100");
        story.reads(group.id(), "@dora_d · +1 202 555 0100");
    }

    @Test
    void theSameFileAgainAndARestartRepeatNoHandover() {
        SimulatedGroup group = connected();
        story.until("2027-01-11T09:10:00Z");
        importsRoster();
        story.until("2027-01-11T09:20:00Z");
        importsRoster();
        story.until("2027-01-11T09:25:00Z");
        story.restart();
        story.reads(group.id(), "On duty: Boris");
    }

    @Test
    void downtimeAcrossThreeHandoversEndsInOneCurrentPin() {
        SimulatedGroup group = connected();
        story.stop();
        story.clock.moveTo(Instant.parse("2027-01-13T12:00:00Z"));
        story.reads(group.id(), "On duty: Anna, until Thu 14 Jan");
        assertOnePin(group, "until Thu 14 Jan");
    }

    @Test
    void aStretchIsPostedOnceAndTheEndOfHoursOnlyEditsThePin() {
        story.changeOptions(options -> options.withGapWarnings(false));
        story.imports("09:00 UTC", "2027-01-11", "Anna:xxx");
        SimulatedGroup group = story.connectedGroup();
        story.until("2027-01-14T08:00:00Z");
        story.reads(group.id(), "On duty: Anna, until Thu 14 Jan, 09:00");
        story.expectSilence();
        story.until("2027-01-14T09:00:00Z");
        assertThat(story.next(group.id(), "Nobody is on duty").type()).isEqualTo(BotAction.Type.EDITED);
    }

    @Test
    void withoutTheRightToPinItPostsAndTellsTheAdminOnce() {
        importsRoster();
        story.ask(olga, "/start");
        SimulatedGroup group = story.telegram.supergroup("Ops <1>", olga);
        group.addBot(olga);
        story.reads(group.id(), "On duty: Anna");
        story.reads(olga, "“Ops <1>”", "Pin messages");
        story.refused("not enough rights");
        story.until("2027-01-11T09:00:00Z");
        story.reads(group.id(), "On duty: Boris");
        story.refused("not enough rights");
        group.letBotPin(true);
        assertOnePin(group, "On duty: Boris");
    }

    @Test
    void aPinThatCannotBeTakenDownStopsNamingAnyone() {
        SimulatedGroup group = connected();
        group.letBotPin(false);
        story.until("2027-01-11T09:00:00Z");
        story.reads(group.id(), "On duty: Boris");
        story.reads(group.id(), "out of date");
        story.reads(olga, "may not pin");
        story.refused("not enough rights");
        story.refused("not enough rights");
        assertOnePin(group, "out of date");
    }

    @Test
    void thePinFollowsAGroupThatBecomesASupergroup() {
        importsRoster();
        story.ask(olga, "/start");
        SimulatedGroup group = story.telegram.group("Ops", olga);
        group.addBot(olga);
        group.letBotPin(true);
        story.reads(group.id(), "On duty: Anna");
        SimulatedGroup upgraded = group.upgrade();
        story.reads(upgraded.id(), "On duty: Anna");
        assertOnePin(upgraded, "On duty: Anna");
    }

    @Test
    void aSendThatIsAnsweredWithANewChatIdArrivesThereOnce() {
        importsRoster();
        story.ask(olga, "/start");
        SimulatedGroup group = story.telegram.group("Ops", olga);
        group.addBot(olga);
        group.letBotPin(true);
        story.reads(group.id(), "On duty: Anna");
        story.stop();
        SimulatedGroup upgraded = group.upgrade();
        // Telegram forgets the updates about the upgrade after a day, so only the refused send tells of it.
        story.clock.moveTo(Instant.parse("2027-01-12T12:00:00Z"));
        story.reads(upgraded.id(), "On duty: Clara");
        story.refused("upgraded to a supergroup");
        assertOnePin(upgraded, "On duty: Clara");
        story.until("2027-01-13T09:00:00Z");
        story.reads(upgraded.id(), "On duty: Anna");
    }

    @Test
    void whenItsTopicIsDeletedThePinMovesToGeneralAndAnAdminIsTold() {
        importsRoster();
        story.ask(olga, "/start");
        SimulatedUser member = story.telegram.user(2, "Member");
        SimulatedGroup forum = story.telegram.forum("Ops", member);
        forum.addBot(member);
        forum.letBotPin(true);
        forum.join(olga);
        int topic = forum.createTopic("Duty");
        olga.in(forum).inTopic(topic).says("/pin_duty@" + BotApiSimulator.BOT_USERNAME);
        assertThat(story.reads(forum.id(), "On duty: Anna").topicId()).isEqualTo(topic);
        forum.deleteTopic(topic);
        story.until("2027-01-11T09:00:00Z");
        assertThat(story.reads(forum.id(), "On duty: Boris").topicId()).isZero();
        story.reads(olga, "carry on in General");
        story.refused("thread not found");
        story.refused("message to unpin not found");
        assertOnePin(forum, "On duty: Boris");
    }

    @Test
    void notModifiedIsSuccessAndNotFoundGetsOneReplacement() {
        SimulatedGroup group = connected();
        story.telegram.failNext("editMessageText", Fault.badGateway().afterEffect());
        story.imports("09:00", "2027-01-11", "Boris:.", "Dora:x");
        story.reads(group.id(), "Next: Dora");
        story.refused("not modified");
        story.expectSilence();

        olga.in(group).deletes(group.pinned().getFirst());
        story.imports("09:00", "2027-01-11", "Dora:.", "Emil:x");
        assertThat(story.next(group.id(), "Next: Emil").type()).isEqualTo(BotAction.Type.SENT);
        story.refused("message to edit not found");
        assertOnePin(group, "Next: Emil");
    }

    @Test
    void aGroupThatRemovesTheBotIsForgottenAndAStrangerCannotBringItBack() {
        SimulatedGroup group = connected();
        SimulatedUser stranger = story.telegram.user(9, "Stranger");
        group.join(stranger);
        group.promote(stranger);
        group.removeBot(olga);
        story.until("2027-01-11T09:00:00Z");
        group.addBot(stranger);
        stranger.in(group).says("/pin_duty");
        story.reads(group.id(), "not connected");
        group.anonymousAdmin().says("/pin_duty");
        story.reads(group.id(), "not connected");
    }

    @Test
    void aRemovalThatWasMissedIsLearnedFromTheNextSend() {
        SimulatedGroup group = connected();
        story.stop();
        group.removeBot(olga);
        story.clock.moveTo(Instant.parse("2027-01-12T12:00:00Z"));
        story.refused("Forbidden");
        story.until("2027-01-14T12:00:00Z");
        assertThat(story.duty().storage().ofWatch().groups().of(story.team())).isEmpty();
    }

    @Test
    void everyoneInAConnectedGroupMayAskAndChatterGetsNoReply() {
        SimulatedGroup group = connected();
        SimulatedUser guest = story.telegram.user(9, "Guest");
        group.join(guest);
        ShownMessage chatter = guest.in(group).says("good morning");
        guest.in(group).says("/now");
        story.reads(group.id(), "On duty: Anna");
        group.anonymousAdmin().says("/now");
        story.reads(group.id(), "On duty: Anna");
        guest.in(group).says("/pin_duty off");
        story.reads(group.id(), "Only an admin");
        olga.in(group).replies(chatter, "/set_role user");
        story.reads(group.id(), "Guest (id 9) is now a user");

        olga.in(group).says("/pin_duty");
        story.reads(group.id(), "On duty: Anna");
        assertOnePin(group, "On duty: Anna");
        olga.in(group).says("/pin_duty off");
        story.reads(group.id(), "out of date");
        story.reads(group.id(), "no longer connected");
        assertThat(group.pinned()).isEmpty();
        guest.in(group).says("/now");
        story.reads(group.id(), "not connected");
    }

    @Test
    void anAdminDisconnectsAGroupFromOutsideIt() {
        SimulatedGroup group = connected();
        ShownMessage list = story.press(
                olga,
                story.press(olga, story.ask(olga, "/settings"), "Team settings"),
                "Groups",
                "Ops, connected by Olga Owner");
        story.press(olga, list, "Disconnect", "No group is connected");
        story.reads(group.id(), "out of date");
        assertThat(group.pinned()).isEmpty();
    }

    @Test
    void aBotThatMayNotPostAtAHandoverCorrectsItsPin() {
        SimulatedGroup group = connected();
        story.telegram.failNext(
                "sendMessage", Fault.error(400, "Bad Request: not enough rights to send text messages to the chat"));
        story.until("2027-01-11T09:00:00Z");
        assertThat(story.next(group.id(), "On duty: Boris").type()).isEqualTo(BotAction.Type.EDITED);
    }
}
