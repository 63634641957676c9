package dev.dutybot.app.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dutybot.app.simulator.BotApiSimulator;
import dev.dutybot.app.simulator.Fault;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("faults")
class InstancesTest {
    private Fleet fleet;
    private BotApiSimulator telegram;

    @BeforeEach
    void aRoster() throws IOException {
        fleet = new Fleet("2027-01-12T07:00:00Z");
        telegram = fleet.telegram;
        fleet.imports("2027-01-11", "Anna:x.", "Boris:.x");
    }

    @AfterEach
    void endEveryProcess() throws IOException {
        fleet.close();
    }

    @ParameterizedTest(name = "webhook: {0}")
    @ValueSource(booleans = {false, true})
    void twoInstancesActAsOneAndTheSecondTakesOver(boolean webhook) throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        if (webhook) {
            // Telegram posts to the instance that does not lead.
            telegram.routeWebhookTo(URI.create("http://127.0.0.1:" + port));
            fleet.settings.put("HTTP_PORT", String.valueOf(port));
            fleet.settings.put("WEBHOOK_URL", "https://duty.example");
        }
        Instance second = fleet.start();
        fleet.settings.put("HTTP_PORT", "0");
        Instance first = passTheLead(second);
        SimulatedUser boris = telegram.user(2, "Boris");
        fleet.join(boris);
        fleet.settle();
        telegram.refusals().drain();

        aChangeOnOneShowsOnTheOther(first, second);
        aCrowdGetsEveryAnswer();
        assertThat(telegram.refusals().drain())
                .as("conflicts between polls, and 429s")
                .isEmpty();
        assertThat(second.leads()).isFalse();

        fleet.clock.set(Instant.parse("2027-01-12T08:00:01Z"));
        fleet.settle();
        first.kill();
        fleet.clock.set(Instant.parse("2027-01-12T09:00:01Z"));
        aCrowdGetsEveryAnswer();
        assertThat(fleet.leader()).isEqualTo(second);
        assertThat(boris.messages())
                .filteredOn(it -> it.text().contains("coming up"))
                .hasSize(1);
        assertThat(boris.messages())
                .filteredOn(it -> it.text().contains("You are on duty"))
                .hasSize(1);
        assertThat(telegram.refusals().drain()).noneMatch(it -> it.code() == 429);
        fleet.assertCleanLogs();
    }

    @Test
    void sigtermFinishesASendThatIsUnderWay() throws IOException {
        Instance instance = fleet.start();
        fleet.settle();
        telegram.failNext("sendMessage", Fault.lateAnswer(Duration.ofSeconds(3)));
        fleet.olga.says("/now");
        Fleet.await("the send", () -> !telegram.actions().peek().isEmpty());
        instance.terminate();

        assertThat(fleet.count("select count(*) from outbox where claimed or kind = 'sendmessage'"))
                .isZero();
        assertThat(fleet.count("select count(*) from inbox where state <> 'done'"))
                .isZero();
        assertThat(fleet.logLines()).allMatch(line -> line.contains(" INFO "));
    }

    /** Starts another instance, and cuts the leader's session in the middle of a send until the other one leads. */
    private Instance passTheLead(Instance from) throws IOException {
        fleet.leader();
        Instance to = fleet.start();
        SimulatedUser visitor = telegram.user(9, "Visitor");
        telegram.failNext("sendMessage", Fault.lateAnswer(Duration.ofSeconds(6)).inChat(visitor.id()));
        visitor.says("/now");
        Fleet.await("the send", () -> visitor.messages().size() > 1);
        while (!to.leads()) {
            long terms = terms();
            fleet.count("select count(pg_terminate_backend(pid)) from pg_locks where locktype = 'advisory'");
            Fleet.await("a new term", () -> terms() > terms);
        }
        Fleet.await("the old leader to stand down", () -> !from.leads());
        fleet.drain();
        assertThat(visitor.messages())
                .as("answers to a request that changed leaders")
                .filteredOn(ShownMessage::fromBot)
                .hasSize(1);
        return to;
    }

    private long terms() {
        return fleet.logLines().stream()
                .filter(line -> line.contains("leads the bot"))
                .count();
    }

    private void aChangeOnOneShowsOnTheOther(Instance one, Instance other) throws Exception {
        String key = fleet.duty
                .signIn()
                .keys()
                .create(Actor.OPERATOR, fleet.team(), "script", Role.ADMIN)
                .secret();
        JsonNode before = call(other, key, "GET", "/api/now", "");
        assertThat(before.at("/on_duty/0/person").asText()).isEqualTo("Anna");
        fleet.imports("2027-01-20", "Clara:x");
        call(other, key, "GET", "/api/now", "");
        PersonId clara = fleet.duty
                .storage()
                .ofRosters()
                .people()
                .spellings(fleet.team())
                .get(Names.key("Clara"));
        call(
                one,
                key,
                "PATCH",
                "/api/duties/" + before.at("/on_duty/0/id").asText(),
                "{\"person_id\":" + clara.value() + "}");
        assertThat(call(other, key, "GET", "/api/now", "")
                        .at("/on_duty/0/person")
                        .asText())
                .isEqualTo("Clara");
    }

    /** Each chat asks for more than its burst, so a second sender would be refused. */
    private void aCrowdGetsEveryAnswer() {
        fleet.drain();
        telegram.actions().drain();
        for (int i = 0; i < 30; i++) {
            telegram.user(100 + i % 6, "Guest").says("/now");
        }
        fleet.drain();
        assertThat(telegram.actions().drain())
                .filteredOn(it -> it.chatId() >= 100)
                .hasSize(30);
    }

    private static JsonNode call(Instance instance, String key, String method, String path, String body)
            throws Exception {
        try (HttpClient http = HttpClient.newHttpClient()) {
            HttpResponse<String> answer = http.send(
                    HttpRequest.newBuilder(URI.create(instance.address().orElseThrow() + path))
                            .version(HttpClient.Version.HTTP_1_1)
                            .header("Authorization", "Bearer " + key)
                            .method(method, HttpRequest.BodyPublishers.ofString(body))
                            .build(),
                    HttpResponse.BodyHandlers.ofString());
            assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
            return new ObjectMapper().readTree(answer.body());
        }
    }
}
