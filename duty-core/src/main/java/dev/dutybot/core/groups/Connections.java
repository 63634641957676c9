package dev.dutybot.core.groups;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Letting a group see a team's roster, and ending that. Anyone can add a bot to a group; only an admin connects it. */
public final class Connections {
    private final TeamEdits edits;
    private final Groups groups;

    public Connections(TeamEdits edits, Groups groups) {
        this.edits = edits;
        this.groups = groups;
    }

    /** Also asks for a fresh pin in a group that is connected already. */
    public Team connect(AccountId admin, TeamId team, long chat, @Nullable Integer topic, String title) {
        return edits.call(new Actor.User(admin), team, Role.ADMIN, edit -> {
            Optional<Group> before = groups.lock(chat);
            if (before.isPresent() && !before.get().team().equals(team)) {
                throw Refusal.NOT_ADMIN.with();
            }
            if (before.isEmpty()) {
                edit.quota().requireGroups(groups.of(team).size() + 1);
            }
            Group group = new Group(
                    chat,
                    team,
                    topic,
                    Names.tidy(title),
                    admin,
                    false,
                    before.map(it -> it.pin().retired()).orElse(Pin.NONE));
            groups.save(group);
            edit.record("connect_group", before.map(Connections::describe).orElse(Map.of()), describe(group));
            return edit.team();
        });
    }

    /** Returns the group as it was, if it was connected. */
    public Optional<Group> disconnect(Actor actor, long chat) {
        return change(actor, chat, (edit, group) -> {
            groups.remove(chat);
            edit.record("disconnect_group", describe(group), Map.of());
        });
    }

    /** Follows a group that became a supergroup. Its messages did not come along, so it gets a new pin. */
    public void moved(long from, long to) {
        change(Actor.OPERATOR, from, (edit, group) -> {
            Group moved =
                    new Group(to, group.team(), null, group.title(), group.connectedBy(), group.warned(), Pin.NONE);
            groups.remove(from);
            if (groups.lock(to).isEmpty()) {
                groups.save(moved);
            }
            edit.record("move_group", describe(group), describe(moved));
        });
    }

    private Optional<Group> change(Actor actor, long chat, BiConsumer<TeamEdits.Edit, Group> work) {
        return groups.find(chat)
                .flatMap(found -> edits.call(actor, found.team(), Role.ADMIN, edit -> {
                    Optional<Group> group =
                            groups.lock(chat).filter(it -> it.team().equals(found.team()));
                    group.ifPresent(it -> work.accept(edit, it));
                    return group;
                }));
    }

    private static Map<String, String> describe(Group group) {
        return Map.of("chat", String.valueOf(group.chat()), "title", group.title());
    }
}
