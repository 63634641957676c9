package dev.dutybot.telegram.chat;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Profile;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One update, read leniently: a field that is missing or of a newer kind costs nothing but itself. */
public final class Incoming {
    /** The kinds of update that the bot asks for. */
    public static final List<String> KINDS =
            List.of("message", "callback_query", "my_chat_member", "pre_checkout_query");

    public static final String PAID = "successful_payment";
    public static final String REFUNDED = "refunded_payment";

    private static final Pattern COMMAND =
            Pattern.compile("/(\\w{1,32})(?:@(\\w+))?(?:[\\s\\p{Z}]+(.*))?", Pattern.DOTALL);

    private final String kind;
    private final JsonNode body;

    public Incoming(JsonNode update) {
        kind = KINDS.stream().filter(update::has).findFirst().orElse("other");
        body = update.path(kind);
    }

    /** A command, with the bot that it names, if it names one. */
    public record Command(String name, @Nullable String bot, String arguments) {}

    public String kind() {
        return kind;
    }

    /** The message, the callback query or the change of membership. */
    public JsonNode body() {
        return body;
    }

    public boolean isPress() {
        return kind.equals("callback_query") && body.has("id");
    }

    /** Telegram asks whether it may take somebody's money, and waits 10 seconds. */
    public boolean isCheckout() {
        return kind.equals("pre_checkout_query") && body.has("id");
    }

    /** Telegram says that money has moved, in either direction. */
    public boolean isPayment() {
        return kind.equals("message")
                && (body.path(PAID).has("telegram_payment_charge_id")
                        || body.path(REFUNDED).has("telegram_payment_charge_id"));
    }

    /** The message that was sent, or the one whose button was pressed. */
    public JsonNode message() {
        return isPress() ? body.path("message") : body;
    }

    public Address address() {
        JsonNode message = message();
        boolean inTopic = message.path("is_topic_message").asBoolean()
                && message.path("message_thread_id").asInt() > 1;
        return new Address(
                message.path("chat").path("id").asLong(),
                inTopic ? message.path("message_thread_id").asInt() : null);
    }

    public boolean isPrivate() {
        return chatType().equals("private");
    }

    public boolean isGroup() {
        return chatType().endsWith("group");
    }

    public int messageId() {
        return message().path("message_id").asInt();
    }

    public String text() {
        return isPress() ? "" : body.path("text").asText("").strip();
    }

    /** Empty for bots, channels and anonymous admins, none of which is one person. */
    public Optional<Profile> sender() {
        return body.has("sender_chat") ? Optional.empty() : profile(body.path("from"));
    }

    /** The author of the message that this one answers, or of the original if that was forwarded. */
    public Optional<Profile> repliedTo() {
        JsonNode original = body.path("reply_to_message");
        if (original.has("forward_origin")) {
            return profile(original.path("forward_origin").path("sender_user"));
        }
        // In a forum, a message that answers nothing points at the one that opened its topic.
        return original.has("forum_topic_created") || original.has("sender_chat")
                ? Optional.empty()
                : profile(original.path("from"));
    }

    /** A forwarded command is somebody else's words, and is not obeyed. */
    public Optional<Command> command() {
        Matcher parts = COMMAND.matcher(
                isPress() ? "" : body.path("caption").asText(text()).strip());
        return parts.matches() && !body.has("forward_origin")
                ? Optional.of(new Command(
                        parts.group(1).toLowerCase(Locale.ROOT),
                        parts.group(2),
                        requireNonNullElse(parts.group(3), "")))
                : Optional.empty();
    }

    private String chatType() {
        return message().path("chat").path("type").asText();
    }

    private static Optional<Profile> profile(JsonNode user) {
        AccountId id = new AccountId(user.path("id").asLong());
        if (id.value() <= 0 || id.isShared() || user.path("is_bot").asBoolean()) {
            return Optional.empty();
        }
        String tag = user.path("language_code").asText("");
        return Optional.of(new Profile(
                id,
                user.path("first_name").asText("") + " "
                        + user.path("last_name").asText(""),
                user.hasNonNull("username") ? user.path("username").asText() : null,
                Language.parse(tag).orElse(null)));
    }
}
