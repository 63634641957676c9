package dev.dutybot.telegram.team;

import dev.dutybot.core.joining.Admissions;
import dev.dutybot.core.people.Directories;
import dev.dutybot.core.people.Directory;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.telegram.chat.Address;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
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
    private static final String SHOW = "join.show";
    private static final String APPROVE = "join.approve";
    private static final String DECLINE = "join.decline";
    private static final String OWN_NAME = "own";
    private static final String NO_NAME = "none";
    private static final int PAGE_SIZE = 6;

    private final Admissions admissions;
    private final Directories directories;
    private final TeamId askedTeam;
    private final Callers callers;
    private final Post post;

    /** Strangers know of no team, so their requests all go to the given one. */
    public Requests(Admissions admissions, Directories directories, TeamId askedTeam, Callers callers, Post post) {
        this.admissions = admissions;
        this.directories = directories;
        this.askedTeam = askedTeam;
        this.callers = callers;
        this.post = post;
    }

    @Override
    public void addTo(Routes routes) {
        routes.button(ASK, Audience.ANYONE, (turn, none) -> ask(turn));
        // These name their team first, and it need not be the presser's usual one: the use case checks the role.
        routes.button(LIST, Audience.MEMBERS, this::list);
        routes.button(
                SHOW,
                Audience.MEMBERS,
                (turn, arguments) -> turn.show(question(
                        turn.words(),
                        team(arguments),
                        directories.of(turn.actor(), team(arguments)),
                        admissions.applicant(turn.actor(), team(arguments), request(arguments)),
                        arguments.get(2))));
        routes.button(APPROVE, Audience.MEMBERS, this::approve);
        routes.button(DECLINE, Audience.MEMBERS, (turn, arguments) -> {
            Account account = admissions.decline(turn.actor(), team(arguments), request(arguments));
            turn.show(turn.say("join.declined", Cards.label(account)));
            post.notice(
                    Address.of(account.id()),
                    Message.of(callers.words(account, null).say("join.sorry")));
        });
    }

    private void ask(Turn turn) {
        switch (admissions.ask(turn.account().id(), askedTeam)) {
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
        Words words = callers.words(admin, opened.team());
        Directory directory = directories.of(new Actor.User(admin.id()), askedTeam);
        Message question = question(words, askedTeam, directory, opened.applicant(), "0");
        Html last = opened.waiting() == Admissions.MOST_ANNOUNCED ? words.say("join.many_waiting") : Html.EMPTY;
        post.notice(Address.of(admin.id()), new Message(Html.paragraphs(question.text(), last), question.rows()));
    }

    private void list(Turn turn, List<String> arguments) {
        long team = team(arguments).value();
        List<Admissions.Applicant> waiting = admissions.waiting(turn.actor(), team(arguments));
        turn.show(Page.of(waiting, 2 * PAGE_SIZE, arguments.get(1))
                .message(
                        turn.words(),
                        turn.say("join.list", waiting.size()),
                        it -> Key.press(Cards.label(it.account()), SHOW, team, it.request(), 0),
                        LIST,
                        team)
                .row(TeamList.back(turn)));
    }

    private static Message question(
            Words words, TeamId teamId, Directory directory, Admissions.Applicant applicant, String page) {
        long team = teamId.value();
        long request = applicant.request();
        Account account = applicant.account();
        return Page.of(directory.namesFor(account), PAGE_SIZE, page)
                .message(
                        words,
                        words.say("join.question", Html.mention(account.id(), Cards.label(account))),
                        it -> Key.press(
                                it.name(), APPROVE, team, request, it.id().value()),
                        SHOW,
                        team,
                        request)
                .row(Key.press(words.label("join.key.own_name", account.name()), APPROVE, team, request, OWN_NAME))
                .row(Key.press(words.label("join.key.no_name"), APPROVE, team, request, NO_NAME))
                .row(Key.press(words.label("join.key.decline"), DECLINE, team, request));
    }

    private void approve(Turn turn, List<String> arguments) {
        Admissions.Name name = switch (arguments.get(2)) {
            case OWN_NAME -> new Admissions.Name.Own();
            case NO_NAME -> new Admissions.Name.None();
            default -> new Admissions.Name.Existing(Cards.personId(arguments.get(2)));
        };
        Admissions.Approved approved = admissions.approve(turn.actor(), team(arguments), request(arguments), name);
        Person person = approved.person();
        String who = Cards.label(approved.account());
        Words theirs = callers.words(approved.account(), approved.team());
        turn.show(person == null ? turn.say("join.joined", who) : turn.say("join.joined_as", who, person.name()));
        post.notice(
                Address.of(approved.account().id()),
                Message.of(person == null ? theirs.say("join.welcome") : theirs.say("join.welcome_as", person.name())));
    }

    private static TeamId team(List<String> arguments) {
        return new TeamId(Long.parseLong(arguments.get(0)));
    }

    private static long request(List<String> arguments) {
        return Long.parseLong(arguments.get(1));
    }
}
