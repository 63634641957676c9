package dev.dutybot.telegram.hosting;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.joining.Founding;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Roles;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Caller;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Page;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import java.util.List;
import java.util.function.Function;

/** {@code /teams}: switching between one's teams, and what can be done with a team as a whole. */
public final class TeamMenu implements Feature {
    private static final String PAGE = "teams.page";
    private static final String SWITCH = "teams.switch";
    private static final int PAGE_SIZE = 12;

    private final Access access;
    private final Roles roles;
    private final Founding founding;
    private final Callers callers;
    private final List<Function<Turn, List<Key>>> rows;

    /** Each of the rows gives the buttons that it has for a caller, who may have no team. */
    public TeamMenu(
            Access access, Roles roles, Founding founding, Callers callers, List<Function<Turn, List<Key>>> rows) {
        this.access = access;
        this.roles = roles;
        this.founding = founding;
        this.callers = callers;
        this.rows = rows;
    }

    @Override
    public void addTo(Routes routes) {
        routes.command("teams", Audience.ANYONE, Routes.Place.PRIVATE, turn -> show(turn, "0"));
        routes.listOnlyFor(
                "teams",
                caller -> founding.isOpen()
                        || caller.hasOtherTeams()
                        || (caller.team() != null && !caller.team().isMain()));
        routes.button(PAGE, Audience.ANYONE, (turn, page) -> show(inOwnTeam(turn), page.getFirst()));
        routes.button(SWITCH, Audience.ANYONE, (turn, arguments) -> {
            roles.switchTo(turn.account().id(), new TeamId(Long.parseLong(arguments.getFirst())));
            // What is typed or sent next must not go to the team before.
            turn.endDialogue();
            show(inOwnTeam(turn), arguments.get(1));
        });
    }

    private Turn inOwnTeam(Turn turn) {
        Caller caller = callers.identify(turn.incoming());
        return turn.as(caller, callers.words(caller.account(), caller.team()));
    }

    private void show(Turn turn, String number) {
        Team current = turn.caller().team();
        Page<Team> page = Page.of(access.teamsOf(turn.account()), PAGE_SIZE, number);
        Html text = current == null
                ? turn.say("teams.none")
                : Html.lines(
                        turn.say("teams.current", current.name()),
                        current.tenancy().suspended()
                                ? turn.words().refusal(Refusal.TEAM_SUSPENDED.with())
                                : Html.EMPTY,
                        page.count() > 1 || page.items().size() > 1 ? turn.say("teams.switch") : Html.EMPTY);
        Message message = page.message(
                turn.words(),
                text,
                team -> Key.press(
                        (current != null && current.id().equals(team.id()) ? "✓ " : "")
                                + (team.tenancy().suspended() ? "⏸ " : "")
                                + team.name(),
                        SWITCH,
                        team.id().value(),
                        page.number()),
                PAGE);
        if (founding.isOpenTo(turn.account().id())) {
            message = message.row(SignUp.key(turn));
        }
        for (Function<Turn, List<Key>> row : rows) {
            message = message.grid(2, row.apply(turn));
        }
        turn.show(message);
    }
}
