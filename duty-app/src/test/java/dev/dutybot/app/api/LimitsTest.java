package dev.dutybot.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.stories.Story;
import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.team.Role;
import dev.dutybot.persistence.database.Database;
import dev.dutybot.persistence.database.TestDatabases;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LimitsTest {
    @RegisterExtension
    final Story story = new Story("2025-02-03T12:00:00Z");

    private final Client guesser = Client.anonymous(story).with("Authorization", "Bearer wrong");

    @Test
    void eachCallerHasTheirOwnRateAndIsToldHowLongToWait() {
        story.settings.put("RATE_LIMIT_PER_MINUTE", "2");
        Client busy = Client.withKey(story, story.team(), Role.USER);
        busy.get("/api/now").ok();
        busy.get("/api/now").ok();
        Client.Answer refused = busy.get("/api/now").is(429);
        Client.withKey(story, story.team(), Role.USER).get("/api/now").ok();
        int wait = Integer.parseInt(refused.header("Retry-After"));
        assertThat(wait).isBetween(1, 30);
        story.clock.moveTo(story.clock.instant().plusSeconds(wait));
        busy.get("/api/now").ok();
    }

    @Test
    void failedSignInsRunOutSoonerAndLockNobodyElseOut() {
        assertThat(IntStream.range(0, 50)
                        .map(i -> guesser.with("X-Forwarded-For", "192.0.2." + i)
                                .get("/api/now")
                                .status()))
                .startsWith(401)
                .contains(429);
        Client.of(story, story.olga).get("/api/now").ok();
    }

    @Test
    void aTrustedProxyIsBelievedAndItsClientIsNot() {
        story.settings.put("RATE_LIMIT_PER_MINUTE", "1");
        story.settings.put("TRUSTED_PROXIES", "127.0.0.1, 10.0.0.0/8");
        Map<String, Integer> tries = new LinkedHashMap<>();
        tries.put("192.0.2.1", 401);
        tries.put("192.0.2.2", 401);
        tries.put("192.0.2.3, 192.0.2.1:4711, 10.1.2.3", 429);
        tries.put("2001:db8::1", 401);
        tries.put("[2001:db8::2]:4711", 429);
        tries.forEach((hops, status) ->
                guesser.with("X-Forwarded-For", hops).get("/api/now").is(status));
    }

    @Test
    void aWrongBodyOrRouteGetsAClearAnswer() {
        Client admin = Client.withKey(story, story.team(), Role.ADMIN);
        for (String body : List.of("", "[]", "{", "{'name':'a','name':'b'}", "{'name':'a'} x")) {
            admin.send("POST", "/api/people", body).fails(400, "bad_body");
        }
        Map.of("{}", "name", "{'name':7}", "name", "{'name':' '}", "name", "{'nmae':'a'}", "nmae")
                .forEach((body, at) -> assertThat(admin.send("POST", "/api/people", body)
                                .is(400)
                                .json()
                                .at("/error/at")
                                .asText())
                        .isEqualTo(at));
        admin.send("POST", "/api/people", new byte[16 * 1024 + 1]).fails(413, "too_large");
        assertThat(admin.send("POST", "/api/imports", new byte[ScheduleFiles.MAX_BYTES + 1])
                        .is(413)
                        .body())
                .contains("20 MiB");
        admin.send("DELETE", "/api/keys/first", "").fails(400, "bad_parameter");
        admin.unchecked("GET", "/api/nothing", new byte[0]).fails(404, "no_such_route");
        assertThat(admin.unchecked("POST", "/api/now", new byte[0]).is(405).header("Allow"))
                .isEqualTo("GET");
    }

    @Test
    void noKeptAnswerIsGivenWhileTheDatabaseIsAway() throws SQLException {
        story.settings.remove("BOT_TOKEN");
        Client client = Client.withKey(story, story.team(), Role.USER);
        client.get("/api/now").ok();
        story.settle();
        String name =
                story.settings.get("DATABASE_URL").replaceFirst("\\?.*", "").replaceFirst(".*/", "");
        try (Database neighbour = Database.external(TestDatabases.fresh());
                Connection connection = neighbour.dedicatedConnection();
                Statement sql = connection.createStatement()) {
            sql.execute("alter database " + name + " allow_connections false");
            sql.execute("select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '" + name + "'");
            Client.Answer away = client.get("/api/now");
            sql.execute("alter database " + name + " allow_connections true");
            away.fails(503, "database_unavailable");
            assertThat(away.header("Retry-After")).isEqualTo("5");
        }
        story.stop();
        // The timers' library reports the outage too.
        story.mayHaveLogged("Will keep running");
    }

    @Test
    void aFileInAFormIsToldFromABadFile() {
        assertThat(Client.withKey(story, story.team(), Role.ADMIN)
                        .with("Content-Type", "multipart/form-data; boundary=b")
                        .send("POST", "/api/imports", "--b--")
                        .fails(400, "bad_body")
                        .toString())
                .contains("--data-binary");
    }
}
