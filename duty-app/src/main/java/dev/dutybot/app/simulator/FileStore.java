package dev.dutybot.app.simulator;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;

/** The files that people and the bot have sent. */
final class FileStore {
    private static final int MAX_DOWNLOAD_BYTES = 20 * 1024 * 1024;

    private final Map<String, Attachment> byId = new HashMap<>();
    private final Map<String, Attachment> byPath = new HashMap<>();

    Attachment add(String name, byte[] bytes) {
        String id = "file_" + (byId.size() + 1);
        Attachment file = new Attachment(id, name, bytes);
        byId.put(id, file);
        return file;
    }

    Attachment find(String id) {
        Attachment file = byId.get(id);
        if (file == null) {
            throw ApiError.badRequest("invalid file_id");
        }
        return file;
    }

    JsonNode getFile(Parameters call) {
        String id = call.required("file_id");
        Attachment file = find(id);
        if (file.size() > MAX_DOWNLOAD_BYTES) {
            throw ApiError.badRequest("file is too big");
        }
        String path = "documents/" + id;
        byPath.put(path, file);
        return file.identity().put("file_path", path);
    }

    Attachment download(String path) {
        Attachment file = byPath.get(path);
        if (file == null) {
            throw ApiError.notFound();
        }
        return file;
    }
}
