package dev.dutybot.web.miniapp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.web.Web;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class MiniAppTest {
    @AutoClose
    private static final Web WEB = Web.start("127.0.0.1", 0, () -> true, MiniApp.page(false)::addTo);

    @AutoClose
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Test
    void thePageIsCheckedEachTimeAndOnlyTelegramMayFrameIt() throws Exception {
        HttpResponse<byte[]> page = get("/app", "Accept", "text/html");
        assertThat(header(page, "Cache-Control")).isEqualTo("no-cache");
        assertThat(header(page, "Content-Security-Policy"))
                .contains("default-src 'none'", "frame-ancestors 'self' https://web.telegram.org")
                .doesNotContain("unsafe", "oauth");
        assertThat(get("/app", "If-None-Match", header(page, "ETag")).statusCode())
                .isEqualTo(304);
        assertThat(header(get("/app/?team=ops", "Accept", "*/*"), "Location")).isEqualTo("../app?team=ops");
    }

    @Test
    void hashedFilesAreKeptForGoodAndGzippedForThoseWhoAsk() throws Exception {
        String page = new String(get("/app", "Accept", "*/*").body(), StandardCharsets.UTF_8);
        String script = Pattern.compile("/app/assets/[\\w-]+\\.js")
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
        HttpResponse<byte[]> packed = get(script, "Accept-Encoding", "br, gzip");
        assertThat(header(packed, "Cache-Control")).contains("immutable");
        assertThat(new GZIPInputStream(new ByteArrayInputStream(packed.body())).readAllBytes())
                .isEqualTo(get(script, "Accept-Encoding", "gzip;q=0").body());
        assertThat(get("/app/assets/missing.js", "Accept", "*/*").statusCode()).isEqualTo(404);
        assertThat(get("/app/assets/..%2F..%2Findex.html", "Accept", "*/*").statusCode())
                .isEqualTo(404);
    }

    private static HttpResponse<byte[]> get(String path, String header, String value) throws Exception {
        return HTTP.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + WEB.port() + path))
                        .header(header, value)
                        .build(),
                HttpResponse.BodyHandlers.ofByteArray());
    }

    private static String header(HttpResponse<?> response, String name) {
        return response.headers().firstValue(name).orElse("");
    }
}
