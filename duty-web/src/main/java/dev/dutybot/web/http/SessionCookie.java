package dev.dutybot.web.http;

import dev.dutybot.core.signin.BrowserLogins;
import io.helidon.http.HeaderNames;
import io.helidon.webserver.http.ServerRequest;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The cookie of a browser that has signed in. */
public final class SessionCookie {
    private static final String START = "duty_session=";

    private SessionCookie() {}

    public static Reply set(Reply reply, Call call, String token) {
        return with(reply, call, token, BrowserLogins.SESSION_LIFE);
    }

    public static Reply clear(Reply reply, Call call) {
        return with(reply, call, "", Duration.ZERO);
    }

    static Optional<String> read(ServerRequest request) {
        return request.headers().all(HeaderNames.COOKIE, List::of).stream()
                .flatMap(header -> Stream.of(header.split(";", -1)))
                .map(String::strip)
                .filter(cookie -> cookie.startsWith(START))
                .map(cookie -> cookie.substring(START.length()))
                .findFirst();
    }

    private static Reply with(Reply reply, Call call, String token, Duration life) {
        return reply.with(
                HeaderNames.SET_COOKIE,
                START + token + "; Path=" + call.address().prefix() + "/; Max-Age=" + life.toSeconds()
                        + "; HttpOnly; SameSite=Lax" + (call.isHttps() ? "; Secure" : ""));
    }
}
