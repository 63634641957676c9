package dev.dutybot.telegram.importing;

import dev.dutybot.core.importing.ChangeId;
import dev.dutybot.core.importing.ImportSummary;
import dev.dutybot.core.importing.ImportWarning;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.Problem;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words for how an import went. */
final class ImportReport {
    private static final int MOST_BULLETS = 15;
    private static final int MOST_NAMES = 100;

    private ImportReport() {}

    static Message done(Words words, DutyRotas duties, ImportSummary summary) {
        ChangeId change = summary.change();
        Html text = Html.paragraphs(
                Html.lines(
                        words.say(change == null ? "import.unchanged" : "import.done"),
                        summary.days().isEmpty() ? Html.EMPTY : facts(words, duties, summary)),
                warnings(words, summary));
        return change == null
                ? Message.of(text)
                : Message.of(text).row(Key.press(words.label("import.undo"), UndoButton.ACTION, change.value()));
    }

    static Html problems(Words words, List<Problem> problems) {
        return bullets(
                words, problems.stream().map(it -> Html.text(it.message())).toList());
    }

    static Html bullets(Words words, List<Html> items) {
        return Html.lines(
                Html.lines(items.stream()
                        .limit(MOST_BULLETS)
                        .map(item -> words.say("common.bullet", item))
                        .toList()),
                items.size() > MOST_BULLETS ? words.say("common.more", items.size() - MOST_BULLETS) : Html.EMPTY);
    }

    static Html facts(Words words, DutyRotas duties, ImportSummary summary) {
        return Html.lines(
                words.say("import.days", words.days(summary.days())),
                times(words, duties, summary),
                summary.handoverMoved() ? words.say("import.handover_moved") : Html.EMPTY,
                words.say("import.people", summary.people().size(), names(words, summary.people())),
                summary.newPeople().isEmpty()
                                || summary.newPeople().size()
                                        == summary.people().size()
                        ? Html.EMPTY
                        : words.say("import.new_people", names(words, summary.newPeople())),
                words.say("import.added", counts(words, summary.added())),
                words.say("import.removed", counts(words, summary.removed())),
                summary.unchanged() == 0 ? Html.EMPTY : words.say("import.kept", summary.unchanged()));
    }

    /** A heading that was taken for a person is seen only in a whole list, so this one is longer than the usual. */
    static String names(Words words, List<String> names) {
        String separator = names.stream().anyMatch(it -> it.contains(",")) ? "; " : ", ";
        String first = names.stream().limit(MOST_NAMES).collect(Collectors.joining(separator));
        return names.size() <= MOST_NAMES ? first : words.label("common.and_more", first, names.size() - MOST_NAMES);
    }

    /** The handovers that some duty follows, or else the zone of hours that name none. */
    private static Html times(Words words, DutyRotas duties, ImportSummary summary) {
        Set<String> followed = duties.rotasWhere(it -> it.hours() == null);
        List<String> handovers = summary.handovers().entrySet().stream()
                .filter(it -> followed.contains(Names.key(it.getKey())))
                .map(it -> (summary.handovers().size() > 1 ? it.getKey() + " " : "") + it.getValue())
                .toList();
        if (!handovers.isEmpty()) {
            return words.say("import.handover", words.list(handovers));
        }
        List<String> zones = summary.handovers().values().stream()
                .map(it -> it.zone().getId())
                .distinct()
                .toList();
        return duties.rotasWhere(it -> it.hours() != null && it.hours().zone() == null)
                        .isEmpty()
                ? Html.EMPTY
                : words.say("import.zone", words.list(zones));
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

    static Html warnings(Words words, ImportSummary summary) {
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
