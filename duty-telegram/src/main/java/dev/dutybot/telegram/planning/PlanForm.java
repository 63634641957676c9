package dev.dutybot.telegram.planning;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.planning.PlanRules;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.RosterViews;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.planning.Choices.Field;
import dev.dutybot.telegram.wording.Words;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pages on which an admin chooses what to plan. */
public final class PlanForm implements Feature {
    static final String FORM = "plan.form";

    private static final String FROM_NAMES = "plan.from_names";
    private static final String DATES = "plan.dates";
    private static final int MOST_NAME_BUTTONS = 90;
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d{2}-\\d{2}|\\d{1,2}\\.\\d{1,2}\\.\\d{4}");
    private static final DateTimeFormatter TYPED =
            DateTimeFormatter.ofPattern("[uuuu-MM-dd][d.M.uuuu]", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    private final RosterViews views;

    public PlanForm(RosterViews views) {
        this.views = views;
    }

    /** A button that starts by asking who takes part. */
    public static Key fromNames(Turn turn, String labelKey) {
        return turn.key(labelKey, FROM_NAMES);
    }

    @Override
    public void addTo(Routes routes) {
        routes.button(FROM_NAMES, Audience.ADMINS, (turn, none) -> names(turn, usual(turn), Field.PEOPLE));
        routes.command("plan", Audience.ADMINS, Routes.Place.PRIVATE, this::begin);
        routes.button(FORM, Audience.ADMINS, (turn, values) -> form(turn, new Choices(values)));
        routes.button(DATES, Audience.ADMINS, (turn, values) -> askDates(turn, new Choices(values)));
        routes.step(
                DATES,
                Audience.ADMINS,
                (turn, values) ->
                        takeDates(turn, new Choices(values), turn.incoming().text()));
        for (Field field : List.of(Field.PEOPLE, Field.ROTAS)) {
            routes.button(action(field), Audience.ADMINS, (turn, values) -> names(turn, new Choices(values), field));
            routes.step(action(field), Audience.ADMINS, (turn, values) -> takeNames(turn, new Choices(values), field));
        }
    }

    /** Offers four weeks from where the roster runs out, or from today if it has. */
    private Choices usual(Turn turn) {
        LocalDate today = turn.team().dayOf(turn.words().now());
        LocalDate first = views.lineup(turn.actor(), turn.team().id()).linesInUse().stream()
                .map(line -> requireNonNull(line.lastPlanned()))
                .map(last -> last.plusDays(1))
                .filter(today::isBefore)
                .min(Comparator.naturalOrder())
                .orElse(today);
        return Choices.usual(new Days(first, first.plusDays(27)));
    }

    private void begin(Turn turn) {
        Choices choices = usual(turn);
        if (turn.arguments().isBlank()) {
            form(turn, choices);
        } else {
            takeDates(turn, choices, turn.arguments());
        }
    }

    private void form(Turn turn, Choices choices) {
        if (turn.dialogue().filter(it -> it.step().startsWith("plan.")).isPresent()) {
            turn.endDialogue();
        }
        Words words = turn.words();
        Days days = choices.days();
        turn.show(Message.of(turn.say(
                        "plan.form",
                        words.day(days.first()),
                        words.day(days.last()),
                        listed(turn, choices, Field.PEOPLE),
                        listed(turn, choices, Field.ROTAS)))
                .row(
                        choices.key(words.label("plan.to_dates"), DATES),
                        choices.key(words.label("plan.to_people"), action(Field.PEOPLE)),
                        choices.key(words.label("plan.to_rotas"), action(Field.ROTAS)))
                .grid(2, options(choices, Field.TURNS, List.of(PlanRules.Turns.values()), it -> words.label(word(it))))
                .grid(
                        3,
                        options(
                                choices,
                                Field.CADENCE,
                                List.of(PlanRules.Cadence.values()),
                                it -> words.label(word(it))))
                .grid(4, options(choices, Field.REST, List.of(0, 1, 2, 7), it -> words.label("plan.rest", it)))
                .row(choices.with(Field.REPLACE, !choices.replace())
                        .key(ticked(choices.replace(), words.label("plan.replace")), FORM))
                .row(choices.key(words.label("plan.preview"), PlanButtons.PREVIEW)));
    }

    private static <T> List<Key> options(Choices choices, Field field, List<T> values, Function<T, String> label) {
        return values.stream()
                .map(it -> choices.with(field, it)
                        .key(ticked(choices.get(field).equals(it.toString()), label.apply(it)), FORM))
                .toList();
    }

    private void askDates(Turn turn, Choices choices) {
        turn.await(DATES, choices.values().toArray());
        LocalDate first = choices.days().first();
        turn.show(Message.of(turn.say("plan.ask_dates", turn.words().day(first), first + " " + first.plusDays(13)))
                .grid(
                        2,
                        Stream.of(1, 2, 4, 12)
                                .map(weeks -> choices.with(
                                                Field.LAST,
                                                first.plusWeeks(weeks).minusDays(1))
                                        .key(turn.words().label("plan.weeks", weeks), FORM))
                                .toList()));
    }

    private void takeDates(Turn turn, Choices choices, String text) {
        List<LocalDate> dates = dates(text);
        if (dates.size() == 2) {
            form(turn, choices.with(Field.FIRST, dates.getFirst()).with(Field.LAST, dates.getLast()));
        } else {
            askDates(turn, choices);
        }
    }

    private static List<LocalDate> dates(String text) {
        try {
            return DATE.matcher(text)
                    .results()
                    .map(it -> LocalDate.parse(it.group(), TYPED))
                    .toList();
        } catch (DateTimeParseException e) {
            return List.of();
        }
    }

    private void names(Turn turn, Choices choices, Field field) {
        turn.await(action(field), choices.values().toArray());
        List<String> known = known(turn, field);
        List<String> chosen = choices.names(field).isEmpty() ? known : choices.names(field);
        List<Key> keys = Stream.concat(known.stream(), chosen.stream())
                .distinct()
                .limit(MOST_NAME_BUTTONS)
                .map(name -> choices.with(field, String.join("\n", toggled(chosen, name)))
                        .key(ticked(chosen.contains(name), name), action(field)))
                .toList();
        turn.show(Message.of(field == Field.PEOPLE ? turn.say("plan.ask_people") : turn.say("plan.ask_rotas"))
                .grid(2, keys)
                .row(
                        choices.with(field, "").key(turn.words().label("plan.everything"), FORM),
                        choices.key(turn.words().label("plan.done"), FORM)));
    }

    /** The last name stays, since none would mean all. */
    private static List<String> toggled(List<String> chosen, String name) {
        if (!chosen.contains(name)) {
            return Stream.concat(chosen.stream(), Stream.of(name)).toList();
        }
        return chosen.size() == 1
                ? chosen
                : chosen.stream().filter(it -> !it.equals(name)).toList();
    }

    private void takeNames(Turn turn, Choices choices, Field field) {
        String text = turn.incoming().text().strip();
        List<String> known = known(turn, field);
        String names = Stream.of(text.split(text.contains("\n") ? "\n" : ",", -1))
                .map(Names::tidy)
                .filter(it -> !it.isEmpty())
                .map(typed -> known.stream()
                        .filter(it -> Names.key(it).equals(Names.key(typed)))
                        .findFirst()
                        .orElse(typed))
                .collect(Collectors.joining("\n"));
        if (names.isEmpty()) {
            names(turn, choices, field);
        } else {
            form(turn, choices.with(field, names));
        }
    }

    private List<String> known(Turn turn, Field field) {
        Lineup lineup = views.lineup(turn.actor(), turn.team().id());
        return field == Field.ROTAS
                ? lineup.lines().stream().map(it -> it.rota().name()).toList()
                : lineup.people().values().stream()
                        .filter(it -> !it.removed())
                        .map(Person::name)
                        .sorted(Comparator.comparing(Names::key))
                        .toList();
    }

    private String listed(Turn turn, Choices choices, Field field) {
        List<String> names = choices.names(field).isEmpty() ? known(turn, field) : choices.names(field);
        if (names.isEmpty()) {
            return field == Field.ROTAS ? Rota.MAIN : turn.words().label("plan.nobody_yet");
        }
        return turn.words().list(names);
    }

    private static String ticked(boolean chosen, String label) {
        return chosen ? "✓ " + label : label;
    }

    private static String action(Field field) {
        return "plan." + field.name().toLowerCase(Locale.ROOT);
    }

    private static String word(Enum<?> choice) {
        return "plan.choice." + choice.name().toLowerCase(Locale.ROOT);
    }
}
