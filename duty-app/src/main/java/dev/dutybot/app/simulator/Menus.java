package dev.dutybot.app.simulator;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The bot's command lists, by scope and language, and its menu buttons. */
final class Menus {
    private static final int MAX_COMMANDS = 100;
    private static final int MAX_DESCRIPTION_LENGTH = 256;

    private record Scope(String type, long chatId, long userId, String language) {}

    private final World world;
    private final Map<Scope, JsonNode> commands = new HashMap<>();

    /** By private chat; 0 holds the default. */
    private final Map<Long, Optional<Button>> buttons = new HashMap<>();

    Menus(World world) {
        this.world = world;
    }

    void setCommands(Parameters call) {
        Scope scope = scope(call);
        JsonNode list = call.json("commands");
        if (list.size() > MAX_COMMANDS) {
            throw ApiError.badRequest("BOT_COMMANDS_TOO_MUCH");
        }
        for (JsonNode command : list) {
            if (!command.path("command").asText().matches("/?[a-z0-9_]{1,32}")) {
                throw ApiError.badRequest("BOT_COMMAND_INVALID");
            }
            String description = command.path("description").asText();
            if (description.isBlank() || RichText.length(description) > MAX_DESCRIPTION_LENGTH) {
                throw ApiError.badRequest("BOT_COMMAND_DESCRIPTION_INVALID");
            }
        }
        ArrayNode stored = Json.array();
        list.forEach(command -> stored.addObject()
                .put("command", command.path("command").asText().replace("/", ""))
                .put("description", command.path("description").asText()));
        commands.put(scope, stored);
    }

    void deleteCommands(Parameters call) {
        commands.remove(scope(call));
    }

    JsonNode getCommands(Parameters call) {
        return commands.getOrDefault(scope(call), Json.array());
    }

    void setButton(Parameters call) {
        long chatId = call.number("chat_id", 0);
        if (chatId != 0 && !world.chat(chatId).isPrivate()) {
            throw ApiError.badRequest("invalid chat_id specified");
        }
        JsonNode button = call.json("menu_button");
        switch (button.path("type").asText("default")) {
            case "default" -> buttons.remove(chatId);
            case "commands" -> buttons.put(chatId, Optional.empty());
            case "web_app" -> buttons.put(chatId, Optional.of(Markup.webApp(button)));
            default -> throw ApiError.badRequest("can't parse menu button: Unsupported type specified");
        }
    }

    Optional<Button> buttonSeenBy(long userId) {
        return buttons.getOrDefault(userId, buttons.getOrDefault(0L, Optional.empty()));
    }

    /** The narrowest scope with a list wins, and within a scope the user's language does. */
    Map<String, String> commandsSeenBy(Profile user, ChatState chat) {
        List<String> types;
        if (chat.isPrivate()) {
            types = List.of("chat", "all_private_chats", "default");
        } else if (chat.statusOf(user.id()).administers()) {
            types = List.of(
                    "chat_member",
                    "chat_administrators",
                    "chat",
                    "all_chat_administrators",
                    "all_group_chats",
                    "default");
        } else {
            types = List.of("chat_member", "chat", "all_group_chats", "default");
        }
        Map<String, String> menu = new LinkedHashMap<>();
        types.stream()
                .flatMap(type -> Stream.of(
                                requireNonNullElse(user.language(), "").replaceFirst("-.*", ""), "")
                        .map(language -> scope(type, chat.id, user.id(), language)))
                .map(scope -> commands.getOrDefault(scope, Json.array()))
                .filter(list -> !list.isEmpty())
                .findFirst()
                .ifPresent(list -> list.forEach(command -> menu.put(
                        command.path("command").asText(),
                        command.path("description").asText())));
        return menu;
    }

    private Scope scope(Parameters call) {
        JsonNode json = call.json("scope");
        String type = json.path("type").asText("default");
        long chatId = json.path("chat_id").asLong();
        switch (type) {
            case "default", "all_private_chats", "all_group_chats", "all_chat_administrators" -> {}
            case "chat", "chat_administrators", "chat_member" -> {
                ChatState chat = world.chat(chatId);
                if (!chat.knownToBot) {
                    throw ApiError.badRequest("chat not found");
                }
                if (chat.isPrivate() && !type.equals("chat")) {
                    throw ApiError.badRequest("can't use specified scope in private chats");
                }
            }
            default -> throw ApiError.badRequest("can't parse BotCommandScope: Unsupported type specified");
        }
        if (!call.text("language_code").matches("([a-z]{2})?")) {
            throw ApiError.badRequest("invalid language code specified");
        }
        return scope(type, chatId, json.path("user_id").asLong(), call.text("language_code"));
    }

    private static Scope scope(String type, long chatId, long userId, String language) {
        return new Scope(type, type.startsWith("chat") ? chatId : 0, type.equals("chat_member") ? userId : 0, language);
    }
}
