package dev.dutybot.telegram.settings;

import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamOptions;
import dev.dutybot.core.team.TeamSetup;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.groups.GroupList;
import dev.dutybot.telegram.wording.Words;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The pages of a team's settings, for its admins. */
public final class TeamPages implements Feature {
    private static final String NAME = "settings.team.name";
    private static final String ZONE = "settings.team.zone";
    private static final String LANGUAGE = "settings.team.language";
    private static final String CONFIRM = "settings.team.confirm";
    private static final String DIGEST = "settings.team.digest";
    private static final String GAPS = "settings.team.gaps";
    private static final String APPROVAL = "settings.team.approval";
    private static final String PAGE = ".page";
    private static final List<Duration> WAITS =
            Stream.of(5, 15, 30, 60, 120, 240).map(Duration::ofMinutes).toList();

    private final TeamSetup setup;
    private final Callers callers;

    public TeamPages(TeamSetup setup, Callers callers) {
        this.setup = setup;
        this.callers = callers;
    }

    @Override
    public void addTo(Routes routes) {
        Audience admins = Audience.ADMINS;
        Pages.button(routes, Pages.TEAM, admins, (turn, none) -> overview(turn, turn.team()));
        page(routes, NAME, turn -> {
            turn.await(NAME);
            return Message.of(turn.say("settings.ask_team_name"));
        });
        page(routes, ZONE, turn -> {
            turn.await(ZONE);
            return Message.of(turn.say("settings.ask_team_zone"))
                    .grid(3, ZoneKeys.of(turn.words(), turn.team().zone(), ZONE));
        });
        page(
                routes,
                LANGUAGE,
                turn -> Message.of(turn.say("settings.ask_team_language"))
                        .grid(2, Pages.languages(turn.words(), turn.team().language(), LANGUAGE)));
        page(routes, CONFIRM, TeamPages::waits);
        page(routes, DIGEST, TeamPages::digestDays);
        Pages.value(
                routes,
                NAME,
                admins,
                set((turn, name) -> setup.rename(turn.actor(), turn.team().id(), name)));
        Pages.value(
                routes,
                ZONE,
                admins,
                set((turn, zone) -> setup.setZone(turn.actor(), turn.team().id(), ZoneKeys.parse(turn.words(), zone))));
        Pages.button(
                routes,
                LANGUAGE,
                admins,
                set((turn, code) -> setup.setLanguage(
                        turn.actor(), turn.team().id(), Language.parse(code).orElseThrow())));
        Pages.button(
                routes,
                CONFIRM,
                admins,
                option((old, wait) -> old.withConfirmWithin(wait.isEmpty() ? null : Duration.parse(wait))));
        Pages.button(
                routes,
                DIGEST,
                admins,
                option((old, day) -> old.withDigestDay(day.isEmpty() ? null : DayOfWeek.valueOf(day))));
        Pages.button(routes, APPROVAL, admins, option((old, on) -> old.withSwapApproval(Boolean.parseBoolean(on))));
        Pages.button(routes, GAPS, admins, option((old, on) -> old.withGapWarnings(Boolean.parseBoolean(on))));
    }

    private static void page(Routes routes, String setting, Function<Turn, Message> page) {
        Pages.button(
                routes,
                setting + PAGE,
                Audience.ADMINS,
                (turn, none) -> turn.show(page.apply(turn).row(Pages.back(turn, Pages.TEAM))));
    }

    private Routes.Handler set(BiFunction<Turn, String, Team> change) {
        return (turn, arguments) -> overview(turn, change.apply(turn, arguments.getLast()));
    }

    private Routes.Handler option(BiFunction<TeamOptions, String, TeamOptions> change) {
        return set(
                (turn, value) -> setup.changeOptions(turn.actor(), turn.team().id(), old -> change.apply(old, value)));
    }

    private void overview(Turn turn, Team team) {
        Words words = callers.words(turn.account(), team);
        TeamOptions options = team.options();
        String off = words.label("settings.off");
        turn.show(Message.of(words.say(
                        "settings.team",
                        team.name(),
                        team.zone(),
                        Pages.name(words, team.language()),
                        options.confirmWithin() == null
                                ? off
                                : words.label("settings.after", words.duration(options.confirmWithin())),
                        options.digestDay() == null
                                ? off
                                : words.label("settings.digest_at", words.weekday(options.digestDay())),
                        Pages.onOff(words, options.gapWarnings()),
                        Pages.onOff(words, options.swapApproval())))
                .grid(
                        2,
                        List.of(
                                Key.press(words.label("settings.to_name"), NAME + PAGE),
                                Key.press(words.label("settings.to_zone"), ZONE + PAGE),
                                Key.press(words.label("settings.to_language"), LANGUAGE + PAGE),
                                Key.press(words.label("settings.to_rotas"), Pages.ROTAS),
                                GroupList.key(turn),
                                Key.press(words.label("settings.to_confirm"), CONFIRM + PAGE),
                                Key.press(words.label("settings.to_digest"), DIGEST + PAGE),
                                Key.press(words.label("plan.to_extension"), ExtensionPage.PAGE),
                                Pages.choice(
                                        options.gapWarnings(),
                                        words.label("settings.gaps"),
                                        GAPS,
                                        !options.gapWarnings()),
                                Pages.choice(
                                        options.swapApproval(),
                                        words.label("settings.approval"),
                                        APPROVAL,
                                        !options.swapApproval())))
                .row(Key.press(words.label("settings.back"), Pages.PERSONAL)));
    }

    private static Message waits(Turn turn) {
        Duration chosen = turn.team().options().confirmWithin();
        return Message.of(turn.say("settings.ask_confirm"))
                .grid(
                        3,
                        WAITS.stream()
                                .map(it -> Pages.choice(
                                        it.equals(chosen), turn.words().duration(it), CONFIRM, it))
                                .toList())
                .row(Pages.choice(chosen == null, turn.words().label("settings.turn_off"), CONFIRM, Pages.UNSET));
    }

    private static Message digestDays(Turn turn) {
        DayOfWeek chosen = turn.team().options().digestDay();
        return Message.of(turn.say("settings.ask_digest", turn.team().zone()))
                .grid(
                        4,
                        Stream.of(DayOfWeek.values())
                                .map(it ->
                                        Pages.choice(it == chosen, turn.words().weekday(it), DIGEST, it))
                                .toList())
                .row(Pages.choice(chosen == null, turn.words().label("settings.turn_off"), DIGEST, Pages.UNSET));
    }
}
