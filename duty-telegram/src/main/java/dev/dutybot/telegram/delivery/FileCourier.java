package dev.dutybot.telegram.delivery;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dutybot.core.messaging.Outbox;
import dev.dutybot.telegram.api.BotApi;
import dev.dutybot.telegram.api.Call;
import java.util.Base64;

/** Carries a letter that holds a file. */
public final class FileCourier implements Courier {
    private final BotApi api;

    public FileCourier(BotApi api) {
        this.api = api;
    }

    @Override
    public Receipt deliver(Outbox.Letter letter) {
        JsonNode file = Call.parse(letter.payload());
        api.upload(
                requireNonNull(letter.chat()),
                file.path("name").asText(),
                Base64.getDecoder().decode(file.path("content").asText()));
        return Receipt.DONE;
    }
}
