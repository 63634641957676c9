package dev.dutybot.telegram.cover;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.cover.Asking;
import dev.dutybot.core.cover.DutyTime;
import dev.dutybot.core.cover.SwapCard;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.RosterViews;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Stretch;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** {@code /swap}: which time, whom to ask, and what to take in return. A button's data begins with the time. */
public final class SwapDialogue implements Feature {
    private static final String HOME = "swap.home";
    private static final String CARD = "swap.card";
    private static final String TIME = "swap.time";
    private static final String PART = "swap.part";
    private static final String PEOPLE = "swap.people";
    private static final String THEIRS = "swap.theirs";
    private static final String ASK = "swap.ask";
    private static final String PROPOSE = "swap.propose";
    private static final int PAGE = 10;

    private final Asking asking;
    private final RosterViews views;

    public SwapDialogue(Asking asking, RosterViews views) {
        this.asking = asking;
        this.views = views;
    }

    /** Leads to the choice of whom to ask for that time. */
    static Key timeKey(String label, DutyTime time) {
        return key(label, TIME, time);
    }

    @Override
    public void addTo(Routes routes) {
        routes.command("swap", Audience.MEMBERS, Routes.Place.PRIVATE, turn -> home(turn, 0));
        button(routes, HOME, (turn, data) -> home(turn, Integer.parseInt(data.getFirst())));
        button(
                routes,
                CARD,
                (turn, data) -> show(
                        turn,
                        asking
                                .current(
                                        turn.actor(),
                                        turn.team().id(),
                                        turn.words().now())
                                .stream()
                                .filter(it -> it.id() == Long.parseLong(data.getFirst()))
                                .findFirst()
                                .orElseThrow(Refusal.SWAP_CLOSED::with)));
        button(routes, TIME, (turn, data) -> whom(turn, time(data, 0)));
        button(routes, PART, (turn, data) -> part(turn, time(data, 0)));
        routes.step(
                PART,
                Audience.MEMBERS,
                (turn, data) -> TypedTimes.part(
                                turn.incoming().text(),
                                time(data, 0),
                                turn.words().zone())
                        .ifPresentOrElse(
                                part -> {
                                    turn.endDialogue();
                                    whom(turn, part);
                                },
                                () -> turn.reply(turn.say("swap.bad_part", label(turn, time(data, 0))))));
        button(
                routes,
                PEOPLE,
                (turn, data) ->
                        people(turn, time(data, 0), Boolean.parseBoolean(data.get(3)), Integer.parseInt(data.get(4))));
        button(
                routes,
                THEIRS,
                (turn, data) -> theirs(
                        turn,
                        time(data, 0),
                        person(data),
                        Boolean.parseBoolean(data.get(4)),
                        Integer.parseInt(data.get(5))));
        button(
                routes,
                ASK,
                (turn, data) -> show(
                        turn,
                        asking.cover(
                                turn.actor(), turn.team().id(), time(data, 0), data.size() > 3 ? person(data) : null)));
        button(
                routes,
                PROPOSE,
                (turn, data) -> SwapButtons.confirmingAbsence(
                        turn,
                        PROPOSE,
                        data,
                        confirmed -> show(
                                turn,
                                asking.swap(
                                        turn.actor(),
                                        turn.team().id(),
                                        time(data, 0),
                                        person(data),
                                        time(data, 4),
                                        confirmed))));
    }

    private static void button(Routes routes, String action, Routes.Handler handler) {
        routes.button(action, Audience.MEMBERS, (turn, data) -> {
            if (turn.dialogue().filter(it -> it.step().equals(PART)).isPresent()) {
                turn.endDialogue();
            }
            handler.handle(turn, data);
        });
    }

    private void home(Turn turn, int from) {
        Words words = turn.words();
        List<Key> keys = new ArrayList<>();
        for (SwapCard card : asking.current(turn.actor(), turn.team().id(), words.now())) {
            keys.add(Key.press(
                    words.label(
                            card.state().isPending() ? "swap.pending" : "swap.agreed",
                            words.moment(card.given().getFirst().start()),
                            card.asker().name()),
                    CARD,
                    card.id()));
        }
        Optional<Person> self = lineup(turn).personOf(turn.actor());
        List<Stretch> own = self.map(it -> Stretch.of(coming(turn, it.id()))).orElse(List.of());
        own.forEach(it ->
                keys.add(timeKey(SwapWriter.time(words, it.rota(), it.start(), it.endExclusive()), DutyTime.of(it))));
        Html text = Html.lines(
                self.isEmpty()
                        ? words.refusal(Refusal.NOT_ON_ROSTER.with())
                        : words.say(own.isEmpty() ? "swap.no_duties" : "swap.which"),
                keys.size() > own.size() ? words.say("swap.requests") : Html.EMPTY,
                keys.isEmpty() ? Html.EMPTY : words.zoneNote());
        turn.show(page(turn, text, keys, from, (label, next) -> Key.press(label, HOME, next)));
    }

