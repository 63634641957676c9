package dev.dutybot.telegram.importing;

import dev.dutybot.core.Tokens;
import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.team.Language;
import java.util.List;
import java.util.stream.Stream;

/**
 * What an import dialogue has been told so far.
 *
 * @param round changes with every question, so that the buttons of an earlier one or of another file do nothing
 * @param rota the one that was picked; empty for the usual one
 * @param handover as typed; empty until it is
 * @param answers reading options, each as {@code OPTION=VALUE}
 */
record ImportState(String round, String rota, String handover, List<String> answers) {
    /** Among the answers: set the team's earlier ones aside. */
    static final String AFRESH = "afresh";

    /** Among the answers: clear the duties of people who are missing from the file. */
    static final String REPLACE_ALL = "replace-all";

    /** In place of a handover: each rota keeps its own. */
    static final String AS_BEFORE = "as-before";

    static ImportState fresh() {
        return new ImportState(Tokens.random(), "", "", List.of());
    }

    static ImportState of(List<String> data) {
        return new ImportState(data.get(0), data.get(1), data.get(2), data.subList(3, data.size()));
    }

    Object[] data() {
        return Stream.concat(Stream.of(round, rota, handover), answers.stream()).toArray();
    }

    ImportState withRota(String name) {
        return new ImportState(Tokens.random(), name, handover, answers);
    }

    ImportState withHandover(String text) {
        return new ImportState(Tokens.random(), rota, text, answers);
    }

    ImportState withAnswers(List<String> more) {
        return new ImportState(
                Tokens.random(),
                rota,
                handover,
                Stream.concat(answers.stream(), more.stream()).toList());
    }

    ImportState forNewFile() {
        return new ImportState(Tokens.random(), rota, handover, List.of());
    }

    ReadOptions options(Language language) {
        ReadOptions options = ReadOptions.defaults().withLanguage(language.locale());
        for (String answer : answers) {
            int equals = answer.indexOf('=');
            if (equals > 0) {
                options = options.answer(answer.substring(0, equals), answer.substring(equals + 1));
            }
        }
        return options;
    }

    boolean has(String flag) {
        return answers.contains(flag);
    }

    ImportRequest request(Schedule schedule) {
        return new ImportRequest(
                schedule,
                rota.isEmpty() ? null : rota,
                handover.equals(AS_BEFORE) ? null : TypedHandover.parse(handover),
                has(REPLACE_ALL));
    }
}
