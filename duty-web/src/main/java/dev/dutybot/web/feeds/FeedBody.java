package dev.dutybot.web.feeds;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.core.Tokens;
import dev.dutybot.web.http.Call;
import dev.dutybot.web.http.Reply;
import io.helidon.http.HeaderNames;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/** A written feed, ready to be sent any number of times. */
final class FeedBody {
    private static final Pattern TAKES_GZIP = Pattern.compile("(?i)\\bgzip\\b(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))");

    private final byte[] plain;
    private final byte[] zipped;
    private final String tag;

    FeedBody(byte[] plain) {
        this.plain = plain;
        tag = '"' + Tokens.hash(new String(plain, UTF_8)).substring(0, 32) + '"';
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zip = new GZIPOutputStream(bytes)) {
            zip.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        zipped = bytes.toByteArray();
    }

    int size() {
        return plain.length + zipped.length;
    }

    /** The ETag is weak because both encodings share it. */
    Reply replyTo(Call call) {
        Reply reply;
        if (call.header(HeaderNames.IF_NONE_MATCH)
                .filter(it -> it.contains(tag) || it.equals("*"))
                .isPresent()) {
            reply = Reply.empty(304);
        } else if (call.header(HeaderNames.ACCEPT_ENCODING)
                .filter(TAKES_GZIP.asPredicate())
                .isPresent()) {
            reply = calendar(zipped).with(HeaderNames.CONTENT_ENCODING, "gzip");
        } else {
            reply = calendar(plain);
        }
        return reply.with(HeaderNames.ETAG, "W/" + tag)
                .with(HeaderNames.CACHE_CONTROL, "private, no-cache")
                .with(HeaderNames.VARY, "Accept-Encoding");
    }

    private static Reply calendar(byte[] body) {
        return Reply.of("text/calendar; charset=utf-8", body);
    }
}
