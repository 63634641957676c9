package dev.dutybot.telegram.importing;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.importing.FirstDays;
import dev.dutybot.core.importing.ImportSummary;
import dev.dutybot.core.importing.ImportWarning;
import dev.dutybot.core.roster.Handover;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.telegram.basics.Help;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Shows the reading itself, so that a wrong one is seen before it counts: the people, the marks and three days.
 *
 * @param known the answers about this file and earlier ones, which hold the marks' hours
 */
record ImportPreview(Turn turn, ImportState state, DutyRotas duties, ImportSummary summary, ReadOptions known) {

    /** Differs when the file is read in another way, as it may be after another admin has changed a mark's meaning. */
    static String fingerprint(Schedule schedule) {
        long hash = 0;
        for (Entry entry : schedule.entries()) {
            hash = 31 * hash + entry.toString().hashCode();
        }
        return Long.toHexString(hash);
    }

    Message message() {
        String round = state.round();
        Message message = Message.of(text())
                .row(
                        turn.key("import.apply", ImportActions.APPLY, round, fingerprint(schedule())),
                        turn.key("import.wrong", ImportActions.WRONG, round));
        if (summary.warnings().stream().anyMatch(ImportWarning.MissingPeople.class::isInstance)) {
            message = message.row(turn.key("import.replace_all", ImportActions.ANSWER, round, ImportState.REPLACE_ALL));
        }
        List<Key> changes = new ArrayList<>();
        if (schedule().entries().stream().anyMatch(it -> it.kind() == Kind.DUTY && it.hours() == null)) {
            changes.add(turn.key("import.other_handover", ImportActions.RETIME, round));
        } else if (state.zone().isPresent()) {
            changes.add(turn.key("import.other_zone", ImportActions.REZONE, round));
        }
        if (SetupQuestions.leavesRotaOpen(schedule())
                && !SetupQuestions.otherRotas(state, duties.lineup()).isEmpty()) {
            changes.add(turn.key("import.other_rota", ImportActions.ROTAS, round));
        }
        return message.grid(2, changes)
                .row(turn.key("import.ask_again", ImportActions.AGAIN, round), Help.cancelKey(turn));
    }

    private Html text() {
        Words words = turn.words();
        List<String> legend = schedule().legend().entrySet().stream()
                .filter(it -> !it.getKey().equalsIgnoreCase(it.getValue().toString()))
                .map(it -> MarkMeaning.legendLine(words, it, known))
                .toList();
        return Html.paragraphs(
                Html.lines(
                        words.say("import.preview"),
                        summary.days().isEmpty() ? Html.EMPTY : ImportReport.facts(words, duties, summary),
                        legend.isEmpty() ? Html.EMPTY : words.say("import.legend", words.list(legend))),
                Html.lines(FirstDays.of(schedule()).stream().map(this::day).toList()),
                sharesOneHandover() ? words.say("import.own_hours_hint") : Html.EMPTY,
                ImportReport.warnings(words, summary));
    }

    /** Rotas such as "day" and "night" seldom run at the same hours, but one typed handover goes to all. */
    private boolean sharesOneHandover() {
        return !state.handover().isEmpty()
                && !state.handover().equals(ImportState.AS_BEFORE)
                && !schedule().legend().isEmpty()
                && duties.rotasWhere(it -> it.hours() == null).size() > 1;
    }

    private Html day(LocalDate day) {
        Words words = turn.words();
        Map<String, List<String>> people = schedule().entries().stream()
                .filter(it -> it.date().equals(day))
                .sorted(Comparator.comparing(Entry::kind)
                        .thenComparing(this::start)
                        .thenComparing(duties::rotaOf))
                .collect(Collectors.groupingBy(
                        this::shift, LinkedHashMap::new, Collectors.mapping(Entry::person, Collectors.toList())));
        return Html.lines(
                Html.text(words.day(day)).bold(),
                ImportReport.bullets(
                        words,
                        people.entrySet().stream()
                                .map(it -> Html.text(it.getKey() + ": " + ImportReport.names(words, it.getValue())))
                                .toList()));
    }

    private LocalTime start(Entry entry) {
        Hours hours = entry.hours();
        return hours == null ? handover(entry).start() : hours.start();
    }

    /** Such as "night, 20:00–08:00" or "vacation". */
    private String shift(Entry entry) {
        if (entry.kind() != Kind.DUTY) {
            return turn.words().label("import.meaning." + entry.kind().code());
        }
        Hours hours = entry.hours();
        if (hours == null) {
            Handover handover = handover(entry);
            hours = new Hours(handover.start(), requireNonNullElse(handover.end(), handover.start()), null);
        }
        return duties.rotaOf(entry) + ", " + MarkMeaning.describe(hours);
    }

    private Schedule schedule() {
        return duties.schedule();
    }

    private Handover handover(Entry entry) {
        String rota = Names.key(duties.rotaOf(entry));
        return summary.handovers().entrySet().stream()
                .filter(it -> Names.key(it.getKey()).equals(rota))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(Handover.usual(turn.team().zone()));
    }
}
