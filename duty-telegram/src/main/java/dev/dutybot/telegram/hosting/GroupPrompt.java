package dev.dutybot.telegram.hosting;

import dev.dutybot.core.groups.Groups;
import dev.dutybot.core.joining.Foundings;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.watch.Scene;
import dev.dutybot.core.watch.Watcher;
import dev.dutybot.telegram.chat.Address;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.wording.Words;
import java.util.Optional;
import java.util.function.Supplier;

/** The last step of a first run: once the roster has a duty, however it came, the admins are asked for the group. */
public final class GroupPrompt implements Watcher {
    private final Foundings foundings;
    private final Groups groups;
    private final Supplier<Optional<String>> botName;
    private final Callers callers;
    private final Post post;

    public GroupPrompt(
            Foundings foundings, Groups groups, Supplier<Optional<String>> botName, Callers callers, Post post) {
        this.foundings = foundings;
        this.groups = groups;
        this.botName = botName;
        this.callers = callers;
        this.post = post;
    }

    @Override
    public void look(Scene scene) {
        Team team = scene.team();
        if (!team.tenancy().firstRun() || scene.lineup().linesInUse().isEmpty()) {
            return;
        }
        foundings.endFirstRun(team.id());
        if (groups.of(team.id()).isEmpty()) {
            scene.admins()
                    .forEach(admin -> post.notice(Address.of(admin.id()), callers.from(team, admin, this::prompt)));
        }
    }

    private Message prompt(Words words) {
        Message message = Message.of(words.say("teams.ask_group"));
        return botName.get()
                .map(bot -> message.row(new Key.Link(
                        words.label("teams.add_to_group"),
                        "https://t.me/" + bot + "?startgroup=pin&admin=pin_messages")))
                .orElse(message);
    }
}
