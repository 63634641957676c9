package dev.dutybot.telegram.team;

import dev.dutybot.core.people.Directories;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Roles;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import java.util.List;
import java.util.Optional;

/** Changing a member's role from their card, and taking it from one who has no roster name. */
public final class RoleButtons implements Feature {
    static final String ASK_TO_TAKE = "team.ask_to_take_role";
    private static final String SET = "team.set_role";

    private final Roles roles;
    private final Directories directories;
    private final Cards cards;

    public RoleButtons(Roles roles, Directories directories, Cards cards) {
        this.roles = roles;
        this.directories = directories;
        this.cards = cards;
    }

    /** An owner's role cannot change. */
    static Optional<Key> key(Turn turn, Access.Member member) {
        String other = (member.role() == Role.ADMIN ? Role.USER : Role.ADMIN).code();
        return member.owner()
                ? Optional.empty()
                : Optional.of(turn.key(
                        "team.key.make_" + other, SET, member.account().id().value(), other));
    }

    @Override
    public void addTo(Routes routes) {
        routes.button(ASK_TO_TAKE, Audience.ADMINS, (turn, ids) -> {
            Account account = member(turn, ids.getFirst());
            long id = account.id().value();
            turn.show(Message.of(turn.say("team.confirm_no_access", Cards.label(account)))
                    .row(
                            turn.key("team.key.yes_remove", SET, id, "none"),
                            turn.key("common.cancel", Cards.MEMBER, id)));
        });
        routes.button(SET, Audience.ADMINS, this::set);
    }

    private void set(Turn turn, List<String> arguments) {
        Account account = member(turn, arguments.get(0));
        Role role = Role.parse(arguments.get(1)).orElse(null);
        roles.set(turn.actor(), turn.team().id(), account.id(), role);
        if (role == null || account.id().equals(turn.account().id())) {
            turn.show(turn.say(
                    "role.set." + arguments.get(1), account.name(), account.id().value()));
        } else {
            cards.show(turn, account.id());
        }
    }

    /** An old button must not let somebody back in who has left since. */
    private Account member(Turn turn, String id) {
        return directories
                .of(turn.actor(), turn.team().id())
                .member(Cards.accountId(id))
                .account();
    }
}
