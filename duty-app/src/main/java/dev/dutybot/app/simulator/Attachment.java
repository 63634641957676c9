package dev.dutybot.app.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLConnection;

/** A file in a chat. */
public final class Attachment {
    private final String id;
    private final String name;
    private final byte[] bytes;

    Attachment(String id, String name, byte[] bytes) {
        this.id = id;
        this.name = name;
        this.bytes = bytes.clone();
    }

    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    /** The content, read as UTF-8. */
    public String text() {
        return new String(bytes, UTF_8);
    }

    public int size() {
        return bytes.length;
    }

    ObjectNode identity() {
        return Json.object()
                .put("file_id", id)
                .put("file_unique_id", "unique-" + id)
                .put("file_size", bytes.length);
    }

    ObjectNode json() {
        String type = URLConnection.guessContentTypeFromName(name);
        return identity().put("file_name", name).put("mime_type", requireNonNullElse(type, "application/octet-stream"));
    }

    @Override
    public String toString() {
        return name + " (" + bytes.length + " bytes)";
    }
}
