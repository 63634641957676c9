package dev.dutybot.telegram.team;

import dev.dutybot.core.joining.Admissions;
import dev.dutybot.core.joining.Founding;
import dev.dutybot.core.people.Directories;
import dev.dutybot.core.people.Directory;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Page;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** {@code /team}: who is linked and who is not. With a name after it, the likeliest come first. */
public final class TeamList implements Feature {
    private static final String PAGE = "team.page";
    private static final String RENEW_LINK = "team.renew_link";
    private static final int PAGE_SIZE = 20;

    private final Directories directories;
    private final Admissions admissions;
    private final Founding founding;
    private final Supplier<String> botName;

    public TeamList(Directories directories, Admissions admissions, Founding founding, Supplier<String> botName) {
        this.founding = founding;
        this.botName = botName;
        this.directories = directories;
        this.admissions = admissions;
    }

    @Override
    public void addTo(Routes routes) {
        routes.button(RENEW_LINK, Audience.ADMINS, (turn, none) -> {
            founding.renewJoinCode(turn.actor(), turn.team().id());
            turn.toast(turn.say("team.link_renewed"));
            show(turn, "", "0");
        });
        routes.command(
                "team",
                Audience.ADMINS,
                Routes.Place.PRIVATE,
                turn -> show(turn, Html.shorten(turn.arguments(), 100), "0"));
        routes.button(PAGE, Audience.ADMINS, (turn, arguments) -> show(turn, arguments.get(0), arguments.get(1)));
    }

    static Key back(Turn turn) {
        return turn.key("team.key.back", PAGE, "", 0);
    }

    private record Row(String name, Html line, Key key) {}

    private void show(Turn turn, String wanted, String number) {
        TeamId team = turn.team().id();
        Directory directory = directories.of(turn.actor(), team);
        List<Row> rows = rows(turn.words(), directory);
        Page<Row> page =
                Page.of(wanted.isEmpty() ? rows : Directory.likeliestFirst(wanted, rows, Row::name), PAGE_SIZE, number);
        long linked =
                directory.people().stream().filter(it -> it.account() != null).count();
        Optional<String> joinCode = founding.joinCode(turn.actor(), team);
        Html text = Html.paragraphs(
                turn.say("team.summary", directory.people().size(), linked),
                Html.lines(page.items().stream().map(Row::line).toList()),
                page.count() > 1 ? turn.say("team.search") : Html.EMPTY,
                joinCode.map(code -> turn.say("team.join_link", Start.link(botName.get(), Requests.PREFIX + code)))
                        .orElse(Html.EMPTY));
        List<Key> more = new ArrayList<>(List.of(turn.key("team.key.add", NameDialogues.ADD)));
        joinCode.ifPresent(code -> more.add(turn.key("team.key.renew_link", RENEW_LINK)));
        int waiting = admissions.waiting(turn.actor(), team).size();
        if (waiting > 0) {
            more.add(Key.press(turn.words().label("team.key.requests", waiting), Requests.LIST, 0));
        }
        turn.show(page.message(turn.words(), text, Row::key, PAGE, wanted).grid(2, more));
    }

    private static List<Row> rows(Words words, Directory directory) {
        List<Row> rows = new ArrayList<>();
        for (Person person : directory.people()) {
            rows.add(new Row(
                    person.name(),
                    words.say("team.line", Html.shorten(person.name(), 30), Cards.standing(words, directory, person)),
                    Key.press(person.name(), Cards.PERSON, person.id().value())));
        }
        for (Access.Member member : directory.nameless()) {
            Account account = member.account();
            rows.add(new Row(
                    account.name(),
                    words.say("team.line_nameless", Cards.describe(words, member)),
                    Key.press(Cards.label(account), Cards.MEMBER, account.id().value())));
        }
        return rows;
    }
}
