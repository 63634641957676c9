package dev.dutybot.app.simulator;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** One of Telegram's refusals. */
final class ApiError extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int code;
    final String description;
    private final ObjectNode parameters = Json.object();

    ApiError(int code, String description) {
        super(description, null, false, false);
        this.code = code;
        this.description = description;
    }

    static ApiError badRequest(String reason) {
        return new ApiError(400, "Bad Request: " + reason);
    }

    static ApiError forbidden(String reason) {
        return new ApiError(403, "Forbidden: " + reason);
    }

    static ApiError notFound() {
        return new ApiError(404, "Not Found");
    }

    static ApiError conflict(String reason) {
        return new ApiError(409, "Conflict: " + reason);
    }

    static ApiError tooManyRequests(long seconds) {
        ApiError error = new ApiError(429, "Too Many Requests: retry after " + seconds);
        error.parameters.put("retry_after", seconds);
        return error;
    }

    static ApiError migrated(long chatId) {
        ApiError error = badRequest("group chat was upgraded to a supergroup chat");
        error.parameters.put("migrate_to_chat_id", chatId);
        return error;
    }

    ObjectNode json() {
        ObjectNode body = Json.object().put("ok", false).put("error_code", code).put("description", description);
        return parameters.isEmpty() ? body : body.set("parameters", parameters);
    }
}
