package dev.dutybot.app.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.stories.Story;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.time.Clock;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Calls a story's server with some headers. Every answer is held against the OpenAPI document. */
public record Client(Story story, Map<String, String> headers) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    static final ObjectMapper JSON = new ObjectMapper();

    public static Client anonymous(Story story) {
        return new Client(story, Map.of());
    }

    /** As the Mini App does, launched just now. */
    public static Client of(Story story, SimulatedUser user) {
        return of(story, user.id());
    }

    public static Client of(Story story, long account) {
        return anonymous(story).with("Authorization", "tma " + initData(story.clock, account));
    }

    public static Client withKey(Story story, TeamId team, Role role) {
        String key = story.duty()
                .signIn()
                .keys()
                .create(Actor.OPERATOR, team, "script", role)
                .secret();
        return anonymous(story).with("Authorization", "Bearer " + key);
    }

    public static String initData(Clock clock, long account) {
        return signed(
                hmac("WebAppData".getBytes(UTF_8), Story.TOKEN),
                Map.of(
                        "auth_date",
                        "" + clock.instant().getEpochSecond(),
                        "user",
                        "{\"id\":" + account + ",\"first_name\":\"User " + account + "\"}"));
    }

    static String signed(byte[] key, Map<String, String> fields) {
        StringJoiner text = new StringJoiner("\n");
        StringBuilder query = new StringBuilder();
        new TreeMap<>(fields).forEach((name, value) -> {
            text.add(name + "=" + value);
            query.append(name + "=" + URLEncoder.encode(value, UTF_8) + "&");
        });
        return query + "hash=" + HexFormat.of().formatHex(hmac(key, text.toString()));
    }

    private static byte[] hmac(byte[] key, String text) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, "HmacSHA256"));
            return mac.doFinal(text.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }

    public Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(story, more);
    }

    public Answer get(String path) {
        return send("GET", path, "");
    }

    /** The body may have single quotes in place of double ones. */
    public Answer send(String method, String path, String body) {
        return send(method, path, body.replace('\'', '"').getBytes(UTF_8));
    }

    public Answer send(String method, String path, byte[] body) {
        Answer answer = unchecked(method, path, body);
        Description.of(story).check(method, path, answer);
        return answer;
    }

    Answer unchecked(String method, String path, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create("http://127.0.0.1:" + story.server().port() + path))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        headers.forEach(request::header);
        try {
            HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
            return new Answer(response.statusCode(), response.headers(), response.body());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    public record Answer(int status, HttpHeaders headers, String body) {
        public Answer is(int expected) {
            assertThat(status).as(body).isEqualTo(expected);
            return this;
        }

        /** The body of a 200. */
        public JsonNode ok() {
            return is(200).json();
        }

        /** Returns the failure's problem. */
        public JsonNode fails(int expected, String code) {
            JsonNode error = is(expected).json().path("error");
            assertThat(error.path("code").asText()).isEqualTo(code);
            return error;
        }

        public String header(String name) {
            return headers.firstValue(name).orElse("");
        }

        public JsonNode json() {
            try {
                return JSON.readTree(body);
            } catch (IOException e) {
                throw new AssertionError(body, e);
            }
        }
    }
}
