package dev.dutybot.telegram.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.core.Tokens;
import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.roster.Handover;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.team.Language;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an import dialogue has been told so far.
 *
 * @param round changes with every question, so that the buttons of an earlier one or of another file do nothing
 * @param rota the one that was picked; empty for the usual one
 * @param handover as typed; empty until it is
 * @param answers what was said about this file: reading options as {@code OPTION=VALUE}, flags, and {@link Note}s
 */
record ImportState(String round, String rota, String handover, List<String> answers) {
    /** Among the answers: set the team's earlier ones aside. */
    static final String AFRESH = "afresh";

    /** Among the answers: clear the duties of people who are missing from the file. */
    static final String REPLACE_ALL = "replace-all";

    /** In place of a handover: each rota keeps its own. */
    static final String AS_BEFORE = "as-before";

    /** Among the answers, something other than a reading option that has a value. */
    enum Note {
        /** The zone of the file's hours. */
        ZONE,
        /** The mark whose meaning is being changed. */
        MARK,
        /** A question that is asked by itself, and not with those like it. */
        APART,
        /** A doubt that the admin chose not to answer. */
        PASSED,
        /** When a paste came that was so long that Telegram may have cut it. */
        LONG_PASTE;

        /** The value is encoded, since an equals sign would make a reading option of it. */
        String of(String value) {
            return name() + ":" + URLEncoder.encode(value, UTF_8);
        }

        String of(Question question) {
            return of(Tokens.hash(question.option() + " " + question.subject() + " " + question.at()));
        }
    }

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

    ImportState with(String answer) {
        return withAnswers(List.of(answer));
    }

    ImportState nextRound() {
        return withAnswers(List.of());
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

    Optional<String> last(Note note) {
        String prefix = note.of("");
        return answers.reversed().stream()
                .filter(it -> it.startsWith(prefix))
                .findFirst()
                .map(it -> URLDecoder.decode(it.substring(prefix.length()), UTF_8));
    }

    Optional<ZoneId> zone() {
        return last(Note.ZONE).map(ZoneId::of);
    }

    ImportRequest request(Schedule schedule) {
        return new ImportRequest(schedule, rota.isEmpty() ? null : rota, typedHandover(), has(REPLACE_ALL));
    }

    /** An import learns a zone only from a handover, so a zone alone goes with the usual one. */
    private @Nullable TypedHandover typedHandover() {
        if (handover.isEmpty() || handover.equals(AS_BEFORE)) {
            return zone().map(zone -> new TypedHandover(Handover.usual(zone).start(), null, zone))
                    .orElse(null);
        }
        TypedHandover typed = TypedHandover.parse(handover);
        return typed.zone() == null ? new TypedHandover(typed.start(), typed.end(), zone().orElse(null)) : typed;
    }
}
