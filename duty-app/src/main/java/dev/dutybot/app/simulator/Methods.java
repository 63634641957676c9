package dev.dutybot.app.simulator;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** The Bot API methods that the simulator serves, by name in any letter case. */
final class Methods {
    private final NavigableMap<String, Function<Parameters, JsonNode>> byName =
            new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final World world;

    Methods(World world, Menus menus, Webhook webhook, Stars stars) {
        this.world = world;
        Sending sending = new Sending(world);
        Editing editing = new Editing(world);
        ChatMethods chats = new ChatMethods(world);
        // A long poll must not hold the world's lock.
        byName.put("getUpdates", world.updates::getUpdates);
        query("getMe", call -> world.bot.json().put("can_join_groups", true).put("can_read_all_group_messages", false));
        command("setWebhook", webhook::set);
        command("deleteWebhook", webhook::delete);
        query("getWebhookInfo", call -> webhook.info());
        query("sendMessage", sending::sendMessage);
        query("sendDocument", sending::sendDocument);
        query("editMessageText", editing::editText);
        query("editMessageReplyMarkup", editing::editMarkup);
        command("deleteMessage", editing::delete);
        command("pinChatMessage", chats::pin);
        command("unpinChatMessage", chats::unpin);
        command("answerCallbackQuery", call -> world.actions.add(world.queries.answer(call, world.clock.instant())));
        query("getFile", world.files::getFile);
        query("getChat", chats::getChat);
        query("getChatMember", chats::getChatMember);
        command("leaveChat", chats::leave);
        command("setMyCommands", menus::setCommands);
        command("deleteMyCommands", menus::deleteCommands);
        query("getMyCommands", menus::getCommands);
        command("setChatMenuButton", menus::setButton);
        query("createInvoiceLink", stars::createInvoiceLink);
        command("answerPreCheckoutQuery", stars::answerPreCheckoutQuery);
        command("refundStarPayment", stars::refundStarPayment);
        command("editUserStarSubscription", stars::editUserStarSubscription);
    }

    boolean knows(String name) {
        return byName.containsKey(name);
    }

    String spelling(String name) {
        return knows(name) ? requireNonNull(byName.ceilingKey(name)) : name;
    }

    JsonNode call(String name, Parameters call) {
        Function<Parameters, JsonNode> method = byName.get(name);
        if (method == null) {
            throw ApiError.notFound();
        }
        return method.apply(call);
    }

    byte[] download(String path) {
        return world.get(() -> world.files.download(path)).bytes();
    }

    private void query(String name, Function<Parameters, JsonNode> method) {
        byName.put(name, call -> world.get(() -> method.apply(call)));
    }

    private void command(String name, Consumer<Parameters> method) {
        query(name, call -> {
            method.accept(call);
            return BooleanNode.TRUE;
        });
    }
}
