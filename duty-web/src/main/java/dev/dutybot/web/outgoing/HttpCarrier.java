package dev.dutybot.web.outgoing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.core.outgoing.Carrier;
import dev.dutybot.core.outgoing.Destination;
import dev.dutybot.core.outgoing.Event;
import dev.dutybot.core.outgoing.NoticeQueue;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.web.http.Reply;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import java.util.function.Function;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;

/** Posts notices, signed as the Standard Webhooks specification says. */
public final class HttpCarrier implements Carrier {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Function<TeamId, AddressRule> rules;

    public HttpCarrier(Function<TeamId, AddressRule> rules) {
        this.rules = rules;
    }

    @Override
    public String write(Destination.Format format, String eventId, Team team, Instant at, Event event) {
        return switch (format) {
            case JSON -> EventJson.of(eventId, team, at, event).toString();
            case SLACK ->
                Reply.object().put("text", new SlackText(team).of(event)).toString();
        };
    }

    @Override
    public Optional<String> send(NoticeQueue.Waiting notice, Instant now) {
        Requests requests = new Requests(rules.apply(notice.team()), PATIENCE);
        try {
            int status = requests.inTime(() -> {
                try (Response answer = requests.send(request(notice, String.valueOf(now.getEpochSecond())))) {
                    return answer.code();
                }
            });
            return status / 100 == 2
                    ? Optional.empty()
                    : Optional.of("The server answered with HTTP status " + status
                            + (status / 100 == 3 ? ". A notice follows no redirect." : "."));
        } catch (DownloadFailure e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private static Request.Builder request(NoticeQueue.Waiting notice, String timestamp)
            throws GeneralSecurityException {
        HttpUrl url = HttpUrl.get(notice.to().address().whole());
        Request.Builder request = new Request.Builder()
                .url(url)
                .post(RequestBody.create(notice.body().getBytes(UTF_8), MediaType.get("application/json")));
        String secret = notice.to().secret();
        if (secret != null) {
            request.header("webhook-id", notice.eventId())
                    .header("webhook-timestamp", timestamp)
                    .header(
                            "webhook-signature",
                            signature(secret, notice.eventId() + "." + timestamp + "." + notice.body()));
        }
        return Requests.signedIn(request, url);
    }

    private static String signature(String secret, String content) throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(
                new SecretKeySpec(Base64.getDecoder().decode(secret.substring(secret.indexOf('_') + 1)), "HmacSHA256"));
        return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(content.getBytes(UTF_8)));
    }
}
