package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.app.api.Client;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.wiring.CalendarParts;
import dev.dutybot.core.feeds.Scope;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.telegram.wording.Words;
import dev.dutybot.web.feeds.FeedRoutes;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Holds the API to a model of who has each hour, and the feeds and the bot to the API, while time passes. */
class RandomChangesTest {
    private static final List<String> NAMES = List.of("Anna", "Boris", "Clara");
    private static final Instant FIRST = Instant.parse("2027-01-11T09:00:00Z");
    private static final int DAYS = 6;
    private static final Pattern EVENT = Pattern.compile("DTSTART:(\\w+)\\s+DTEND:(\\w+)");

    @RegisterExtension
    final Story story = new Story("2027-01-11T08:00:00Z");

    private final Random random = new Random(6);
    private final List<SimulatedUser> users = new ArrayList<>();
    private final List<Person> people = new ArrayList<>();
    private final List<String> feeds = new ArrayList<>();
    private final Set<String> happened = new HashSet<>();
    private final Deque<int[]> plans = new ArrayDeque<>();
    private List<JsonNode> duties;
    private boolean justImported;

    @Test
    void noPlannedHourIsLostOrDoubledAndEveryViewAgrees() {
        story.settings.put("RATE_LIMIT_PER_MINUTE", "0");
        story.changeOptions(options -> options.withGapWarnings(false));
        imports(new int[] {0, 1, 2, 0, 1, 2});
        for (String name : NAMES) {
            SimulatedUser user = story.telegram.user(2 + users.size(), name, null, "en");
            users.add(user);
            people.add(story.join(user, name));
            String token = CalendarParts.of(story.duty())
                    .feeds()
                    .create(new Actor.User(new AccountId(user.id())), story.team(), Scope.PERSONAL, null);
            feeds.add(
                    URI.create(FeedRoutes.url(story.server().address(), token)).getPath());
        }
        Map<Instant, String> hours = hours();
        for (int step = 0; step < 48; step++) {
            Map<Instant, String> expected = new TreeMap<>(hours);
            boolean modelled = step(expected);
            hours = hours();
            assertThat(hours).as("step %s", step).hasSize(DAYS * 24);
            if (modelled) {
                assertThat(hours).as("step %s", step).isEqualTo(expected);
            }
            if (step % 6 == 5) {
                everyViewAgrees();
                story.until(story.clock.instant().truncatedTo(ChronoUnit.HOURS).plus(Duration.ofHours(5)));
            }
        }
        assertThat(happened)
                .contains("import", "undo", "time off", "accepted cover", "accepted swap", "taken_back cover");
        story.rest();
    }

    /** False after a change of the plan, whose own rules other tests hold. */
    private boolean step(Map<Instant, String> expected) {
        int choice = justImported && random.nextBoolean() ? 1 : random.nextInt(10);
        justImported = choice == 0;
        switch (choice) {
            case 0 -> {
                int[] plan = plans.getFirst().clone();
                plan[random.nextInt(DAYS)] = random.nextInt(3);
                if (!Arrays.equals(plan, plans.getFirst())) {
                    imports(plan);
                    happened.add("import");
                }
                return false;
            }
            case 1 -> {
                if (plans.size() > 1
                        && Client.of(story, story.olga)
                                        .send("POST", "/api/undo", "")
                                        .status()
                                == 200) {
                    plans.pop();
                    happened.add("undo");
                }
                return false;
            }
            case 2 -> {
                String day = "2027-01-" + (14 + random.nextInt(3));
                client(random.nextInt(3))
                        .send(
                                "POST",
                                "/api/time-off",
                                "{'kind': 'vacation', 'from': '" + day + "', 'to': '" + day + "'}")
                        .ok();
                happened.add("time off");
            }
            case 3, 4 ->
                answer(random.nextBoolean() ? Client.of(story, story.olga) : client(random.nextInt(3)), expected);
            default -> {
                int other = random.nextInt(3);
                ask(other);
                answer(client(other), expected);
            }
        }
        return true;
    }

    private void ask(int other) {
        String name = NAMES.get(other);
        JsonNode shift = any(duties.stream()
                .filter(it -> !it.path("person").asText().equals(name))
                .toList());
        JsonNode theirs = any(duties.stream()
                .filter(it -> it.path("person").asText().equals(name))
                .toList());
        if (shift == null) {
            return;
        }
        ObjectNode body = new ObjectMapper()
                .createObjectNode()
                .put("shift_id", shift.path("id").asText())
                .put("despite_absence", true);
        if (random.nextBoolean()) {
            body.put(
                    "start",
                    instant(shift, "start")
                            .truncatedTo(ChronoUnit.HOURS)
                            .plus(Duration.ofHours(1 + random.nextInt(12)))
                            .toString());
        }
        if (theirs != null && random.nextBoolean()) {
            body.put("person_id", people.get(other).id().value())
                    .put("return_shift_id", theirs.path("id").asText());
        }
        assertThat(client(NAMES.indexOf(shift.path("person").asText()))
                        .send("POST", "/api/swaps", body.toString())
                        .status())
                .isIn(200, 400, 409);
    }

