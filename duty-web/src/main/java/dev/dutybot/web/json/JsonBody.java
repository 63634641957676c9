package dev.dutybot.web.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Function;

/** One JSON value, streamed as it is written, so that a long list is never held as text. */
@FunctionalInterface
public interface JsonBody {
    JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    void write(JsonGenerator json) throws IOException;

    /** Flushes the writer and leaves it open. */
    default void writeTo(Writer out) {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            write(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    default byte[] bytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writeTo(new OutputStreamWriter(out, UTF_8));
        return out.toByteArray();
    }

    default void writeField(JsonGenerator json, String name) throws IOException {
        json.writeFieldName(name);
        write(json);
    }

    static <T> JsonBody array(Iterable<T> items, Function<T, JsonBody> each) {
        return json -> {
            json.writeStartArray();
            for (T item : items) {
                each.apply(item).write(json);
            }
            json.writeEndArray();
        };
    }

    static JsonBody texts(Iterable<String> texts) {
        return array(texts, text -> json -> json.writeString(text));
    }
}
