package dev.dutybot.web.api;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.Refused;
import dev.dutybot.core.signin.BrowserLogins;
import dev.dutybot.core.signin.Signatures;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Language;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Call;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.Reply;
import dev.dutybot.web.http.SessionCookie;
import dev.dutybot.web.http.Site;
import io.helidon.http.HeaderNames;
import io.helidon.http.Method;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Signing a browser in and out. */
public record LoginRoutes(
        BrowserLogins logins, Signatures signatures, boolean widget, Supplier<Optional<String>> botUsername)
        implements Area {
    @Override
    public void addTo(Endpoints routes) {
        routes.open(Method.GET, "/api/sign-in", this::options);
        routes.open(Method.GET, "/login/telegram", call -> orDeadEnd(call, this::callback));
        // A link preview fetches the page, but presses no button.
        routes.open(Method.GET, "/login/{token}", call -> orDeadEnd(call, this::offer));
        routes.open(Method.POST, "/login/{token}", call -> orDeadEnd(call, this::useLink));
        routes.open(Method.POST, "/api/logout", this::logOut);
    }

    private Reply options(Call call) {
        Optional<String> bot = botUsername.get();
        return Reply.json(
                Reply.object().put("bot_username", bot.orElse(null)).put("login_widget", widget && bot.isPresent()));
    }

    private Reply offer(Call call) {
        Account account = logins.holderOf(call.path("token"));
        Language language = Optional.ofNullable(account.preferences().language())
                .or(() -> Optional.ofNullable(account.language()))
                .orElse(browserLanguage(call));
        return LoginPage.offer(language, account.name());
    }

    private Reply useLink(Call call) {
        call.requireOwnPage();
        return enter(call, logins.withLink(call.path("token")));
    }

    /** The widget's script leads here from our own page. Another site could only be signing its visitor in as itself. */
    private Reply callback(Call call) {
        if (call.header(Site.FETCH_SITE).filter("cross-site"::equals).isPresent()) {
            throw Refusal.DEAD_LINK.with();
        }
        return enter(
                call,
                logins.withWidget(signatures.loginWidget(call.query().raw()).orElseThrow(Refusal.DEAD_LINK::with)));
    }

    private Reply enter(Call call, String session) {
        call.session().ifPresent(logins::logOut);
        Reply onward =
                Reply.empty(303).with(HeaderNames.LOCATION, call.address().prefix() + "/app");
        return SessionCookie.set(onward, call, session);
    }

    private Reply logOut(Call call) {
        Optional<String> session = call.session();
        if (session.isEmpty()) {
            return Reply.empty(204);
        }
        call.requireOwnPage();
        logins.logOut(session.get());
        return SessionCookie.clear(Reply.empty(204), call);
    }

    private static Reply orDeadEnd(Call call, Function<Call, Reply> handler) {
        try {
            return handler.apply(call);
        } catch (Refused e) {
            return LoginPage.deadEnd(browserLanguage(call)).withStatus(401);
        }
    }

    private static Language browserLanguage(Call call) {
        return call.header(HeaderNames.ACCEPT_LANGUAGE)
                .flatMap(header -> Language.parse(header.split("[,;]", 2)[0]))
                .orElse(Language.EN);
    }
}
