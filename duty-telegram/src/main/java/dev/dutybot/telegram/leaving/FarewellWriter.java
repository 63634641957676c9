package dev.dutybot.telegram.leaving;

import dev.dutybot.core.groups.Group;
import dev.dutybot.core.leaving.Farewells;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Team;
import dev.dutybot.telegram.chat.Address;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.groups.GroupList;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.util.List;

/** Tells a deleted team's groups and members. */
public record FarewellWriter(Callers callers, Post post) implements Farewells {
    @Override
    public void teamDeleted(Team team, List<Group> groups, List<Account> members) {
        groups.forEach(group -> GroupList.takeDown(post, callers.words(team).say("leaving.pin"), group));
        for (Account member : members) {
            Html text = parting(callers, member, callers.words(member, team), "leaving.told", team);
            post.notice(Address.of(member.id()), Message.of(text));
        }
    }

    /** Names the team that takes the former one's place, since with one team left no answer does. */
    static Html parting(Callers callers, Account account, Words words, String key, Team former) {
        Team next = callers.atHome(account).team();
        return Html.lines(
                words.say(key, former.name()), next == null ? Html.EMPTY : words.say("teams.current", next.name()));
    }
}
