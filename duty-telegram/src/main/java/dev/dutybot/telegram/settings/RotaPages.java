package dev.dutybot.telegram.settings;

import dev.dutybot.core.importing.RotaSetup;
import dev.dutybot.core.roster.Handover;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.RosterViews;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The pages of a team's rotas, for its admins. A rota's id is the first argument of its buttons. */
public final class RotaPages implements Feature {
    private static final String ROTA = "settings.rota";
    private static final String ADD = "settings.rota.add";
    private static final String NAME = "settings.rota.name";
    private static final String HANDOVER = "settings.rota.handover";
    private static final String DAY = "settings.rota.day";
    private static final String REMOVE = "settings.rota.remove";
    private static final String PAGE = ".page";
    // Telegram takes 100 buttons on a message.
    private static final int MOST_ROTAS = 90;

    private final RotaSetup setup;
    private final RosterViews views;

    public RotaPages(RotaSetup setup, RosterViews views) {
        this.setup = setup;
        this.views = views;
    }

    @Override
    public void addTo(Routes routes) {
        Audience admins = Audience.ADMINS;
        Pages.button(routes, Pages.ROTAS, admins, (turn, none) -> list(turn));
        Pages.button(routes, ROTA, admins, (turn, it) -> show(turn, id(it), Html.EMPTY));
        Pages.button(routes, ADD + PAGE, admins, (turn, none) -> {
            turn.await(ADD);
            turn.show(Message.of(turn.say("settings.ask_rota_name")).row(Pages.back(turn, Pages.ROTAS)));
        });
        Pages.button(
                routes, NAME + PAGE, admins, (turn, it) -> ask(turn, NAME, id(it), turn.say("settings.ask_rota_name")));
        Pages.button(
                routes,
                HANDOVER + PAGE,
                admins,
                (turn, it) -> ask(
                        turn,
                        HANDOVER,
                        id(it),
                        turn.say("settings.ask_handover", turn.team().zone())));
        Pages.value(
                routes,
                ADD,
                admins,
                (turn, it) -> show(turn, setup.add(turn.actor(), turn.team().id(), it.getLast())));
        Pages.value(
                routes,
                NAME,
                admins,
                (turn, it) -> show(turn, setup.rename(turn.actor(), turn.team().id(), id(it), it.getLast())));
        Pages.value(routes, HANDOVER, admins, (turn, it) -> {
            LocalDate first =
                    setup.setHandover(turn.actor(), turn.team().id(), id(it), TypedHandover.parse(it.getLast()));
            show(turn, id(it), turn.say("settings.handover_from", turn.words().day(first)));
        });
        Pages.button(
                routes,
                DAY,
                admins,
                (turn, it) -> show(
                        turn,
                        setup.setWorking(
                                turn.actor(),
                                turn.team().id(),
                                id(it),
                                DayOfWeek.valueOf(it.get(1)),
                                Boolean.parseBoolean(it.get(2)))));
        Pages.button(routes, REMOVE, admins, (turn, it) -> {
            setup.remove(turn.actor(), turn.team().id(), id(it));
            list(turn);
        });
    }

    private void list(Turn turn) {
        turn.show(Message.of(turn.say("settings.rotas"))
                .grid(
                        2,
                        views.lineup(turn.actor(), turn.team().id()).lines().stream()
                                .limit(MOST_ROTAS)
                                .map(line -> Key.press(
                                        line.rota().name(),
                                        ROTA,
                                        line.rota().id().value()))
                                .toList())
                .row(turn.key("settings.add_rota", ADD + PAGE))
                .row(Pages.back(turn, Pages.TEAM)));
    }

    private void show(Turn turn, Rota rota) {
        show(turn, rota.id(), Html.EMPTY);
    }

    private void show(Turn turn, RotaId id, Html news) {
        Words words = turn.words();
        Lineup.Line line = views.lineup(turn.actor(), turn.team().id()).require(id);
        Set<DayOfWeek> working = line.rota().workingDays();
        Html text = words.say(
                "settings.rota",
                line.rota().name(),
                line.handovers().last().orElse(Handover.usual(turn.team().zone())),
                words.list(working.stream().sorted().map(words::weekday).toList()));
        Message page = Message.of(Html.paragraphs(news, text))
                .grid(
                        4,
                        Stream.of(DayOfWeek.values())
                                .map(day -> Pages.choice(
                                        working.contains(day),
                                        words.weekday(day),
                                        DAY,
                                        id.value(),
                                        day,
                                        !working.contains(day)))
                                .toList())
                .row(
                        turn.key("settings.to_name", NAME + PAGE, id.value()),
                        turn.key("settings.to_handover", HANDOVER + PAGE, id.value()));
        if (line.lastPlanned() == null) {
            page = page.row(turn.key("settings.remove_rota", REMOVE, id.value()));
        }
        turn.show(page.row(Pages.back(turn, Pages.ROTAS)));
    }

    private static void ask(Turn turn, String step, RotaId id, Html question) {
        turn.await(step, id.value());
        turn.show(Message.of(question).row(Pages.back(turn, ROTA, id.value())));
    }

    private static RotaId id(List<String> arguments) {
        return new RotaId(Long.parseLong(arguments.getFirst()));
    }
}
