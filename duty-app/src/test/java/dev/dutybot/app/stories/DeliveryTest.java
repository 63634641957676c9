package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dutybot.app.serving.StartFailure;
import dev.dutybot.app.simulator.BotApiSimulator;
import dev.dutybot.app.simulator.Fault;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeliveryTest {
    @RegisterExtension
    final Story story = new Story("2027-01-11T10:00:00Z");

    private final SimulatedUser olga = story.olga;

    @Test
    void anUpdateThatArrivesTwiceIsHandledOnce() {
        story.ask(olga, "/now");
        story.telegram.updates().repeatLast();
        story.expectSilence();
    }

    @Test
    void anUpdateWithALowerIdAfterAQuietWeekIsHandled() {
        story.telegram.updates().renumberFrom(900_000);
        story.ask(olga, "/now");
        story.until("2027-01-19T10:00:00Z");
        story.telegram.updates().renumberFrom(5);
        story.ask(olga, "/help", "/now");
    }

    @Test
    void oddUpdatesBlockNothing() {
        story.telegram.updates().sendRaw("{\"message\": {\"chat\": \"text\", \"from\": 7, \"text\": {\"a\": 1}}}");
        story.telegram.updates().sendRaw("{\"callback_query\": []}");
        story.ask(olga, "/set_phone \u0000\ud800", "not a phone number");
    }

    @Test
    void messagesSentWhileTheAppIsDownAreAnsweredInOrderWithinTheRates() {
        for (int id = 10; id < 20; id++) {
            olga.says("/set_role " + id + " user");
        }
        for (int id = 10; id < 20; id++) {
            story.reads(olga, "(id " + id + ")");
        }
    }

    @Test
    void aNewLeaderKeepsToAGroupsRateOfTheLastMinute() {
        SimulatedGroup group = story.connectedGroup();
        for (int round = 0; round < 2; round++) {
            for (int i = 0; i < 15; i++) {
                olga.in(group).says("/now");
            }
            assertThat(story.rest()).hasSize(15);
            story.restart();
        }
        assertThat(story.telegram.refusals().drain())
                .noneMatch(it -> it.description().contains("Too Many"));
    }

    @Test
    void aReplyOutlastsTelegramsFailures() {
        for (Fault fault : List.of(
                Fault.tooManyRequests(7),
                Fault.badGateway().times(3),
                Fault.droppedConnection().times(2),
                Fault.error(500, "Internal Server Error"),
                Fault.error(401, "Unauthorized"))) {
            story.telegram.failNext("sendMessage", fault);
            story.ask(olga, "/now", "no roster yet");
            assertThat(story.telegram.pendingFaults()).isZero();
        }
    }

    @Test
    void aRateLimitIsWaitedOut() {
        story.telegram.failNext("sendMessage", Fault.tooManyRequests(30));
        assertThat(story.ask(olga, "/now").date()).isAfterOrEqualTo("2027-01-11T10:00:30Z");
    }

    @Test
    void aStuckChatDelaysNoOther() {
        SimulatedUser other = story.telegram.user(2, "Other");
        story.telegram.failNext("sendMessage", Fault.tooManyRequests(600).inChat(olga.id()));
        olga.says("/now");
        other.says("/start");
        assertThat(story.reads(other).date()).isBefore("2027-01-11T10:05:00Z");
        assertThat(story.reads(olga).date()).isAfterOrEqualTo("2027-01-11T10:10:00Z");
    }

    @Test
    void aDownloadIsRetriedAndThenGivenUp() {
        byte[] file = Story.schedule("2027-01-11", "Anna:x");
        story.ask(olga, "/import");
        story.ask(olga, "9");
        story.telegram.failNext(
                BotApiSimulator.DOWNLOAD, Fault.error(404, "Not Found").times(4));
        olga.sendsFile("schedule.json", file);
        story.reads(olga, "would not give me that file");
        story.telegram.failNext("getFile", Fault.error(400, "Bad Request: file is too big"));
        olga.sendsFile("schedule.json", file);
        story.reads(olga, "larger than 20 MiB");
        story.telegram.failNext(BotApiSimulator.DOWNLOAD, Fault.badGateway());
        olga.sendsFile("schedule.json", file);
        story.reads(olga, "Imported");
    }

    @Test
    void anUpdateThatKeepsFailingIsSetAsideAndChangesNothing() throws SQLException {
        try (Connection connection = story.duty().database().dataSource().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("alter table audit add check (action <> 'set_role')");
        }
        olga.says("/set_role 2 admin");
        olga.says("/now");
        story.reads(olga, "Something went wrong");
        story.reads(olga, "no roster yet");
        story.logged("set aside");
        story.ask(story.telegram.user(2, "Other"), "/now", "do not have access");
    }

    @Test
    void aWrongTokenStopsTheStartWithOneLine() {
        story.settings.put("BOT_TOKEN", "4200:wrong");
        assertThatThrownBy(story::server)
                .isInstanceOf(StartFailure.class)
                .hasMessageContaining("does not accept BOT_TOKEN")
                .hasMessageNotContaining("4200:wrong");
    }

    @Test
    void pollingCarriesOnAfterConflictsAndOutages() {
        story.telegram.failNext("getMe", Fault.badGateway());
        story.telegram.failNext("getUpdates", Fault.error(409, "Conflict: terminated by other getUpdates request"));
        story.ask(olga, "/now", "no roster yet");
        story.logged("Polling Telegram is held up");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "can't parse entities: Unsupported start tag",
                "message is too long",
                "BUTTON_TYPE_INVALID",
                "BUTTON_DATA_INVALID"
            })
    void aMessageThatTelegramFindsFaultWithArrivesInAPlainerForm(String description) {
        story.telegram.failNext("sendMessage", Fault.error(400, "Bad Request: " + description));
        olga.sendsFile("schedule.json", Story.schedule("2027-01-11", "Anna:x"));
        story.reads(olga, "such as 09:00 Europe/Moscow");
        story.logged("plainer form");
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "403,Forbidden: bot was blocked by the user",
                "403,Forbidden: user is deactivated",
                "403,Forbidden: bot can't initiate conversation with a user",
                "400,Bad Request: chat not found",
                "400,Bad Request: something that is new"
            })
    void aMessageThatCanNeverArriveIsDroppedAndTheNextGoesOut(int code, String description) {
        story.telegram.failNext("sendMessage", Fault.error(code, description));
        olga.says("/now");
        story.ask(olga, "/start", "Hello");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kicked from the supergroup",
                "not a member of the supergroup",
                "kicked from the group",
                "not a member of the channel"
            })
    void aGroupThatShutsTheBotOutIsForgotten(String description) {
        SimulatedGroup group = story.connectedGroup();
        story.telegram.failNext("sendMessage", Fault.error(403, "Forbidden: bot was " + description + " chat"));
        olga.in(group).says("/now");
        story.expectSilence();
        olga.in(group).says("/now");
        story.reads(group.id(), "not connected");
    }

    @Test
    void aReplyToATopicThatHasClosedGoesToGeneral() {
        SimulatedGroup forum = story.telegram.forum("Ops", story.telegram.user(2, "Other"));
        forum.join(olga);
        forum.addBot(story.telegram.user(2, "Other"));
        int topic = forum.createTopic("Duty");
        olga.in(forum).inTopic(topic).says("/now");
        forum.closeTopic(topic);
        assertThat(story.reads(forum.id(), "not connected").topicId()).isZero();
        story.refused("TOPIC_CLOSED");
    }

    @Test
    void aPressMadeWhileTheAppWasDownStillCounts() {
        ShownMessage question = story.ask(olga, "/import");
        story.stop();
        olga.presses(question, "Cancel");
        story.telegram.failNext(
                "answerCallbackQuery",
                Fault.error(400, "Bad Request: query is too old and response timeout expired or query ID is invalid"));
        story.reads(olga, "Cancelled");
        assertThat(story.telegram.pendingFaults()).isZero();
    }

    @Test
    void anUpdateThatKeepsTakingTheProcessDownIsSetAside() {
        story.ask(story.olga, "/start");
        Rows rows = new Rows(story);
        // As the third crash leaves it. Nothing is due yet, so this process leaves it alone.
        rows.run("alter table inbox alter attempts set default 3");
        rows.run("""
                create function later() returns trigger language plpgsql as $$
                begin new.not_before = new.not_before + interval '1 minute'; return new; end $$;
                create trigger later before insert on inbox for each row execute function later()""");
        story.olga.says("/now");
        assertThat(story.telegram.updates().awaitConfirmed(Duration.ofSeconds(30)))
                .isTrue();
        rows.run("drop function later cascade; alter table inbox alter attempts set default 0");
        story.stop();
        story.server();
        rows.await("select 1 from inbox where attempts = 4");

        story.reads(story.olga, "went wrong");
        story.logged("was set aside");
        story.ask(story.olga, "/now", "no roster");
    }
}
