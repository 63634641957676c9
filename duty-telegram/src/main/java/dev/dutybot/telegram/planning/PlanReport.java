package dev.dutybot.telegram.planning;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.planning.Plan;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A plan in words. */
record PlanReport(Words words, Plan plan) {
    private static final int MOST_LINES = 100;

    Html text() {
        if (plan.entries().isEmpty() && plan.warnings().isEmpty()) {
            return words.say("plan.nothing", words.days(plan.days()));
        }
        Map<String, List<Entry>> byRota = plan.entries().stream()
                .collect(Collectors.groupingBy(
                        it -> requireNonNull(it.rota()), LinkedHashMap::new, Collectors.toList()));
        return Html.paragraphs(
                words.say("plan.title", words.days(plan.days())),
                Html.join(
                        "\n\n",
                        byRota.entrySet().stream()
                                .map(it -> Html.lines(
                                        byRota.size() > 1
                                                ? Html.text(it.getKey()).bold()
                                                : Html.EMPTY,
                                        turns(it.getValue())))
                                .toList()),
                Html.lines(
                        words.say("plan.loads"),
                        few(plan.loads().stream()
                                .map(it ->
                                        words.say("plan.load", it.person(), it.days(), it.daysOff(), it.earlierDays()))
                                .toList())),
                Html.lines(
                        plan.newPeople().isEmpty()
                                ? Html.EMPTY
                                : words.say("plan.new_people", words.list(plan.newPeople())),
                        plan.newRotas().isEmpty()
                                ? Html.EMPTY
                                : words.say("plan.new_rotas", words.list(plan.newRotas())),
                        plan.replaced() == 0 ? Html.EMPTY : words.say("plan.replaced", plan.replaced())),
                warnings());
    }

    /** One line for each run of days that one person has. */
    private Html turns(List<Entry> entries) {
        List<Html> lines = new ArrayList<>();
        Entry first = entries.getFirst();
        for (int i = 0; i < entries.size(); i++) {
            Entry last = entries.get(i);
            Entry next = i + 1 < entries.size() ? entries.get(i + 1) : null;
            if (next == null
                    || !next.person().equals(last.person())
                    || !next.date().equals(last.date().plusDays(1))) {
                String days = words.day(first.date()) + (first.equals(last) ? "" : " – " + words.day(last.date()));
                lines.add(Html.text(days + ": " + last.person()));
                first = requireNonNullElse(next, last);
            }
        }
        return few(lines);
    }

    /** The days that nobody can take share a line for each rota. */
    private Html warnings() {
        Map<List<String>, List<String>> days = new LinkedHashMap<>();
        for (Plan.Warning warning : plan.warnings()) {
            days.computeIfAbsent(List.of(warning.concern().code(), warning.subject()), it -> new ArrayList<>())
                    .addAll(warning.days().stream().map(words::date).toList());
        }
        return few(days.entrySet().stream()
                .map(it -> words.say(
                        "plan.warning." + it.getKey().getFirst(), it.getKey().getLast(), words.list(it.getValue())))
                .toList());
    }

    private Html few(List<Html> lines) {
        return lines.size() <= MOST_LINES
                ? Html.lines(lines)
                : Html.lines(
                        Html.lines(lines.subList(0, MOST_LINES)), words.say("plan.more", lines.size() - MOST_LINES));
    }
}
