package dev.dutybot.telegram.importing;

import dev.dutybot.core.importing.ChangeId;
import dev.dutybot.core.importing.ImportSummary;
import dev.dutybot.core.importing.ImportWarning;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words for how an import went. */
final class ImportReport {
    private static final int MOST_BULLETS = 15;
    private static final int FIRST_DUTIES = 6;

    private ImportReport() {}

    static Message done(Words words, ImportSummary summary) {
        ChangeId change = summary.change();
        Html text = Html.paragraphs(
                Html.lines(
                        words.say(change == null ? "import.unchanged" : "import.done"),
                        summary.days().isEmpty() ? Html.EMPTY : facts(words, summary)),
                warnings(words, summary));
        return change == null
                ? Message.of(text)
                : Message.of(text).row(Key.press(words.label("import.undo"), UndoButton.ACTION, change.value()));
    }

    /** Shows the reading itself, so that a wrong one is seen: the legend, and the first duties. */
    static Html preview(Words words, Schedule schedule, ImportSummary summary) {
        List<String> legend = schedule.legend().entrySet().stream()
                .map(it -> it.getKey() + " → " + meaning(words, it.getValue()))
                .toList();
        List<Html> first = schedule.entries().stream()
                .filter(it -> it.kind() == Kind.DUTY)
                .sorted(Comparator.comparing(Entry::date))
                .limit(FIRST_DUTIES)
                .map(it -> words.say(
                        "common.bullet",
                        words.day(it.date()) + ": " + it.person()
                                + (it.rota() == null ? "" : " (" + it.rota() + ")")
                                + (it.hours() == null
                                        ? ""
                                        : ", " + it.hours().start() + "–"
                                                + it.hours().end())))
                .toList();
        return Html.paragraphs(
                Html.lines(
                        words.say("import.preview"),
                        summary.days().isEmpty() ? Html.EMPTY : facts(words, summary),
                        legend.isEmpty() ? Html.EMPTY : words.say("import.legend", words.list(legend))),
                first.isEmpty() ? Html.EMPTY : words.say("import.first_duties", Html.lines(first)),
                warnings(words, summary));
    }

    private static String meaning(Words words, Meaning meaning) {
        Kind kind = meaning.kind();
        return words.label("import.meaning." + (kind == null ? "ignore" : kind.code()))
                + (meaning.rota() == null ? "" : " (" + meaning.rota() + ")");
    }

    static Html unreadable(Words words, List<Problem> problems) {
        return words.say(
                "import.unreadable",
                bullets(
                        words,
                        problems.stream().map(it -> Html.text(it.message())).toList()));
    }

    static Html bullets(Words words, List<Html> items) {
        return Html.lines(
                Html.lines(items.stream()
                        .limit(MOST_BULLETS)
                        .map(item -> words.say("common.bullet", item))
                        .toList()),
                items.size() > MOST_BULLETS ? words.say("common.more", items.size() - MOST_BULLETS) : Html.EMPTY);
    }

    private static Html facts(Words words, ImportSummary summary) {
        boolean several = summary.handovers().size() > 1;
        List<String> handovers = summary.handovers().entrySet().stream()
                .map(it -> (several ? it.getKey() + " " : "") + it.getValue())
                .toList();
        return Html.lines(
                words.say("import.days", words.days(summary.days())),
                words.say("import.handover", words.list(handovers)),
                summary.handoverMoved() ? words.say("import.handover_moved") : Html.EMPTY,
                words.say("import.people", summary.people().size(), words.list(summary.people())),
                summary.newPeople().isEmpty()
                                || summary.newPeople().size()
                                        == summary.people().size()
                        ? Html.EMPTY
                        : words.say("import.new_people", words.list(summary.newPeople())),
                words.say("import.added", counts(words, summary.added())),
                words.say("import.removed", counts(words, summary.removed())),
                summary.unchanged() == 0 ? Html.EMPTY : words.say("import.kept", summary.unchanged()));
    }

    private static String counts(Words words, List<Entry> entries) {
        Map<Kind, Long> counts =
                entries.stream().collect(Collectors.groupingBy(Entry::kind, TreeMap::new, Collectors.counting()));
        return counts.isEmpty()
                ? words.label("import.count.none")
                : words.list(counts.entrySet().stream()
                        .map(it -> words.label("import.count." + it.getKey().code(), it.getValue()))
                        .toList());
    }

    private static Html warnings(Words words, ImportSummary summary) {
        List<Html> all = Stream.concat(
                        summary.warnings().stream().map(it -> warning(words, it)),
                        summary.fileWarnings().stream().map(it -> Html.text(it.message())))
                .toList();
        return all.isEmpty() ? Html.EMPTY : words.say("import.warnings", bullets(words, all));
    }

    private static Html warning(Words words, ImportWarning warning) {
        return switch (warning) {
            case ImportWarning.NearName it -> words.say("import.near_name", it.name(), it.other());
            case ImportWarning.MissingPeople it -> words.say("import.missing_people", words.list(it.names()));
            case ImportWarning.CoverLost it ->
                words.say("import.cover_lost", it.coverer(), it.planned(), words.date(it.day()));
            case ImportWarning.DutyWhileAway it -> words.say("import.duty_while_away", it.name(), words.date(it.day()));
        };
    }
}
