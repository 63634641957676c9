package dev.dutybot.telegram.team;

import dev.dutybot.core.joining.Admissions;
import dev.dutybot.core.joining.Founding;
import dev.dutybot.core.people.Directories;
import dev.dutybot.core.people.Directory;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Actor;
import dev.dutybot.telegram.chat.Address;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Page;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.util.List;

/** Asking for access, and the admins' answer: one press approves and picks the roster name. */
public final class Requests implements Feature {
    static final String ASK = "join.ask";
    static final String LIST = "join.list";
    static final String PREFIX = "join_";
    private static final String SHOW = "join.show";
    private static final String APPROVE = "join.approve";
    private static final String DECLINE = "join.decline";
    private static final String OWN_NAME = "own";
    private static final String NO_NAME = "none";
    private static final int PAGE_SIZE = 6;

    private final Admissions admissions;
    private final Directories directories;
    private final Founding founding;
    private final Callers callers;
    private final Post post;

    public Requests(Admissions admissions, Directories directories, Founding founding, Callers callers, Post post) {
        this.admissions = admissions;
        this.directories = directories;
        this.founding = founding;
        this.callers = callers;
        this.post = post;
    }

    @Override
    public void addTo(Routes routes) {
        routes.button(ASK, Audience.ANYONE, this::ask);
        routes.start(PREFIX, (turn, code) -> {
            founding.askedTeam(code);
            turn.reply(Message.of(turn.say("start.join")).row(turn.key("join.ask", ASK, code)));
        });
        routes.button(LIST, Audience.ADMINS, this::list);
        routes.button(
                SHOW,
                Audience.ADMINS,
                (turn, arguments) -> turn.show(question(
                        turn.words(),
                        directories.of(turn.actor(), turn.team().id()),
                        admissions.applicant(turn.actor(), turn.team().id(), request(arguments)),
                        arguments.get(1))));
        routes.button(APPROVE, Audience.ADMINS, this::approve);
        routes.button(DECLINE, Audience.ADMINS, (turn, arguments) -> {
            Account account = admissions.decline(turn.actor(), turn.team().id(), request(arguments));
            turn.show(turn.say("join.declined", Cards.label(account)));
            post.notice(
                    Address.of(account.id()),
                    Message.of(callers.words(account, null).say("join.sorry")));
        });
    }

    private void ask(Turn turn, List<String> code) {
        switch (admissions.ask(turn.account().id(), founding.askedTeam(code.isEmpty() ? null : code.getFirst()))) {
            case Admissions.Asked.StillWaiting waiting -> turn.show(turn.say("join.waiting"));
            case Admissions.Asked.Declined declined ->
                turn.show(turn.say(
                        "join.too_soon", declined.pauseLeft().minusNanos(1).toDays() + 1));
            case Admissions.Asked.Opened opened -> {
                turn.show(turn.say("join.asked"));
                opened.toTell().forEach(admin -> announce(opened, admin));
            }
        }
    }

    private void announce(Admissions.Asked.Opened opened, Account admin) {
        Directory directory =
                directories.of(new Actor.User(admin.id()), opened.team().id());
        post.notice(Address.of(admin.id()), callers.from(opened.team(), admin, words -> {
            Message question = question(words, directory, opened.applicant(), "0");
            Html last = opened.waiting() == Admissions.MOST_ANNOUNCED ? words.say("join.many_waiting") : Html.EMPTY;
            return new Message(Html.paragraphs(question.text(), last), question.rows());
        }));
    }

    private void list(Turn turn, List<String> arguments) {
        List<Admissions.Applicant> waiting =
                admissions.waiting(turn.actor(), turn.team().id());
        turn.show(Page.of(waiting, 2 * PAGE_SIZE, arguments.getFirst())
                .message(
                        turn.words(),
                        turn.say("join.list", waiting.size()),
                        it -> Key.press(Cards.label(it.account()), SHOW, it.request(), 0),
                        LIST)
                .row(TeamList.back(turn)));
    }

    private static Message question(Words words, Directory directory, Admissions.Applicant applicant, String page) {
        long request = applicant.request();
        Account account = applicant.account();
        return Page.of(directory.namesFor(account), PAGE_SIZE, page)
                .message(
                        words,
                        words.say("join.question", Html.mention(account.id(), Cards.label(account))),
                        it -> Key.press(it.name(), APPROVE, request, it.id().value()),
                        SHOW,
                        request)
                .row(Key.press(words.label("join.key.own_name", account.name()), APPROVE, request, OWN_NAME))
                .row(Key.press(words.label("join.key.no_name"), APPROVE, request, NO_NAME))
                .row(Key.press(words.label("join.key.decline"), DECLINE, request));
    }

    private void approve(Turn turn, List<String> arguments) {
        Admissions.Name name = switch (arguments.get(1)) {
            case OWN_NAME -> new Admissions.Name.Own();
            case NO_NAME -> new Admissions.Name.None();
            default -> new Admissions.Name.Existing(Cards.personId(arguments.get(1)));
        };
        Admissions.Approved approved =
                admissions.approve(turn.actor(), turn.team().id(), request(arguments), name);
        Person person = approved.person();
        String who = Cards.label(approved.account());
        turn.show(person == null ? turn.say("join.joined", who) : turn.say("join.joined_as", who, person.name()));
        post.notice(
                Address.of(approved.account().id()),
                callers.from(
                        approved.team(),
                        approved.account(),
                        theirs -> Message.of(
                                person == null
                                        ? theirs.say("join.welcome")
                                        : theirs.say("join.welcome_as", person.name()))));
    }

    private static long request(List<String> arguments) {
        return Long.parseLong(arguments.getFirst());
    }
}
