package dev.dutybot.web.miniapp;

import io.helidon.http.HeaderNames;
import io.helidon.http.Status;
import io.helidon.webserver.http.ServerRequest;
import io.helidon.webserver.http.ServerResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/** One built file, held plain and gzipped. */
final class Asset {
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "svg", "image/svg+xml",
            "png", "image/png");
    private static final Pattern ACCEPTS_GZIP =
            Pattern.compile("\\bgzip\\b(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))", Pattern.CASE_INSENSITIVE);

    private final String type;
    private final byte[] plain;
    private final byte[] gzipped;
    private final String tag;

    private Asset(String type, byte[] plain) throws IOException {
        this.type = type;
        this.plain = plain;
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
            gzip.write(plain);
        }
        gzipped = packed.toByteArray();
        tag = "\"" + UUID.nameUUIDFromBytes(plain) + "\"";
    }

    static Optional<Asset> read(String path) {
        String type = TYPES.get(path.substring(path.lastIndexOf('.') + 1));
        try (InputStream in = Asset.class.getResourceAsStream("pages/" + path)) {
            return in == null || type == null ? Optional.empty() : Optional.of(new Asset(type, in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void send(ServerRequest request, ServerResponse response, String caching) {
        response.header(HeaderNames.CONTENT_TYPE, type)
                .header(HeaderNames.CACHE_CONTROL, caching)
                .header(HeaderNames.ETAG, "W/" + tag)
                .header(HeaderNames.VARY, "Accept-Encoding")
                .header("X-Content-Type-Options", "nosniff");
        if (request.headers().value(HeaderNames.IF_NONE_MATCH).orElse("").contains(tag)) {
            response.status(Status.NOT_MODIFIED_304).send();
            return;
        }
        boolean gzip = ACCEPTS_GZIP
                .matcher(request.headers().value(HeaderNames.ACCEPT_ENCODING).orElse(""))
                .find();
        if (gzip) {
            response.header(HeaderNames.CONTENT_ENCODING, "gzip");
        }
        byte[] body = gzip ? gzipped : plain;
        if (request.prologue().method().text().equals("HEAD")) {
            response.header(HeaderNames.CONTENT_LENGTH, String.valueOf(body.length))
                    .send();
        } else {
            response.send(body);
        }
    }
}
