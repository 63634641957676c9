package dev.dutybot.telegram.groups;

import dev.dutybot.core.groups.Group;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.telegram.chat.Address;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.wording.Html;
import java.util.List;

/** Says what a group needs mended: to the admin who connected it, or to all admins once that one is none. */
public final class GroupAdmins {
    private final Access access;
    private final Callers callers;
    private final Post post;

    public GroupAdmins(Access access, Callers callers, Post post) {
        this.access = access;
        this.callers = callers;
        this.post = post;
    }

    void tell(Group group, String key) {
        Team team = access.require(Actor.OPERATOR, group.team(), Role.ADMIN);
        List<Account> admins = access.admins(team.id());
        List<Account> connector = admins.stream()
                .filter(it -> it.id().equals(group.connectedBy()))
                .toList();
        for (Account admin : connector.isEmpty() ? admins : connector) {
            post.notice(
                    Address.of(admin.id()),
                    callers.from(team, admin, words -> Message.of(words.say(key, group.title()))));
        }
    }

    void rewrite(Group group, int message, Html text) {
        post.queue(group.chat(), Post.editing(group.chat(), message, text, null), true);
    }
}
