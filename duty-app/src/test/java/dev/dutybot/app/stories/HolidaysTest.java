package dev.dutybot.app.stories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.dutybot.app.serving.Server;
import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.wiring.CalendarParts;
import dev.dutybot.core.holidays.DaysOff;
import dev.dutybot.core.holidays.Holidays;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HolidaysTest {
    private static final String SETTING = "EXTERNAL_CALENDAR_ICS_URL";
    private static final String NEW_YEAR =
            event("SUMMARY:Новый год", "DTSTART:20200101", "DTEND:20200103", "RRULE:FREQ=YEARLY");
    private static final Days JANUARY = new Days(LocalDate.of(2027, 1, 1), LocalDate.of(2027, 1, 31));

    @RegisterExtension
    final Story story = new Story("2027-01-10T12:00:00Z");

    private final AtomicInteger fetches = new AtomicInteger();
    private volatile String file = calendar(NEW_YEAR);
    private HttpServer publisher;

    @BeforeEach
    void publish() throws IOException {
        publisher = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        publisher.createContext("/", exchange -> {
            try (exchange) {
                fetches.incrementAndGet();
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(file.getBytes(UTF_8));
            }
        });
        publisher.start();
        story.settings.put(SETTING, "http://127.0.0.1:" + publisher.getAddress().getPort() + "/private-4711.ics");
    }

    @AfterEach
    void stopPublishing() {
        publisher.stop(0);
    }

    @Test
    void twoInstancesFetchOnceAndOnlyAChangeRaisesTheRevision() {
        story.settings.remove("BOT_TOKEN");
        story.server();
        try (Server second = story.another()) {
            story.settle();
            assertThat(fetches).hasValue(1);
            assertThat(CalendarParts.of(second.installation()).holidays().within(Actor.OPERATOR, story.team(), JANUARY))
                    .hasSize(2);
            long revision = revision();

            story.until("2027-01-10T19:00:00Z");
            assertThat(fetches).hasValue(2);
            assertThat(revision()).isEqualTo(revision);

            file = calendar(event("SUMMARY:Later", "DTSTART:20270107"));
            story.until("2027-01-11T01:00:00Z");
            assertThat(january()).containsExactly("2027-01-07 Later");
            assertThat(revision()).isGreaterThan(revision);
        }
    }

    @Test
    void theLastGoodCopyOutlivesABadDownloadAndARestartButNotItsSetting() {
        story.settle();
        file = "<html>Please sign in</html>";
        story.until("2027-01-10T18:05:00Z");
        assertThat(story.logged("not an iCalendar file")).contains(SETTING).doesNotContain("4711");

        file = calendar("");
        story.restart();
        story.until("2027-01-10T18:20:00Z");
        story.logged("lists no days");
        assertThat(january()).containsExactly("2027-01-01 Новый год", "2027-01-02 Новый год");

        story.settings.remove(SETTING);
        story.restart();
        assertThat(january()).isEmpty();
    }

    @Test
    void anUnlistedSaturdayIsAWorkingDayOnlyInAYearWhoseWeekendsAreListed() {
        file = calendar(NEW_YEAR
                + event("DTSTART:20270102", "RRULE:FREQ=WEEKLY;BYDAY=SA,SU;UNTIL=20271231", "EXDATE:20270116"));
        story.settle();

        DaysOff off = holidays()
                .daysOff(Actor.OPERATOR, story.team(), new Days(LocalDate.of(2026, 12, 25), LocalDate.of(2027, 1, 17)));

        assertThat(LocalDate.of(2026, 12, 25)
                        .datesUntil(LocalDate.of(2027, 1, 18))
                        .filter(off::includes)
                        .map(LocalDate::getDayOfMonth))
                .containsExactly(26, 27, 1, 2, 3, 9, 10, 17);
    }

    @Test
    void theApiListsTheDaysOfARange() throws Exception {
        story.settle();
        String key = story.duty()
                .signIn()
                .keys()
                .create(Actor.OPERATOR, story.team(), "wall", Role.USER)
                .secret();
        URI route = URI.create(
                "http://127.0.0.1:" + story.server().port() + "/api/calendar-events?from=2027-01-02&to=2027-12-31");

        try (HttpClient http = HttpClient.newHttpClient()) {
            HttpRequest request = HttpRequest.newBuilder(route)
                    .header("Authorization", "Bearer " + key)
                    .build();
            assertThat(http.send(request, HttpResponse.BodyHandlers.ofString()).body())
                    .isEqualTo("[{\"date\":\"2027-01-02\",\"summary\":\"Новый год\"}]");
        }
    }

    @Test
    void aWebcalAddressMeansHttps() {
        Settings settings = Settings.load(Map.of(SETTING, "WEBCAL://example.org/a.ics?key=4711"), Path.of("target"));

        assertThat(settings.holidays().url()).contains(URI.create("https://example.org/a.ics?key=4711"));
        assertThat(settings.toString()).doesNotContain("4711");
    }

    private Holidays holidays() {
        return CalendarParts.of(story.duty()).holidays();
    }

    private List<String> january() {
        return holidays().within(Actor.OPERATOR, story.team(), JANUARY).stream()
                .map(it -> it.date() + " " + it.summary())
                .toList();
    }

    private long revision() {
        return story.duty()
                .storage()
                .ofTeams()
                .teams()
                .find(story.team())
                .orElseThrow()
                .revision();
    }

    private static String calendar(String events) {
        return "BEGIN:VCALENDAR\r\n" + events + "END:VCALENDAR\r\n";
    }

    private static String event(String... lines) {
        return "BEGIN:VEVENT\r\n" + String.join("\r\n", lines) + "\r\nEND:VEVENT\r\n";
    }
}
