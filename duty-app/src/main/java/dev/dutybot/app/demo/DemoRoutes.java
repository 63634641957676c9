package dev.dutybot.app.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.dutybot.app.simulator.Attachment;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Team;
import dev.dutybot.web.miniapp.Page;
import io.helidon.http.HeaderNames;
import io.helidon.http.Status;
import io.helidon.webserver.http.Handler;
import io.helidon.webserver.http.HttpRules;
import io.helidon.webserver.http.ServerRequest;
import io.helidon.webserver.http.ServerResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The demo's page and its controls. Only {@link Demo} adds these, so {@code serve} has none of them. */
final class DemoRoutes {
    private static final Pattern LOOPBACK = Pattern.compile("(127\\.0\\.0\\.1|localhost)(:\\d+)?");
    private static final int LONGEST_TEXT = 4096;

    private final Stage stage;
    private final Installation duty;

    DemoRoutes(Stage stage, Installation duty) {
        this.stage = stage;
        this.duty = duty;
    }

    void addTo(HttpRules routes) {
        new Page("demo", Page.OWN_HOST_ONLY + "; frame-src 'self'; frame-ancestors 'none'").addTo(routes);
        routes.get("/demo/state", guarded(request -> stage.describe(team())))
                .get("/demo/{seat}/file/{message}", this::download)
                .post("/demo/jump", guarded(request -> jump()))
                .post("/demo/{seat}/say", guarded(this::say))
                .post(
                        "/demo/{seat}/press/{message}",
                        guarded(request -> note(stage.press(seat(request), message(request), text(request)))))
                .post(
                        "/demo/{seat}/file",
                        guarded(request ->
                                send(request, request.query().get("name"), body(request, ScheduleFiles.MAX_BYTES + 1))))
                .post(
                        "/demo/{seat}/sample",
                        guarded(request -> send(
                                request,
                                "next-fortnight.json",
                                SampleTeam.revisedFile(
                                        team().dayOf(stage.clock().instant())))))
                .post("/demo/{seat}/new-group", guarded(request -> {
                    stage.team().addBotToNewGroup(stage.user(seat(request)));
                    return note("You have added the bot to “New group”, which is now among the chats above.");
                }))
                .post("/demo/{seat}/contact", guarded(request -> {
                    stage.user(seat(request))
                            .sharesOwnContact(seat(request) == Stage.Seat.ADMIN ? "+12025550100" : "+12025550101");
                    return note("");
                }));
    }

    private JsonNode say(ServerRequest request) {
        String text = text(request).strip();
        if (text.isEmpty() || text.length() > LONGEST_TEXT) {
            return note("A message has 1 to " + LONGEST_TEXT + " characters.");
        }
        stage.author(seat(request)).says(text);
        return note("");
    }

    private JsonNode send(ServerRequest request, String name, byte[] file) {
        stage.author(seat(request)).sendsFile(name, file);
        return note("");
    }

    private JsonNode jump() {
        Optional<Instant> handover = duty.roster()
                .views()
                .onDuty(Actor.OPERATOR, team().id(), stage.clock().instant(), null)
                .changesAt();
        handover.ifPresent(stage.clock()::moveTo);
        return note(handover.isPresent() ? "" : "No handover is planned. Import a schedule first.");
    }

    private void download(ServerRequest request, ServerResponse response) {
        Attachment file = isFromLoopback(request)
                ? find(request).map(ShownMessage::document).orElse(null)
                : null;
        if (file == null) {
            response.status(Status.NOT_FOUND_404).send();
        } else {
            response.header(HeaderNames.CONTENT_TYPE, "application/octet-stream")
                    .header(HeaderNames.CONTENT_DISPOSITION, "attachment")
                    .send(file.bytes());
        }
    }

    /** Another site's page can neither set the header without asking, nor reach this server under its own name. */
    private static Handler guarded(Function<ServerRequest, JsonNode> action) {
        return (request, response) -> {
            if (!isFromLoopback(request) || !request.headers().contains(HeaderNames.create("X-Demo"))) {
                response.status(Status.FORBIDDEN_403).send();
                return;
            }
            JsonNode answer;
            try {
                answer = action.apply(request);
            } catch (IllegalArgumentException | NoSuchElementException e) {
                answer = note("That is no longer there.");
            }
            response.header(HeaderNames.CONTENT_TYPE, "application/json")
                    .header(HeaderNames.CACHE_CONTROL, "no-store")
                    .send(answer.toString().getBytes(UTF_8));
        };
    }

    private static boolean isFromLoopback(ServerRequest request) {
        return LOOPBACK.matcher(request.headers().value(HeaderNames.HOST).orElse(""))
                .matches();
    }

    private Team team() {
        return duty.storage().ofTeams().teams().find(Team.MAIN).orElseThrow();
    }

    private ShownMessage message(ServerRequest request) {
        return find(request).orElseThrow();
    }

    private Optional<ShownMessage> find(ServerRequest request) {
        String id = request.path().pathParameters().get("message");
        return stage.messages(seat(request)).stream()
                .filter(it -> String.valueOf(it.id()).equals(id))
                .findFirst();
    }

    private static Stage.Seat seat(ServerRequest request) {
        return Stage.Seat.valueOf(request.path().pathParameters().get("seat").toUpperCase(Locale.ROOT));
    }

    private static String text(ServerRequest request) {
        return new String(body(request, 4 * LONGEST_TEXT + 1), UTF_8);
    }

    private static byte[] body(ServerRequest request, int most) {
        try {
            return request.content().hasEntity()
                    ? request.content().inputStream().readNBytes(most)
                    : new byte[0];
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode note(String text) {
        return JsonNodeFactory.instance.objectNode().put("note", text);
    }
}
