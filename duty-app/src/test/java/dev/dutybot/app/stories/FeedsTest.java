package dev.dutybot.app.stories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dutybot.app.api.Client;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.signin.ApiKeys;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FeedsTest {
    private static final String BASE = "https://duty.example.org";

    @RegisterExtension
    final Story story = new Story("2027-01-01T12:00:00Z");

    private final SimulatedUser ann = story.telegram.user(2, "Ann", "ann", "en");
    private final HttpClient http = HttpClient.newHttpClient();

    @BeforeEach
    void publish() {
        story.settings.put("MINI_APP_BASE_URL", BASE + "/app");
    }

    @AfterEach
    void hangUp() {
        http.shutdownNow();
    }

    @Test
    void anotherReaderFindsTheRightInstantsAndNamesAcrossAClockChange() throws Exception {
        String odd = "Пётр; \\n, END:VEVENT <b>" + "я😀".repeat(30);
        story.imports("09:00 Europe/Berlin", "2027-03-27", "Ann:xv", odd + ":.x");
        story.join(ann, "Ann");
        ShownMessage message = story.ask(ann, "/calendar_link", "Your duties", "The alarm is off");
        story.press(ann, story.press(ann, message, "Alarm", "How long"), "1 hour", "1 hour before");

        String team = get(links(message).getLast()).body();

        assertThat(team.split("\r\n")).allMatch(line -> line.getBytes(UTF_8).length <= 75);
        assertThat(IcalJs.read(team))
                .extracting(
                        IcalJs.Event::title,
                        IcalJs.Event::start,
                        IcalJs.Event::end,
                        IcalJs.Event::busy,
                        IcalJs.Event::alarms)
                .containsExactly(
                        tuple("Ann", "2027-03-27T08:00:00.000Z", "2027-03-28T07:00:00.000Z", false, List.of()),
                        tuple(odd, "2027-03-28T07:00:00.000Z", "2027-03-29T07:00:00.000Z", false, List.of()));
        assertThat(IcalJs.read(get(links(message).getFirst()).body()))
                .extracting(IcalJs.Event::title, IcalJs.Event::start, IcalJs.Event::alarms)
                .containsExactly(tuple("On duty", "2027-03-27T08:00:00.000Z", List.of(-3600)));
    }

    @Test
    void twoShiftsOfOnePersonHaveTwoUidsThatOutliveAReimport() throws Exception {
        story.imports("09:00 UTC", "2027-01-11", "Ann:x.x", "Bob:.x.");
        story.join(ann, "Ann");
        String link = links(story.ask(ann, "/calendar_link")).getFirst();
        HttpResponse<String> first = get(link);
        String tag = first.headers().firstValue("ETag").orElseThrow();

        story.imports("09:00 UTC", "2027-01-11", "Ann:x.x", "Bob:.x.");
        story.restart();
        assertThat(get(link, "If-None-Match", tag).statusCode()).isEqualTo(304);

        story.imports("09:00 UTC", "2027-01-11", "Ann:x.x", "Bob:.x.x");
        assertThat(values(first, "UID")).hasSize(2).doesNotHaveDuplicates().isEqualTo(values(get(link), "UID"));
    }

    @Test
    void aShiftThatChangesHandsLeavesOneFeedAndEntersAnother() throws Exception {
        story.imports("09:00 UTC", "2027-02-16", "Ann:x", "Olga:.");
        story.join(ann, "Ann");
        Person olga = story.join(story.olga, "Olga");
        List<String> anns = links(story.ask(ann, "/calendar_link"));
        String olgas = links(story.ask(story.olga, "/calendar_link")).getFirst();
        String tag = get(anns.getFirst()).headers().firstValue("ETag").orElseThrow();
        List<String> uids = values(get(anns.getLast()), "UID");
        assertThat(values(get(olgas), "UID")).isEmpty();

        LocalDate day = LocalDate.of(2027, 2, 16);
        Shift shift = story.duty()
                .roster()
                .views()
                .shifts(Actor.OPERATOR, story.team(), new Days(day, day), null)
                .getFirst();
        story.duty().assignments().assign(Actor.OPERATOR, story.team(), shift.id(), olga.id());
        story.rest();

        assertThat(get(anns.getFirst(), "If-None-Match", tag).body())
                .contains("END:VCALENDAR")
                .doesNotContain("VEVENT");
        assertThat(values(get(olgas), "DESCRIPTION")).containsExactly("Standing in for Ann");
        assertThat(values(get(anns.getLast()), "UID")).isEqualTo(uids);
    }

    @Test
    void askingAgainKeepsEarlierLinksAndRenewingEndsThem() throws Exception {
        story.join(ann, "Ann");
        String first = links(story.ask(ann, "/calendar_link")).getFirst();
        ShownMessage again = story.ask(ann, "/calendar_link", "earlier links still work");
        story.press(ann, story.press(ann, again, "Renew links", "will stop working"), "Keep them", "stay");
        assertThat(get(first).statusCode()).isEqualTo(200);

        story.press(ann, story.press(ann, again, "Renew links"), "Yes, renew", "no longer work");
        String renewed = links(story.reads(ann, "Your duties")).getFirst();

        assertThat(get(first).statusCode()).isEqualTo(404);
        assertThat(get(links(again).getLast()).statusCode()).isEqualTo(404);
        assertThat(get(renewed).statusCode()).isEqualTo(200);
    }

    @Test
    void aLinkDiesWithItsOwnersAccess() throws Exception {
        story.join(ann, "Ann");
        String anns = links(story.ask(ann, "/calendar_link")).getLast();
        String owners = links(story.ask(story.olga, "/calendar_link", "needs an account that is linked"))
                .getFirst();
        assertThat(List.of(get(anns), get(owners))).allMatch(it -> it.statusCode() == 200);

        story.duty().team().roles().set(Actor.OPERATOR, story.team(), new AccountId(2), null);
        story.duty().team().roles().set(Actor.OPERATOR, story.team(), new AccountId(2), Role.USER);
        story.settings.put("ADMIN_IDS", "99");
        story.restart();
        story.rest();

        assertThat(List.of(get(anns), get(owners))).allMatch(it -> it.statusCode() == 404);
    }

    @Test
    void aKeysLinkOutlivesOthersThatWereNeverUsedButNotItsKey() throws Exception {
        ApiKeys keys = story.duty().signIn().keys();
        ApiKeys.Created key = keys.create(Actor.OPERATOR, story.team(), "wall", Role.USER);
        String link = url(post(key, "{\"scope\":\"team\"}"));
        assertThat(get(link).statusCode()).isEqualTo(200);
        String unused = url(post(key, "{\"scope\":\"team\"}"));
        for (int i = 0; i < 20; i++) {
            post(key, "{\"scope\":\"team\"}");
        }
        post(keys.create(Actor.OPERATOR, story.team(), "other", Role.USER), "{\"scope\":\"team\",\"renew\":true}");
        assertThat(get(unused).statusCode()).isEqualTo(404);
        assertThat(get(link).statusCode()).isEqualTo(200);
        assertThat(post(key, "{\"scope\":\"personal\"}").body()).contains("no_personal_feed");
        assertThat(post(key, "{\"scope\":\"team\",\"renew\":true,\"alarm_minutes\":-5}")
                        .body())
                .contains("bad_delay", "alarm_minutes");
        assertThat(get(link).statusCode()).isEqualTo(200);

        String renewed = url(post(key, "{\"scope\":\"team\",\"renew\":true}"));
        assertThat(get(link).statusCode()).isEqualTo(404);
        keys.revoke(Actor.OPERATOR, story.team(), key.key().id());
        assertThat(get(renewed).statusCode()).isEqualTo(404);
    }

    @Test
    void theRangeMovesWithTheDayAndIsTheSameWhenCompressed() throws Exception {
        story.imports("09:00 UTC", "2026-09-30", "Ann:" + "x".repeat(470));
        String link = links(story.ask(story.olga, "/calendar_link")).getFirst();
        assertThat(values(get(link), "DTSTART")).startsWith("20261001T090000Z").endsWith("20280101T090000Z");

        story.until("2027-01-02T00:00:00Z");

        assertThat(values(get(link), "DTSTART")).startsWith("20261002T090000Z").endsWith("20280102T090000Z");
        InputStream zipped = http.send(
                        request(link).header("Accept-Encoding", "gzip").build(),
                        HttpResponse.BodyHandlers.ofInputStream())
                .body();
        assertThat(new GZIPInputStream(zipped))
                .asString(UTF_8)
                .isEqualTo(get(link).body());
    }

    @Test
    void withoutAPublicAddressTheBotNamesTheSetting() {
        story.settings.remove("MINI_APP_BASE_URL");

        assertThat(links(story.ask(story.olga, "/calendar_link", "MINI_APP_BASE_URL")))
                .singleElement()
                .asString()
                .startsWith("http://127.0.0.1:");
    }

    private static List<String> links(ShownMessage message) {
        return Pattern.compile("<code>(.*?)</code>")
                .matcher(message.html())
                .results()
                .map(it -> it.group(1))
                .toList();
    }

    private static List<String> values(HttpResponse<String> feed, String name) {
        assertThat(feed.statusCode()).isEqualTo(200);
        return feed.body()
                .lines()
                .filter(it -> it.startsWith(name + ":"))
                .map(it -> it.substring(name.length() + 1))
                .toList();
    }

    private static String url(HttpResponse<String> answer) throws IOException {
        return new ObjectMapper().readTree(answer.body()).required("url").asText();
    }

    private HttpResponse<String> post(ApiKeys.Created key, String body) throws IOException, InterruptedException {
        HttpRequest request = request(BASE + "/api/feeds")
                .header("Authorization", "Bearer " + key.secret())
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        return http.send(request, HttpResponse.BodyHandlers.ofString());
    }

    private HttpResponse<String> get(String link, String... headers) throws IOException, InterruptedException {
        HttpRequest.Builder request = request(link);
        return http.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private HttpRequest.Builder request(String link) {
        assertThat(link).startsWith(BASE + "/api/");
        return HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + story.server().port() + link.substring(BASE.length())));
    }

    @Test
    void aHugeRosterGivesItsNextDutiesAndIsNotExportedAsACalendar() {
        story.imports(
                "09:00 UTC",
                story.clock.instant().minus(Duration.ofDays(30)).toString().substring(0, 10),
                IntStream.range(0, 100)
                        .mapToObj(i -> "P" + i + ":" + "x".repeat(201))
                        .toArray(String[]::new));
        Client key = Client.withKey(story, story.team(), Role.ADMIN);
        String url = key.send("POST", "/api/feeds", "{'scope':'team'}")
                .ok()
                .path("url")
                .asText();

        List<String> starts = key.get(URI.create(url).getPath())
                .is(200)
                .body()
                .lines()
                .filter(it -> it.startsWith("DTSTART"))
                .toList();

        String yesterday =
                story.clock.instant().minus(Duration.ofDays(1)).toString().substring(0, 10);
        assertThat(starts).hasSize(10_000).first().asString().contains(yesterday.replace("-", ""));
        key.get("/api/export?format=ics&from=2026-01-01&to=2028-12-31").fails(409, "calendar_too_large");
    }
}
