package dev.dutybot.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dutybot.app.simulator.Button;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.stories.Story;
import dev.dutybot.core.Tokens;
import dev.dutybot.core.team.Role;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SignInTest {
    @RegisterExtension
    final Story story = new Story("2025-02-03T12:00:00Z");

    private final Client browser = Client.anonymous(story);
    private final Client ownPage = browser.with("Sec-Fetch-Site", "same-origin");

    @Test
    void launchDataWorksInEitherHeaderUntilItIsTooOld() {
        story.settings.put("INIT_DATA_MAX_AGE_SECONDS", "600");
        String data = Client.initData(story.clock, 1);
        assertThat(browser.with("X-Telegram-Init-Data", data)
                        .get("/api/me")
                        .ok()
                        .path("role")
                        .asText())
                .isEqualTo("admin");
        Client app = browser.with("Authorization", "tma " + data);
        pass(Duration.ofMinutes(9));
        app.get("/api/me").ok();
        pass(Duration.ofMinutes(2));
        app.get("/api/me").fails(401, "expired_credentials");
    }

    @Test
    void withNoBotOnlyKeysWork() {
        story.settings.remove("BOT_TOKEN");
        Client.of(story, story.olga).get("/api/me").fails(401, "bad_credentials");
        assertThat(Client.withKey(story, story.team(), Role.USER)
                        .get("/api/me")
                        .ok()
                        .path("via")
                        .asText())
                .isEqualTo("key");
    }

    @Test
    void aRemovedRoleOrKeyStopsWorkingOnTheNextRequest() {
        SimulatedUser anna = story.telegram.user(2, "Anna");
        story.join(anna, "Anna");
        Client owner = Client.of(story, story.olga);
        JsonNode key = owner.send("POST", "/api/keys", "{'name':'Grafana','role':'user'}")
                .ok();
        Client script =
                browser.with("Authorization", "Bearer " + key.path("key").asText());
        Client cookie = signIn(anna);
        List.of(script, cookie, Client.of(story, anna))
                .forEach(it -> it.get("/api/now").ok());
        assertThat(owner.get("/api/keys").body() + owner.get("/api/audit").body())
                .contains("Grafana")
                .doesNotContain(key.path("key").asText());

        owner.send("DELETE", "/api/keys/" + key.path("id"), "").is(204);
        owner.send("PUT", "/api/members/2", "{'role':'none'}").is(204);
        script.get("/api/now").fails(401, "bad_credentials");
        cookie.get("/api/now").fails(403, "stranger");
        Client.of(story, anna).get("/api/now").fails(403, "stranger");
    }

    @Test
    void aPreviewLeavesTheLinkUnusedAndTheButtonUsesItOnce() {
        SimulatedUser anna = story.telegram.user(2, "<Анна>", null, "ru");
        story.join(anna, "Anna");
        String link = link(anna);
        browser.unchecked("HEAD", link, new byte[0]).is(200);
        Client.Answer page = browser.get(link).is(200);
        assertThat(page.body()).contains("&lt;Анна&gt;", "Войти");
        assertThat(page.header("Set-Cookie")).isEmpty();
        cookieFrom(link.substring("/login/".length())).get("/api/me").is(401);
        browser.with("Sec-Fetch-Site", "cross-site").send("POST", link, "").fails(403, "cross_site");

        Client.Answer entered = ownPage.send("POST", link, "").is(303);
        assertThat(entered.header("Location")).isEqualTo("/app");
        assertThat(entered.header("Set-Cookie")).endsWith("; Path=/; Max-Age=2592000; HttpOnly; SameSite=Lax");
        assertThat(ownPage.send("POST", link, "").is(401).body()).contains("/web");
    }

    @Test
    void linksAndSessionsExpire() {
        Client cookie = signIn(story.olga);
        String replaced = link(story.olga);
        String link = link(story.olga);
        browser.get(replaced).is(401);
        pass(Duration.ofMinutes(11));
        ownPage.send("POST", link, "").is(401);
        pass(Duration.ofDays(29));
        cookie.get("/api/me").ok();
        pass(Duration.ofDays(1));
        cookie.get("/api/me").fails(401, "bad_credentials");
    }

    @Test
    void aCookieMakesChangesOnlyFromOurOwnPages() {
        Client cookie = signIn(story.olga);
        String origin = story.server().address().url("");
        for (Client foreign : List.of(
                cookie,
                cookie.with("Origin", "http://127.0.0.1:1"),
                cookie.with("Origin", "null"),
                cookie.with("Sec-Fetch-Site", "same-site"))) {
            foreign.send("POST", "/api/people", "{'name':'Eve'}").fails(403, "cross_site");
            foreign.send("POST", "/api/logout", "").fails(403, "cross_site");
        }
        cookie.with("Origin", origin)
                .send("POST", "/api/people", "{'name':'Anna'}")
                .ok();
        cookie.with("Sec-Fetch-Site", "same-origin")
                .send("POST", "/api/people", "{'name':'Boris'}")
                .ok();
        assertThat(cookie.get("/api/people").ok().findValuesAsText("name")).containsExactly("Anna", "Boris");
    }

    @Test
    void oneBrowserLogsItselfOutAndTheBotLogsOutAll() {
        Client first = signIn(story.olga);
        Client second = signIn(story.olga);
        assertThat(first.with("Sec-Fetch-Site", "same-origin")
                        .send("POST", "/api/logout", "")
                        .is(204)
                        .header("Set-Cookie"))
                .contains("Max-Age=0");
        first.get("/api/me").is(401);
        second.get("/api/me").ok();
        story.press(story.olga, story.ask(story.olga, "/web"), "Sign out of all browsers", "signed out");
        second.get("/api/me").is(401);
    }

    @Test
    void theWidgetsCallbackWorksOnceAndOnlyWhileFresh() {
        String stale = callback();
        pass(Duration.ofMinutes(11));
        ownPage.get(stale).is(401);
        String fresh = callback();
        ownPage.get(fresh.replace("id=1", "id=2")).is(401);
        browser.with("Sec-Fetch-Site", "cross-site").get(fresh).is(401);
        assertThat(cookieOf(ownPage.get(fresh))
                        .get("/api/me")
                        .ok()
                        .at("/account/id")
                        .asInt())
                .isEqualTo(1);
        ownPage.get(fresh).is(401);
    }

    @Test
    void anHttpsAddressMakesTheCookieSecureAndLeadsTelegramToTheCalendar() {
        story.settings.put("MINI_APP_BASE_URL", "https://duty.example.org/team/app/");
        story.settings.put("MINI_APP_SHORT_NAME", "roster");
        story.settings.put("LOGIN_WIDGET", "true");
        assertThat(browser.get("/api/sign-in").ok().path("login_widget").asBoolean())
                .isTrue();
        Client.Answer entered = ownPage.send("POST", link(story.olga), "");
        assertThat(entered.header("Set-Cookie")).contains("Path=/team/;").endsWith("; Secure");
        assertThat(entered.header("Location")).isEqualTo("/team/app");
        assertThat(story.telegram.menuButton(story.olga).map(Button::value))
                .hasValue("https://duty.example.org/team/app");

        SimulatedGroup group = story.connectedGroup();
        story.imports("09:00 UTC", "2025-02-03", "Anna:x");
        story.rest();
        assertThat(group.pinned().getLast().html()).contains("Anna");
        assertThat(group.pinned().getLast().button("Calendar").value())
                .isEqualTo("https://t.me/duty_sample_bot/roster?startapp=team-main");

        story.settings.remove("MINI_APP_BASE_URL");
        story.restart();
        story.rest();
        assertThat(story.telegram.menuButton(story.olga)).isEmpty();
    }

    private String callback() {
        return "/login/telegram?"
                + Client.signed(
                        HexFormat.of().parseHex(Tokens.hash(Story.TOKEN)),
                        Map.of(
                                "id",
                                "1",
                                "first_name",
                                "Olga",
                                "auth_date",
                                "" + story.clock.instant().getEpochSecond()));
    }

    private String link(SimulatedUser user) {
        String text =
                story.ask(user, "/web", story.server().address().url("/login/")).html();
        return Pattern.compile("/login/[\\w-]+")
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    private Client signIn(SimulatedUser user) {
        return cookieOf(ownPage.send("POST", link(user), ""));
    }

    private Client cookieOf(Client.Answer entered) {
        return cookieFrom(entered.is(303).header("Set-Cookie").split("[=;]", 3)[1]);
    }

    private Client cookieFrom(String token) {
        return browser.with("Cookie", "theme=dark; duty_session=" + token);
    }

    private void pass(Duration time) {
        story.clock.moveTo(story.clock.instant().plus(time));
    }
}
