package dev.dutybot.telegram.team;

import dev.dutybot.core.people.Directories;
import dev.dutybot.core.people.Directory;
import dev.dutybot.core.people.Links;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Page;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import java.util.List;

/** Linking a member to a roster name, starting from either, and unlinking them. */
public final class LinkButtons implements Feature {
    static final String PICK_MEMBER = "team.pick_member";
    static final String PICK_NAME = "team.pick_name";
    static final String UNLINK = "team.unlink";
    private static final String LINK = "team.link";
    private static final int PAGE_SIZE = 10;

    private final Links links;
    private final Directories directories;
    private final Cards cards;

    public LinkButtons(Links links, Directories directories, Cards cards) {
        this.links = links;
        this.directories = directories;
        this.cards = cards;
    }

    @Override
    public void addTo(Routes routes) {
        routes.button(PICK_MEMBER, Audience.ADMINS, this::pickMember);
        routes.button(PICK_NAME, Audience.ADMINS, this::pickName);
        routes.button(LINK, Audience.ADMINS, (turn, ids) -> {
            Person person =
                    links.link(turn.actor(), turn.team().id(), Cards.personId(ids.get(0)), Cards.accountId(ids.get(1)));
            cards.show(turn, person.id(), turn.say("team.linked"));
        });
        routes.button(UNLINK, Audience.ADMINS, (turn, ids) -> {
            Person person = links.unlink(turn.actor(), turn.team().id(), Cards.personId(ids.getFirst()));
            cards.show(turn, person.id(), turn.say("team.unlinked"));
        });
    }

    private void pickMember(Turn turn, List<String> arguments) {
        Directory directory = directories.of(turn.actor(), turn.team().id());
        Person person = directory.person(Cards.personId(arguments.get(0)));
        long id = person.id().value();
        List<Account> accounts = Directory.likeliestFirst(
                person.name(),
                directory.nameless().stream().map(Access.Member::account).toList(),
                Account::name);
        Html text = accounts.isEmpty() ? turn.say("team.no_free_member") : turn.say("team.which_member", person.name());
        turn.show(Page.of(accounts, PAGE_SIZE, arguments.get(1))
                .message(
                        turn.words(),
                        text,
                        it -> Key.press(Cards.label(it), LINK, id, it.id().value()),
                        PICK_MEMBER,
                        id)
                .row(turn.key("common.cancel", Cards.PERSON, id)));
    }

    private void pickName(Turn turn, List<String> arguments) {
        Directory directory = directories.of(turn.actor(), turn.team().id());
        Account account = directory.member(Cards.accountId(arguments.get(0))).account();
        long id = account.id().value();
        List<Person> names = directory.namesFor(account);
        Html text = names.isEmpty() ? turn.say("team.no_free_name") : turn.say("team.which_name", Cards.label(account));
        turn.show(Page.of(names, PAGE_SIZE, arguments.get(1))
                .message(
                        turn.words(),
                        text,
                        it -> Key.press(it.name(), LINK, it.id().value(), id),
                        PICK_NAME,
                        id)
                .row(turn.key("common.cancel", Cards.MEMBER, id)));
    }
}
