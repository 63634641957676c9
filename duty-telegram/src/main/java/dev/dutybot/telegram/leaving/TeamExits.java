package dev.dutybot.telegram.leaving;

import dev.dutybot.core.billing.Subscriptions;
import dev.dutybot.core.leaving.Archives;
import dev.dutybot.core.leaving.Resignation;
import dev.dutybot.core.leaving.TeamDeletion;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.telegram.basics.Help;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Caller;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import java.util.ArrayList;
import java.util.List;

/** The buttons in {@code /teams} that export, delete and leave the team. */
public record TeamExits(
        Archives archives,
        TeamDeletion deletion,
        Resignation resignation,
        Subscriptions subscriptions,
        Callers callers,
        Post post)
        implements Feature {
    private static final String EXPORT = "leaving.export";
    private static final String DELETE = "leaving.delete";
    private static final String ASK_TO_LEAVE = "leaving.ask";
    private static final String LEAVE = "leaving.leave";

    public List<Key> keys(Turn turn) {
        Team team = turn.caller().team();
        List<Key> keys = new ArrayList<>();
        if (team == null) {
            return keys;
        }
        if (turn.caller().role() == Role.ADMIN) {
            keys.add(turn.key("leaving.key.export", EXPORT));
            if (!team.isMain()) {
                keys.add(turn.key("leaving.key.delete", DELETE));
            }
        }
        if (resignation.isOpenTo(turn.account().id(), team)) {
            keys.add(turn.key("leaving.key.leave", ASK_TO_LEAVE));
        }
        return keys;
    }

    @Override
    public void addTo(Routes routes) {
        routes.button(EXPORT, Audience.ADMINS_EVEN_IF_SUSPENDED, (turn, none) -> export(turn));
        routes.button(DELETE, Audience.ADMINS_EVEN_IF_SUSPENDED, (turn, none) -> askForName(turn));
        routes.step(DELETE, Audience.ADMINS_EVEN_IF_SUSPENDED, (turn, none) -> takeName(turn));
        routes.button(ASK_TO_LEAVE, Audience.MEMBERS_EVEN_IF_SUSPENDED, (turn, none) -> {
            Team team = resignation.preview(turn.account().id(), turn.team().id());
            boolean pays = subscriptions.renewingFor(turn.account().id()).stream()
                    .anyMatch(it -> team.id().equals(it.team()));
            turn.show(Message.of(Html.paragraphs(
                            turn.say("leaving.ask_leave", team.name()),
                            pays ? turn.say("leaving.still_pays") : Html.EMPTY))
                    .row(turn.key("leaving.key.confirm_leave", LEAVE), Help.cancelKey(turn)));
        });
        routes.button(LEAVE, Audience.MEMBERS_EVEN_IF_SUSPENDED, (turn, none) -> {
            Team team = resignation.leave(turn.account().id(), turn.team().id());
            turn.endDialogue();
            partWith(turn, "leaving.left", team);
        });
    }

    private void export(Turn turn) {
        TeamId team = turn.team().id();
        String file = archives.packForChat(turn.actor(), team, (name, zip) -> {
            post.archive(turn.account().id(), team, name, zip);
            return name;
        });
        turn.reply(turn.say("leaving.exported", file));
    }

    private void askForName(Turn turn) {
        Team team = deletion.preview(turn.actor(), turn.team().id());
        turn.await(DELETE);
        turn.show(Message.of(turn.say("leaving.ask_delete", team.name()))
                .row(turn.key("leaving.key.export_first", EXPORT), Help.cancelKey(turn)));
    }

    private void takeName(Turn turn) {
        Team team = turn.team();
        if (Names.key(turn.incoming().text()).equals(Names.key(team.name()))) {
            partWith(turn, "leaving.deleted", deletion.delete(turn.actor(), team.id()));
        } else {
            turn.reply(Message.of(turn.say("leaving.wrong_name", team.name())).row(Help.cancelKey(turn)));
        }
    }

    /** The answer belongs to no team, and says where commands go from now on. */
    private void partWith(Turn turn, String key, Team former) {
        turn.as(Caller.stranger(turn.account()), turn.words())
                .show(FarewellWriter.parting(callers, turn.account(), turn.words(), key, former));
    }
}
