package dev.dutybot.telegram.roster;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.RosterViews;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Stretch;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Team;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.util.ArrayList;
import java.util.List;

/** {@code /my}: one's own stretches and absences in the coming year. In private, those of all one's teams. */
public final class My implements Feature {
    private static final int MOST_LINES = 15;

    private final RosterViews views;
    private final Access access;

    public My(RosterViews views, Access access) {
        this.views = views;
        this.access = access;
    }

    @Override
    public void addTo(Routes routes) {
        routes.command("my", Audience.MEMBERS_EVEN_IF_SUSPENDED, Routes.Place.ANYWHERE, this::answer);
    }

    private void answer(Turn turn) {
        boolean several = turn.caller().hasOtherTeams();
        List<Html> parts = new ArrayList<>();
        for (Team team : several ? access.teamsOf(turn.account()) : List.of(turn.team())) {
            if (several && access.isShutOut(turn.actor(), team)) {
                parts.add(Html.lines(
                        turn.say("common.team", team.name()), turn.words().refusal(Refusal.TEAM_SUSPENDED.with())));
                continue;
            }
            views.lineup(turn.actor(), team.id())
                    .personOf(turn.account().id())
                    .ifPresent(person -> parts.add(Html.lines(
                            several ? turn.say("common.team", team.name()) : Html.EMPTY, list(turn, team, person))));
        }
        turn.reply(Message.of(parts.isEmpty() ? turn.say("week.not_linked") : Html.join("\n\n", parts))
                .about(turn.team().id()));
    }

    private Html list(Turn turn, Team team, Person person) {
        Words words = turn.words();
        Days days = new Days(
                Days.around(words.now(), words.now()).first(),
                team.dayOf(words.now()).plusYears(1));
        List<Shift> all = views.shifts(turn.actor(), team.id(), days, null);
        List<Shift> own =
                all.stream().filter(it -> it.person().id().equals(person.id())).toList();
        boolean named = DayList.namesRotas(all);
        List<Html> duties = Stretch.of(own).stream()
                .filter(it -> it.endExclusive().isAfter(words.now()))
                .map(it -> named
                        ? words.say("week.in_rota", it.rota().name(), when(it, days, words))
                        : when(it, days, words))
                .toList();
        return Html.paragraphs(
                Html.lines(
                        Html.text(person.name()).bold(),
                        duties.isEmpty() ? words.say("week.no_duties") : bullets(duties, words)),
                Html.lines(away(own, Kind.UNAVAILABLE, words), away(own, Kind.VACATION, words)),
                duties.isEmpty() ? Html.EMPTY : words.zoneNote());
    }

    private static Html when(Stretch stretch, Days loaded, Words words) {
        boolean running = stretch.contains(words.now());
        if (stretch.shifts().getLast().date().equals(loaded.last())) {
            return words.say("week.open_ended", words.moment(running ? words.now() : stretch.start()));
        }
        return running
                ? words.say("week.running", words.moment(stretch.endExclusive()))
                : Html.text(words.span(stretch.start(), stretch.endExclusive()));
    }

    private static Html away(List<Shift> own, Kind kind, Words words) {
        List<Days> runs = new ArrayList<>();
        for (Shift shift : own) {
            if (shift.kind() == kind && shift.endExclusive().isAfter(words.now())) {
                boolean goesOn =
                        !runs.isEmpty() && runs.getLast().last().plusDays(1).equals(shift.date());
                runs.add(new Days(goesOn ? runs.removeLast().first() : shift.date(), shift.date()));
            }
        }
        return runs.isEmpty()
                ? Html.EMPTY
                : words.say(
                        "week." + kind.code(),
                        words.list(runs.stream().map(words::days).toList()));
    }

    private static Html bullets(List<Html> lines, Words words) {
        return Html.lines(
                Html.lines(lines.stream()
                        .limit(MOST_LINES)
                        .map(it -> words.say("common.bullet", it))
                        .toList()),
                lines.size() > MOST_LINES ? words.say("common.more", lines.size() - MOST_LINES) : Html.EMPTY);
    }
}
