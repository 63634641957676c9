package dev.dutybot.app.simulator;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** Button presses that wait for the bot's answer. */
final class CallbackQueries {
    static final Duration LIFETIME = Duration.ofSeconds(150);
    private static final int MAX_ANSWER_LENGTH = 200;

    private record Press(ShownMessage message, Instant at) {}

    private final Map<String, Press> open = new HashMap<>();
    private long lastId = 4_000_000_000_000_000L;

    String open(ShownMessage message, Instant now) {
        String id = Long.toString(++lastId);
        open.put(id, new Press(message, now));
        return id;
    }

    BotAction answer(Parameters call, Instant now) {
        String id = call.text("callback_query_id");
        Press press = open.get(id);
        if (press == null || now.isAfter(press.at().plus(LIFETIME))) {
            throw ApiError.badRequest("query is too old and response timeout expired or query ID is invalid");
        }
        String text = call.text("text");
        if (RichText.length(text) > MAX_ANSWER_LENGTH) {
            throw ApiError.badRequest("MESSAGE_TOO_LONG");
        }
        open.remove(id);
        BotAction.Type type = call.flag("show_alert") ? BotAction.Type.ALERTED : BotAction.Type.ANSWERED;
        return new BotAction(type, press.message().chatId(), press.message(), text, true, id, System.nanoTime(), now);
    }
}
