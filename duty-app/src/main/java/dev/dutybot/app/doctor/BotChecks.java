package dev.dutybot.app.doctor;

import dev.dutybot.app.settings.TelegramSettings;
import dev.dutybot.core.groups.Group;
import dev.dutybot.telegram.api.ApiFailure;
import dev.dutybot.telegram.api.BotApi;
import dev.dutybot.telegram.api.BotStatus;
import dev.dutybot.web.WebhookRoute;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The checks that ask Telegram: the token, the webhook, and the right to pin in each group. */
record BotChecks(TelegramSettings settings, String token) {

    List<Finding> run(List<Group> groups) {
        List<Finding> findings = new ArrayList<>();
        try (BotApi api = new BotApi(settings.apiUrl(), token, Doctor.PATIENCE, kind -> {})) {
            findings.add(Finding.ok("token", "The bot is @" + api.username() + "."));
            BotStatus status = new BotStatus(api);
            findings.add(webhook(status.hook()));
            groups.forEach(group -> findings.add(group(group, status.in(group.chat()))));
        } catch (ApiFailure e) {
            findings.add(Finding.problem(
                    "token",
                    e.kind() == ApiFailure.Kind.UNAUTHORIZED
                            ? "Telegram does not accept BOT_TOKEN. Copy it again from @BotFather."
                            : "Telegram cannot be asked (" + e.getMessage()
                                    + "). Check the network and TELEGRAM_API_URL."));
        }
        return findings;
    }

    private Finding webhook(BotStatus.Hook hook) {
        Optional<String> wanted =
                settings.webhookUrl().map(url -> WebhookRoute.under(url).toString());
        if (wanted.isEmpty()) {
            return hook.url().isEmpty()
                    ? Finding.ok("webhook", "None is set: the bot polls.")
                    : Finding.problem(
                            "webhook",
                            "Telegram has a webhook, which blocks polling. Stop whatever else uses this token, and start serve, which removes it.");
        }
        if (!wanted.get().equals(hook.url())) {
            return Finding.problem(
                    "webhook",
                    "Telegram does not have the address of WEBHOOK_URL. Start serve, which registers it, and read its log.");
        }
        return hook.error().isEmpty()
                ? Finding.ok("webhook", "Telegram has the address of WEBHOOK_URL.")
                : Finding.problem(
                        "webhook",
                        "Telegram cannot deliver (" + hook.error() + "), and " + hook.pending()
                                + " updates wait. Check that serve is running and that the proxy forwards "
                                + WebhookRoute.PATH + ".");
    }

    private static Finding group(Group group, BotStatus.Standing standing) {
        String name = "“" + group.title() + "”";
        return switch (standing) {
            case MAY_PIN -> Finding.ok("group", "The bot may pin in " + name + ".");
            case MAY_NOT_PIN ->
                Finding.problem(
                        "group",
                        "The bot may not pin in " + name + ". Make it an admin there, with the right “Pin messages”.");
            case OUT ->
                Finding.problem(
                        "group", "The bot is no longer in " + name + ". Add it again, or send /pin_duty there.");
        };
    }

    @Override
    public String toString() {
        return "BotChecks[" + settings + "]";
    }
}
