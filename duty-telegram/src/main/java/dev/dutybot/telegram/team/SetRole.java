package dev.dutybot.telegram.team;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Profiles;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Roles;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** {@code /set_role @name admin}, with a numeric id in place of the name, or as a reply with the role alone. */
public final class SetRole implements Feature {
    private final Roles roles;
    private final Profiles profiles;

    public SetRole(Roles roles, Profiles profiles) {
        this.roles = roles;
        this.profiles = profiles;
    }

    @Override
    public void addTo(Routes routes) {
        routes.command("set_role", Audience.ADMINS, Routes.Place.ANYWHERE, this::run);
    }

    private void run(Turn turn) {
        List<String> words = List.of(Names.tidy(turn.arguments()).split(" ", -1));
        String code = words.getLast().toLowerCase(Locale.ROOT);
        Optional<Role> role = Role.parse(code);
        Optional<AccountId> target = role.isPresent() || code.equals("none") ? target(turn, words) : Optional.empty();
        if (target.isEmpty()) {
            turn.reply(turn.say("role.usage"));
            return;
        }
        Account account = roles.set(turn.actor(), turn.team().id(), target.get(), role.orElse(null));
        turn.reply(turn.say("role.set." + code, account.name(), account.id().value()));
    }

    private Optional<AccountId> target(Turn turn, List<String> words) {
        if (words.size() == 1) {
            return turn.incoming().repliedTo().map(profiles::seen).map(Account::id);
        }
        String name = words.getFirst();
        if (words.size() == 2 && name.matches("[1-9]\\d{0,15}")) {
            return Optional.of(new AccountId(Long.parseLong(name)));
        }
        return words.size() == 2 && name.matches("@?[A-Za-z]\\w*")
                ? Optional.of(roles.lookUp(turn.actor(), turn.team().id(), name))
                : Optional.empty();
    }
}
