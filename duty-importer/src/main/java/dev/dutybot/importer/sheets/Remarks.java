package dev.dutybot.importer.sheets;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that one reading has to say about cells. Every message gets its cell's name as the first argument. */
final class Remarks {
    private static final int MOST_OF_A_KIND = 10;

    private final Findings findings;
    private final List<Problem> warnings = new ArrayList<>();
    private final Map<Message, Integer> counts = new EnumMap<>(Message.class);
    private final Set<List<String>> asked = new HashSet<>();
    private int unlisted;

    Remarks(Findings findings) {
        this.findings = findings;
    }

    Findings findings() {
        return findings;
    }

    void warn(Message message, Place place, Object... arguments) {
        if (counts.merge(message, 1, Integer::sum) <= MOST_OF_A_KIND) {
            warnings.add(findings.word(message, place, placed(place, arguments)));
        } else {
            unlisted++;
        }
    }

    /** While a question is open the dates are provisional, so what is wrong with them waits for the answer. */
    void problem(Message message, Place place, Object... arguments) {
        if (asked.isEmpty()) {
            findings.problem(message, place, placed(place, arguments));
        }
    }

    /** Asks once about each option and subject, and leaves what does not fit one round for the next. */
    void ask(
            String option,
            @Nullable String subject,
            List<Question.Choice> choices,
            @Nullable String suggestion,
            Message message,
            Place place,
            Object... arguments) {
        if (asked.size() < Limits.UNKNOWN_MARKS && asked.add(List.of(option, requireNonNullElse(subject, "")))) {
            Object[] all = placed(place, arguments);
            findings.ambiguity(
                    new Question(option, subject, say(message, all), place.at(), choices, suggestion),
                    message,
                    place,
                    all);
        }
    }

    /**
     * Asks what a mark or a column's heading means.
     *
     * @param offered a further choice, which is not suggested
     */
    void askMeaning(
            String subject,
            @Nullable Meaning likely,
            @Nullable Meaning offered,
            Message message,
            Place place,
            Object... arguments) {
        List<Question.Choice> choices = Stream.of(
                        likely, offered, Meaning.DUTY, Meaning.UNAVAILABLE, Meaning.VACATION, Meaning.IGNORE)
                .flatMap(Stream::ofNullable)
                .distinct()
                .map(meaning -> new Question.Choice(subject + "=" + meaning, label(meaning)))
                .toList();
        ask("code", subject, choices, likely == null ? null : subject + "=" + likely, message, place, arguments);
    }

    private String label(Meaning meaning) {
        Kind kind = meaning.kind();
        String word = say(kind == null ? Message.IGNORE : Message.valueOf(kind.name()));
        return meaning.rota() == null ? word : word + ": " + meaning.rota();
    }

    String say(Message message, Object... arguments) {
        return findings.wording().say(message, arguments);
    }

    private static Object[] placed(Place place, Object... arguments) {
        return Stream.concat(
                        Stream.of(String.valueOf(place.at())),
                        Stream.of(arguments)
                                .map(it -> it instanceof String text && text.length() < 400
                                        ? text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]+", " ")
                                        : it))
                .toArray();
    }

    List<Problem> warnings() {
        List<Problem> all = new ArrayList<>(warnings);
        if (unlisted > 0) {
            all.add(findings.word(Message.MORE_WARNINGS, Place.FILE, unlisted));
        }
        return all;
    }
}