    private void whom(Turn turn, DutyTime time) {
        Words words = turn.words();
        Message message = Message.of(Html.lines(words.say("swap.whom", label(turn, time)), words.zoneNote()))
                .grid(
                        2,
                        List.of(
                                key(words.label("swap.ask_team"), ASK, time),
                                key(words.label("swap.ask_one"), PEOPLE, time, false, 0),
                                key(words.label("swap.two_way"), PEOPLE, time, true, 0),
                                key(words.label("swap.only_part"), PART, time)))
                .row(turn.key("swap.back", HOME, 0));
        turn.show(message);
    }

    private void part(Turn turn, DutyTime time) {
        List<Key> shifts = coming(turn, lineup(turn).self(turn.actor()).id()).stream()
                .map(DutyTime::of)
                .filter(it -> it.rota().equals(time.rota())
                        && !it.equals(time)
                        && !it.start().isBefore(time.start())
                        && !it.endExclusive().isAfter(time.endExclusive()))
                .limit(14)
                .map(it -> timeKey(turn.words().span(it.start(), it.endExclusive()), it))
                .toList();
        turn.await(PART, time.rota().value(), time.start(), time.endExclusive());
        turn.show(Message.of(Html.lines(
                        turn.say("swap.which_part", label(turn, time)),
                        turn.words().zoneNote()))
                .grid(1, shifts)
                .row(timeKey(turn.words().label("swap.back"), time)));
    }

    private void people(Turn turn, DutyTime time, boolean twoWay, int from) {
        List<Key> keys = asking.colleagues(turn.actor(), turn.team().id()).stream()
                .map(it -> twoWay
                        ? key(it.name(), THEIRS, time, it.id().value(), false, 0)
                        : key(it.name(), ASK, time, it.id().value()))
                .toList();
        if (keys.isEmpty()) {
            throw Refusal.NOBODY_TO_ASK.with();
        }
        turn.show(page(
                        turn,
                        turn.say("swap.whom", label(turn, time)),
                        keys,
                        from,
                        (label, next) -> key(label, PEOPLE, time, twoWay, next))
                .row(timeKey(turn.words().label("swap.back"), time)));
    }

    private void theirs(Turn turn, DutyTime time, PersonId person, boolean singly, int from) {
        Words words = turn.words();
        Lineup lineup = lineup(turn);
        List<Shift> shifts = coming(turn, person);
        List<Key> keys = (singly
                        ? shifts.stream().map(DutyTime::of)
                        : Stretch.of(shifts).stream().map(DutyTime::of))
                .map(it -> key(
                        SwapWriter.time(words, lineup.require(it.rota()).rota(), it.start(), it.endExclusive()),
                        PROPOSE,
                        time,
                        person.value(),
                        it.rota().value(),
                        it.start(),
                        it.endExclusive(),
                        false))
                .toList();
        String name = lineup.present(person).name();
        Html text = keys.isEmpty()
                ? words.say("swap.none_in_return", name)
                : Html.lines(words.say("swap.in_return", name, label(turn, time)), words.zoneNote());
        turn.show(page(turn, text, keys, from, (label, next) -> key(label, THEIRS, time, person.value(), singly, next))
                .grid(
                        1,
                        keys.size() < shifts.size()
                                ? List.of(key(words.label("swap.singly"), THEIRS, time, person.value(), true, 0))
                                : List.of())
                .row(timeKey(words.label("swap.back"), time)));
    }

    private static Message page(Turn turn, Html text, List<Key> keys, int from, BiFunction<String, Integer, Key> more) {
        Message message =
                Message.of(text).grid(1, keys.stream().skip(from).limit(PAGE).toList());
        return keys.size() > from + PAGE
                ? message.row(more.apply(turn.words().label("swap.more"), from + PAGE))
                : message;
    }

    private static void show(Turn turn, SwapCard card) {
        turn.show(SwapWriter.message(turn.words(), card));
    }

    private List<Shift> coming(Turn turn, PersonId person) {
        Instant now = turn.words().now();
        Days days =
                new Days(Days.around(now, now).first(), turn.team().dayOf(now).plusYears(1));
        return views.shifts(turn.actor(), turn.team().id(), days, null).stream()
                .filter(it -> it.rota() != null
                        && it.person().id().equals(person)
                        && it.endExclusive().isAfter(now))
                .toList();
    }

    private Lineup lineup(Turn turn) {
        return views.lineup(turn.actor(), turn.team().id());
    }

    private String label(Turn turn, DutyTime time) {
        return SwapWriter.time(
                turn.words(), lineup(turn).require(time.rota()).rota(), time.start(), time.endExclusive());
    }

    private static Key key(String label, String action, DutyTime time, Object... more) {
        return Key.press(
                label,
                action,
                Stream.concat(
                                Stream.<Object>of(time.rota().value(), time.start(), time.endExclusive()),
                                Stream.of(more))
                        .toArray());
    }

    private static DutyTime time(List<String> data, int at) {
        return new DutyTime(
                new RotaId(Long.parseLong(data.get(at))),
                Instant.parse(data.get(at + 1)),
                Instant.parse(data.get(at + 2)));
    }

    private static PersonId person(List<String> data) {
        return new PersonId(Long.parseLong(data.get(3)));
    }
}
