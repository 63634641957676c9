package dev.dutybot.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.core.Tokens;
import dev.dutybot.core.team.Language;
import dev.dutybot.web.http.Reply;
import io.helidon.http.HeaderNames;
import java.util.Base64;
import java.util.HexFormat;
import java.util.ResourceBundle;

/** The two pages of signing in. They have no script. */
final class LoginPage {
    private static final String STYLE = ":root{color-scheme:light dark}"
            + "body{font:17px/1.4 system-ui,sans-serif;margin:0;min-height:90vh;display:grid;place-items:center}"
            + "main{max-width:22em;padding:1em;text-align:center;overflow-wrap:anywhere}h1{font-size:1.4em}"
            + "button{font:inherit;font-weight:600;color:#fff;background:#1a6fb8;border:0;border-radius:10px;"
            + "padding:.7em 2.5em;cursor:pointer}";
    private static final String POLICY =
            "default-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none';" + " style-src 'sha256-"
                    + Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Tokens.hash(STYLE))) + "'";

    private LoginPage() {}

    static Reply offer(Language language, String name) {
        return page(
                language,
                "<h1>" + say(language, "title") + "</h1><p>"
                        + say(language, "as").replace("{0}", escape(name)) + "</p><form method=\"post\"><button>"
                        + say(language, "button") + "</button></form>");
    }

    static Reply deadEnd(Language language) {
        return page(language, "<h1>" + say(language, "dead") + "</h1><p>" + say(language, "again") + "</p>");
    }

    private static Reply page(Language language, String content) {
        String html = "<!doctype html><html lang=\"" + language.code() + "\"><meta charset=\"utf-8\">"
                + "<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">"
                + "<meta name=\"robots\" content=\"noindex\"><title>Duty</title><style>" + STYLE + "</style><main>"
                + content + "</main></html>";
        return Reply.of("text/html; charset=utf-8", html.getBytes(UTF_8))
                .with(HeaderNames.create("Content-Security-Policy"), POLICY);
    }

    private static String say(Language language, String key) {
        return ResourceBundle.getBundle("dev.dutybot.web.api.login", language.locale())
                .getString(key);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
