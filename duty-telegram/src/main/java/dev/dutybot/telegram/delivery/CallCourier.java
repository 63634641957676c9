package dev.dutybot.telegram.delivery;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.core.messaging.Outbox;
import dev.dutybot.telegram.api.ApiFailure;
import dev.dutybot.telegram.api.BotApi;
import dev.dutybot.telegram.api.Call;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.wording.Html;
import java.lang.System.Logger.Level;

/** Carries a letter that is a Bot API call, and falls back on a plainer one where Telegram refuses a part of it. */
public final class CallCourier implements Courier {
    private static final System.Logger LOG = System.getLogger(CallCourier.class.getName());

    private final BotApi api;

    public CallCourier(BotApi api) {
        this.api = api;
    }

    @Override
    public Receipt deliver(Outbox.Letter letter) {
        Call call = Call.stored(letter.kind(), letter.payload());
        if (letter.chat() != null
                && letter.chat() != call.body().path("chat_id").asLong()) {
            // The letter follows its chat to a new id, where an old message's id would name another message.
            if (call.body().has("message_id")) {
                return Receipt.DONE;
            }
            call.body().put("chat_id", letter.chat());
        }
        while (true) {
            try {
                api.call(call);
                return Receipt.DONE;
            } catch (ApiFailure e) {
                switch (e.kind()) {
                    case NOT_MODIFIED, MESSAGE_GONE, QUERY_TOO_OLD -> {
                        return Receipt.DONE;
                    }
                    default -> simplify(call.body(), e);
                }
            }
        }
    }

    /** Each fallback removes what it was about, so none is taken twice. */
    private static void simplify(ObjectNode body, ApiFailure failure) {
        boolean simpler = switch (failure.kind()) {
            case TOPIC_GONE -> body.remove("message_thread_id") != null;
            case BAD_BUTTON -> body.remove("reply_markup") != null;
            case BAD_MARKUP, TOO_LONG -> {
                String plain = Html.stored(body.path("text").asText()).plain();
                body.put(
                        "text",
                        Html.shorten(
                                plain, failure.kind() == ApiFailure.Kind.TOO_LONG ? Post.MAX_TEXT / 4 : Post.MAX_TEXT));
                yield body.remove("parse_mode") != null;
            }
            default -> false;
        };
        if (!simpler) {
            throw failure;
        }
        LOG.log(Level.WARNING, "A message is sent in a plainer form after: " + failure.getMessage());
    }
}
