package dev.dutybot.telegram.settings;

import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.PersonalSettings;
import dev.dutybot.core.team.Preferences;
import dev.dutybot.core.team.QuietHours;
import dev.dutybot.core.team.Role;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Words;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** {@code /settings}, and the pages of a person's own preferences. */
public final class PersonalPages implements Feature {
    private static final String LANGUAGE = "settings.language";
    private static final String ZONE = "settings.zone";
    private static final String REMINDER = "settings.reminder";
    private static final String QUIET = "settings.quiet";
    private static final String NOTICES = "settings.notices";
    private static final String PAGE = ".page";
    private static final List<Duration> AHEAD = Stream.of("PT15M", "PT1H", "PT3H", "PT12H", "P1D", "P2D", "P3D", "P7D")
            .map(Duration::parse)
            .toList();
    private static final List<String> NIGHTS = List.of("22:00–08:00", "23:00–07:00", "00:00–09:00");

    private final PersonalSettings settings;
    private final Callers callers;

    public PersonalPages(PersonalSettings settings, Callers callers) {
        this.settings = settings;
        this.callers = callers;
    }

    @Override
    public void addTo(Routes routes) {
        Audience members = Audience.MEMBERS_EVEN_IF_SUSPENDED;
        routes.command("settings", members, Routes.Place.PRIVATE, turn -> {
            Pages.stopWaiting(turn);
            overview(turn, turn.account());
        });
        Pages.button(routes, Pages.PERSONAL, members, (turn, none) -> overview(turn, turn.account()));
        Pages.button(routes, LANGUAGE + PAGE, members, (turn, none) -> languages(turn));
        Pages.button(routes, ZONE + PAGE, members, (turn, none) -> zones(turn));
        Pages.button(routes, REMINDER + PAGE, members, (turn, none) -> reminders(turn, turn.account()));
        Pages.button(routes, QUIET + PAGE, members, (turn, none) -> quietHours(turn));
        Pages.button(
                routes,
                LANGUAGE,
                members,
                set((old, code) -> old.withLanguage(Language.parse(code).orElse(null))));
        Pages.value(
                routes,
                ZONE,
                members,
                (turn, arguments) -> set((old, zone) ->
                                old.withZone(zone.isEmpty() ? null : ZoneKeys.parse(turn.words(), zone)))
                        .handle(turn, arguments));
        Pages.value(
                routes,
                QUIET,
                members,
                set((old, hours) -> old.withQuietHours(hours.isEmpty() ? null : QuietHours.parse(hours))));
        Pages.button(routes, NOTICES, members, set((old, on) -> old.withChangeNotices(Boolean.parseBoolean(on))));
        Pages.button(routes, REMINDER, members, this::setReminder);
    }

    private Routes.Handler set(BiFunction<Preferences, String, Preferences> change) {
        return (turn, arguments) ->
                overview(turn, settings.change(turn.account().id(), old -> change.apply(old, arguments.getLast())));
    }

    private void setReminder(Turn turn, List<String> arguments) {
        Duration ahead = Duration.parse(arguments.getFirst());
        reminders(turn, settings.change(turn.account().id(), old -> {
            List<Duration> reminders = new ArrayList<>(old.reminders());
            reminders.remove(ahead);
            if (Boolean.parseBoolean(arguments.getLast())) {
                reminders.add(ahead);
            }
            return old.withReminders(reminders);
        }));
    }

    private void overview(Turn turn, Account account) {
        Words words = callers.words(account, turn.team());
        Preferences chosen = account.preferences();
        String language = Pages.name(words, words.language());
        String off = words.label("settings.off");
        Message page = Message.of(words.say(
                        "settings.personal",
                        chosen.language() == null ? words.label("settings.automatic", language) : language,
                        chosen.zone() == null ? words.label("settings.the_teams", words.zone()) : words.zone(),
                        chosen.reminders().isEmpty()
                                ? off
                                : words.list(chosen.reminders().stream()
                                        .map(it -> words.label("settings.ahead", words.duration(it)))
                                        .toList()),
                        Objects.toString(chosen.quietHours(), off),
                        Pages.onOff(words, chosen.changeNotices())))
                .row(
                        Key.press(words.label("settings.to_language"), LANGUAGE + PAGE),
                        Key.press(words.label("settings.to_zone"), ZONE + PAGE))
                .row(
                        Key.press(words.label("settings.to_reminders"), REMINDER + PAGE),
                        Key.press(words.label("settings.to_quiet"), QUIET + PAGE))
                .row(Pages.choice(
                        chosen.changeNotices(), words.label("settings.notices"), NOTICES, !chosen.changeNotices()));
        turn.show(
                turn.caller().role() == Role.ADMIN
                        ? page.row(Key.press(words.label("settings.to_team"), Pages.TEAM))
                        : page);
    }

    private static void languages(Turn turn) {
        Language chosen = turn.account().preferences().language();
        turn.show(Message.of(turn.say("settings.ask_language"))
                .grid(2, Pages.languages(turn.words(), chosen, LANGUAGE))
                .row(Pages.choice(chosen == null, turn.words().label("settings.as_telegram"), LANGUAGE, Pages.UNSET))
                .row(Pages.back(turn, Pages.PERSONAL)));
    }

    private static void zones(Turn turn) {
        ZoneId chosen = turn.account().preferences().zone();
        turn.await(ZONE);
        turn.show(Message.of(turn.say("settings.ask_zone"))
                .grid(3, ZoneKeys.of(turn.words(), chosen, ZONE))
                .row(Pages.choice(chosen == null, turn.words().label("settings.as_team"), ZONE, Pages.UNSET))
                .row(Pages.back(turn, Pages.PERSONAL)));
    }

    private static void reminders(Turn turn, Account account) {
        List<Duration> chosen = account.preferences().reminders();
        turn.show(Message.of(turn.say("settings.ask_reminders"))
                .grid(
                        2,
                        Stream.concat(AHEAD.stream(), chosen.stream())
                                .distinct()
                                .sorted()
                                .map(it -> Pages.choice(
                                        chosen.contains(it),
                                        turn.words().duration(it),
                                        REMINDER,
                                        it,
                                        !chosen.contains(it)))
                                .toList())
                .row(Pages.back(turn, Pages.PERSONAL)));
    }

    private static void quietHours(Turn turn) {
        QuietHours chosen = turn.account().preferences().quietHours();
        turn.await(QUIET);
        turn.show(Message.of(turn.say("settings.ask_quiet", turn.words().zone()))
                .grid(
                        3,
                        NIGHTS.stream()
                                .map(it -> Pages.choice(QuietHours.parse(it).equals(chosen), it, QUIET, it))
                                .toList())
                .row(Pages.choice(chosen == null, turn.words().label("settings.turn_off"), QUIET, Pages.UNSET))
                .row(Pages.back(turn, Pages.PERSONAL)));
    }
}
