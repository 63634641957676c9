package dev.dutybot.app.stories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpServer;
import dev.dutybot.app.api.Client;
import dev.dutybot.app.serving.Server;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.core.team.Role;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OutgoingTest {
    private static final String ADDRESSES = "/api/notice-addresses";

    @RegisterExtension
    final Story story = new Story("2027-01-11T12:00:00Z");

    private final List<Received> received = new CopyOnWriteArrayList<>();
    private volatile int status = 200;
    private HttpServer mock;
    private String url;

    private record Received(Headers headers, String body, JsonNode json) {}

    @BeforeEach
    void listen() throws IOException {
        mock = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mock.createContext("/", exchange -> {
            try (exchange) {
                String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
                received.add(new Received(exchange.getRequestHeaders(), body, new ObjectMapper().readTree(body)));
                exchange.getResponseHeaders().add("Location", "/elsewhere");
                exchange.sendResponseHeaders(status, 0);
                exchange.getResponseBody()
                        .write(
                                "BEGIN:VCALENDAR\r\nBEGIN:VEVENT\r\nSUMMARY:Ours\r\nDTSTART:20270115\r\nEND:VEVENT\r\nEND:VCALENDAR\r\n"
                                        .getBytes(UTF_8));
            }
        });
        mock.start();
        url = "http://127.0.0.1:" + mock.getAddress().getPort() + "/hush";
        story.settings.put("ALLOWED_PRIVATE_NETWORKS", "127.0.0.1");
    }

    @AfterEach
    void stopListening() {
        mock.stop(0);
    }

    @Test
    void twoInstancesWithoutABotTellEachThingOnceAndSigned() throws Exception {
        story.settings.remove("BOT_TOKEN");
        story.imports("09:00 UTC", "2027-01-11", "Anna:xx..", "Boris:..x.");
        String secret = add("json").path("secret").asText();
        try (Server second = story.another()) {
            story.imports("09:00 UTC", "2027-01-11", "Anna:xx..", "Boris:..x.");
            story.imports("09:00 UTC", "2027-01-11", "Boris:..xx");
            second.catchUp();
            story.until("2027-01-15T12:00:00Z");
        }

        assertThat(types()).containsExactly("roster_change", "handover", "handover");
        assertThat(received.get(0).json().at("/data/added").findValuesAsText("date"))
                .containsExactly("2027-01-14");
        Received handover = received.get(1);
        assertThat(handover.json().path("timestamp").asText()).isEqualTo("2027-01-13T09:00:00Z");
        assertThat(handover.json().findValuesAsText("person")).containsExactly("Anna", "Boris");
        assertThat(received.get(2).json().at("/data/on_duty")).isEmpty();
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(Base64.getDecoder().decode(secret.substring(6)), "HmacSHA256"));
        String signed = handover.headers().getFirst("webhook-id") + "."
                + handover.headers().getFirst("webhook-timestamp") + "." + handover.body();
        assertThat(handover.headers().getFirst("webhook-signature"))
                .isEqualTo("v1," + Base64.getEncoder().encodeToString(mac.doFinal(signed.getBytes(UTF_8))));
        assertThat(admin().get(ADDRESSES).body() + admin().get("/api/audit").body())
                .contains("add_notice_address")
                .doesNotContain("hush", secret);
    }

    @Test
    void aFailingAddressShowsItsErrorAndGetsEverythingInOrderAfterARestart() {
        status = 307;
        add("json");
        story.imports("09:00 UTC", "2027-01-11", "Anna:xx");
        story.until("2027-01-11T12:01:00Z");
        assertThat(types()).containsExactly("roster_change", "roster_change", "roster_change");
        story.ask(story.olga, "/notices", "Waiting: 2", "status 307");

        story.restart();
        status = 200;
        story.until("2027-01-11T12:02:00Z");
        assertThat(types()).hasSize(5).endsWith("roster_change", "handover");
        assertThat(received.stream().map(it -> it.json().path("id")).distinct()).hasSize(2);
        assertThat(admin().get(ADDRESSES).ok().at("/0/last_error").isNull()).isTrue();
    }

    @Test
    void aNoticeIsGivenUpAfterTwoDays() {
        status = 500;
        admin().send("POST", ADDRESSES + "/" + add("slack").path("id") + "/test", "")
                .is(204);
        story.settle();
        story.clock.moveTo(Instant.parse("2027-01-13T12:01:00Z"));
        story.settle();
        JsonNode address = admin().get(ADDRESSES).ok().get(0);
        assertThat(address.path("waiting").asInt()).isZero();
        assertThat(address.path("last_error").asText()).contains("500");
    }

    @Test
    void anAdminAddsTestsAndRemovesAChannelWhereNamesStayText() {
        story.press(story.olga, story.ask(story.olga, "/notices"), "Add Slack or Mattermost", "Send me the address");
        story.ask(story.olga, "soon", "https://");
        ShownMessage list = story.press(story.olga, story.ask(story.olga, url, "is added"), "Test #1", "on its way");
        story.imports("09:00 UTC", "2027-01-11", "<!here> `@all:x");
        list = story.press(story.olga, list, "Refresh", "Last delivered");
        story.settle();
        assertThat(received.getFirst().body()).contains("a test notice");
        assertThat(received.getLast().json().path("text").asText()).endsWith("On duty now: `‹!here› '@\u200Ball`.");

        story.press(story.olga, story.press(story.olga, list, "Remove #1"), "Remove");
        story.until("2027-01-12T10:00:00Z");
        assertThat(received).hasSize(3);
        story.rest();
    }

    @Test
    void withoutTheOperatorsLeaveNothingReachesLoopback() {
        add("json");
        story.stop();
        story.settings.remove("ALLOWED_PRIVATE_NETWORKS");
        admin().send("POST", ADDRESSES, "{'format':'json','url':'" + url + "2'}")
                .fails(400, "private_address");
        admin().send("PUT", "/api/holiday-calendar", "{'url':'" + url + "'}").fails(400, "private_address");
        admin().send("POST", ADDRESSES + "/1/test", "").is(204);
        story.settle();
        assertThat(admin().get(ADDRESSES).ok().at("/0/last_error").asText()).contains("not public");
        assertThat(received).isEmpty();
    }

    @Test
    void aTeamsOwnCalendarIsFetchedKeptThroughAFailureAndDropped() {
        String events = "/api/calendar-events?from=2027-01-01&to=2027-01-31";
        story.press(story.olga, story.ask(story.olga, "/holidays", "no holiday calendar"), "Set an address");
        story.ask(story.olga, url, "being fetched");
        status = 404;
        story.until("2027-01-11T18:05:00Z");
        assertThat(admin().get("/api/holiday-calendar").ok().toString())
                .contains("status 404")
                .doesNotContain("hush");
        assertThat(admin().get(events).body()).contains("Ours");
        story.press(story.olga, story.ask(story.olga, "/holidays", "status 404"), "Remove", "no holiday calendar");
        assertThat(admin().get(events).ok()).isEmpty();
    }

    private Client admin() {
        return Client.withKey(story, story.team(), Role.ADMIN);
    }

    private JsonNode add(String format) {
        return admin().send("POST", ADDRESSES, "{'format':'" + format + "','url':'" + url + "'}")
                .ok();
    }

    private List<String> types() {
        return received.stream().map(it -> it.json().path("type").asText()).toList();
    }
}
