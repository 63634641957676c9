package dev.dutybot.telegram.team;

import dev.dutybot.core.joining.Inviting;
import dev.dutybot.core.people.Directories;
import dev.dutybot.core.people.Directory;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What {@code /team} shows of one person, or of a member with no roster name, and what can be done with them. */
public final class Cards implements Feature {
    static final String PERSON = "team.person";
    static final String MEMBER = "team.member";

    private final Directories directories;
    private final Inviting inviting;

    public Cards(Directories directories, Inviting inviting) {
        this.directories = directories;
        this.inviting = inviting;
    }

    @Override
    public void addTo(Routes routes) {
        routes.button(PERSON, Audience.ADMINS, (turn, ids) -> show(turn, personId(ids.getFirst()), Html.EMPTY));
        routes.button(MEMBER, Audience.ADMINS, (turn, ids) -> show(turn, accountId(ids.getFirst())));
    }

    /** The news says what has just been done. */
    void show(Turn turn, PersonId personId, Html news) {
        Directory directory = directories.of(turn.actor(), turn.team().id());
        Person person = directory.person(personId);
        long id = personId.value();
        List<Html> lines =
                new ArrayList<>(List.of(Html.text(person.name()).bold(), standing(turn.words(), directory, person)));
        List<Key> keys = new ArrayList<>();
        if (person.account() == null) {
            keys.add(turn.key("team.key.invite", InviteLinks.ISSUE, id));
            inviting.openUntil(turn.actor(), turn.team().id(), personId).ifPresent(until -> {
                lines.add(turn.say("team.invite_open", turn.words().moment(until)));
                lines.add(turn.words().zoneNote());
                keys.add(turn.key("team.key.revoke", InviteLinks.REVOKE, id));
            });
            keys.add(turn.key("team.key.pick_member", LinkButtons.PICK_MEMBER, id, 0));
        } else {
            directory
                    .memberOf(person)
                    .flatMap(member -> RoleButtons.key(turn, member))
                    .ifPresent(keys::add);
            keys.add(turn.key("team.key.unlink", LinkButtons.UNLINK, id));
        }
        keys.add(turn.key("team.key.rename", NameDialogues.RENAME, id));
        keys.add(turn.key("team.key.merge", MergeButtons.PICK, id, 0));
        keys.add(turn.key("team.key.remove", RemoveButtons.ASK, id));
        turn.show(Message.of(Html.paragraphs(news, Html.lines(lines)))
                .grid(2, keys)
                .row(TeamList.back(turn)));
    }

    void show(Turn turn, AccountId account) {
        Directory directory = directories.of(turn.actor(), turn.team().id());
        Optional<Person> person = directory.personOf(account);
        if (person.isPresent()) {
            show(turn, person.get().id(), Html.EMPTY);
            return;
        }
        Access.Member member = directory.member(account);
        List<Key> keys =
                new ArrayList<>(List.of(turn.key("team.key.pick_name", LinkButtons.PICK_NAME, account.value(), 0)));
        RoleButtons.key(turn, member).ifPresent(keys::add);
        if (!member.owner()) {
            keys.add(turn.key("team.key.remove", RoleButtons.ASK_TO_TAKE, account.value()));
        }
        turn.show(Message.of(turn.say("team.nameless", describe(turn.words(), member)))
                .grid(2, keys)
                .row(TeamList.back(turn)));
    }

    static Html standing(Words words, Directory directory, Person person) {
        return directory
                .memberOf(person)
                .map(member -> describe(words, member))
                .orElseGet(() -> words.say(person.account() == null ? "team.not_linked" : "team.no_access"));
    }

    static Html describe(Words words, Access.Member member) {
        return words.say(
                "team.role." + (member.owner() ? "owner" : member.role().code()), label(member.account()));
    }

    /** Anyone can take any name, so the username or the id goes with it. */
    static String label(Account account) {
        return Html.shorten(account.name(), 40)
                + (account.username() == null ? " (id " + account.id().value() : " (@" + account.username()) + ")";
    }

    static PersonId personId(String argument) {
        return new PersonId(Long.parseLong(argument));
    }

    static AccountId accountId(String argument) {
        return new AccountId(Long.parseLong(argument));
    }
}