    private void answer(Client client, Map<Instant, String> expected) {
        JsonNode card = any(client.get("/api/swaps").ok().valueStream().toList());
        if (card == null) {
            return;
        }
        String move = card.at("/moves/0").asText().replace('_', '-');
        Client.Answer answer = client.send(
                "POST",
                "/api/swaps/" + card.path("id") + "/" + move,
                move.equals("accept") ? "{'despite_absence': true}" : "");
        if (answer.status() != 200) {
            answer.fails(409, "already_asked");
            return;
        }
        JsonNode after = answer.json();
        String state = after.path("state").asText();
        if (state.equals("accepted") || state.equals("taken_back")) {
            String from = after.at(state.equals("accepted") ? "/asker/name" : "/taker/name")
                    .asText();
            String to = after.at(state.equals("accepted") ? "/taker/name" : "/asker/name")
                    .asText();
            // What was offered is what has to move.
            card.path("given").forEach(span -> move(expected, span, from, to));
            card.path("returned").forEach(span -> move(expected, span, to, from));
            happened.add(state + (card.path("returned").isEmpty() ? " cover" : " swap"));
        }
    }

    private void move(Map<Instant, String> expected, JsonNode span, String from, String to) {
        halfHours(span)
                .filter(story.clock.instant()::isBefore)
                .forEach(hour -> assertThat(expected.put(hour, to)).isEqualTo(from));
    }

    /** Who has the middle of each hour. Fails unless each shift starts where the one before it ends. */
    private Map<Instant, String> hours() {
        duties = client(0)
                .get("/api/duties?from=2027-01-11&to=2027-01-16")
                .ok()
                .valueStream()
                .filter(it -> it.path("kind").asText().equals("duty"))
                .toList();
        Map<Instant, String> hours = new TreeMap<>();
        Instant reached = FIRST;
        for (JsonNode duty : duties) {
            assertThat(instant(duty, "start")).isEqualTo(reached);
            reached = instant(duty, "end");
            halfHours(duty).forEach(hour -> hours.put(hour, duty.path("person").asText()));
        }
        return hours;
    }

    private void everyViewAgrees() {
        story.rest();
        for (int i = 0; i < NAMES.size(); i++) {
            String name = NAMES.get(i);
            List<JsonNode> own = duties.stream()
                    .filter(it -> it.path("person").asText().equals(name))
                    .toList();
            assertThat(EVENT.matcher(Client.anonymous(story)
                                    .get(feeds.get(i))
                                    .is(200)
                                    .body())
                            .results()
                            .map(it -> it.group(1) + it.group(2)))
                    .containsExactlyInAnyOrderElementsOf(own.stream()
                            .map(it ->
                                    (it.path("start").asText() + it.path("end").asText()).replaceAll("[-:]", ""))
                            .toList());
            Words words = new Words(Language.EN, ZoneOffset.UTC, story.clock.instant());
            List<String> ends = own.stream()
                    .map(it -> instant(it, "end"))
                    .filter(end -> end.isAfter(words.now())
                            && own.stream().noneMatch(it -> instant(it, "start").equals(end)))
                    .map(words::time)
                    .toList();
            assertThat(story.ask(users.get(i), "/my")
                            .text()
                            .lines()
                            .filter(it -> it.startsWith("•"))
                            .map(it -> it.substring(it.lastIndexOf(' ') + 1)))
                    .containsExactlyElementsOf(ends);
        }
        client(0)
                .get("/api/now")
                .ok()
                .path("on_duty")
                .forEach(it -> story.ask(
                        users.getFirst(),
                        "/now",
                        "On duty: " + it.path("person").asText()));
    }

    private void imports(int[] plan) {
        plans.push(plan);
        story.imports(
                "09:00 UTC",
                "2027-01-11",
                IntStream.range(0, 3)
                        .mapToObj(i -> NAMES.get(i) + ":"
                                + IntStream.of(plan)
                                        .mapToObj(it -> it == i ? "x" : ".")
                                        .collect(Collectors.joining()))
                        .toArray(String[]::new));
    }

    private static Stream<Instant> halfHours(JsonNode span) {
        return Stream.iterate(FIRST.plusSeconds(1800), instant(span, "end")::isAfter, it -> it.plusSeconds(3600))
                .filter(it -> !it.isBefore(instant(span, "start")));
    }

    private static Instant instant(JsonNode node, String field) {
        return Instant.parse(node.path(field).asText());
    }

    private Client client(int person) {
        return Client.of(story, users.get(person));
    }

    private JsonNode any(List<JsonNode> items) {
        return items.isEmpty() ? null : items.get(random.nextInt(items.size()));
    }
}
