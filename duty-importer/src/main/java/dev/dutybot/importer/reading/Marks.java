package dev.dutybot.importer.reading;

import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one file's marks mean, and a tally of those that mean nothing. */
final class Marks {
    /** A mark that makes an entry. */
    record Mark(String text, Meaning meaning, Kind kind) {}

    /** A cell, as a message points to it. */
    record Cell(String person, Supplier<String> day, Place place) {}

    private static final class Tally {
        private final Cell first;
        private int count;

        Tally(Cell first) {
            this.first = first;
        }
    }

    private static final int MAX_LENGTH = 200;
    private static final Map<String, Meaning> STANDARD = Map.of(
            "в", Meaning.DUTY,
            "В", Meaning.DUTY,
            "б", Meaning.DUTY,
            "Б", Meaning.DUTY,
            "Н", Meaning.UNAVAILABLE,
            "О", Meaning.VACATION);

    /** Each standard mark's doubles: Latin in both cases, Greek, then lower-case Cyrillic and a zero. */
    private static final Map<String, String> DOUBLES = Map.of("В", "BbΒ", "Н", "HhΗн", "О", "OoΟοо0");

    private static final Map<Meaning, Message> LABELS = Map.of(
            Meaning.DUTY, Message.DUTY,
            Meaning.UNAVAILABLE, Message.UNAVAILABLE,
            Meaning.VACATION, Message.VACATION,
            Meaning.IGNORE, Message.IGNORE);

    private final Map<String, Meaning> codes;
    private final Findings findings;
    private final Map<String, Mark> known = new HashMap<>();
    private final Map<String, Meaning> legend = new LinkedHashMap<>();
    private final Map<String, Tally> unknown = new LinkedHashMap<>();
    private @Nullable Tally unlisted;

    Marks(ReadOptions options, Findings findings) {
        this.codes = options.codes();
        this.findings = findings;
    }

    /** The mark in a cell, or null when the cell makes no entry. */
    @Nullable
    Mark read(String written, Supplier<Cell> cell) {
        Mark seen = known.get(written);
        if (seen != null) {
            return seen;
        }
        String text = unknown.containsKey(written) ? written : tidy(written);
        if (text.isEmpty()) {
            return null;
        }
        Meaning meaning = codes.getOrDefault(text, STANDARD.get(text));
        if (meaning != null) {
            return mark(text, meaning);
        }
        Meaning other = codes.get("*");
        if (other != null) {
            // A file may have millions of different marks; past the bound, the legend has the wildcard for them.
            return mark(legend.size() < Limits.UNKNOWN_MARKS || legend.containsKey(text) ? text : "*", other);
        }
        tally(text, cell).count++;
        return null;
    }

    private static String tidy(String written) {
        String text = written.strip();
        return Names.tidy(text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) + "…" : text);
    }

    private @Nullable Mark mark(String text, Meaning meaning) {
        legend.putIfAbsent(text, meaning);
        Kind kind = meaning.kind();
        return kind == null ? null : known.computeIfAbsent(text, key -> new Mark(key, meaning, kind));
    }

    private Tally tally(String text, Supplier<Cell> cell) {
        if (unknown.size() < Limits.UNKNOWN_MARKS
                || unknown.containsKey(text)
                || twin(text).isPresent()) {
            return unknown.computeIfAbsent(text, key -> new Tally(cell.get()));
        }
        if (unlisted == null) {
            unlisted = new Tally(cell.get());
        }
        return unlisted;
    }

    private static Optional<String> twin(String text) {
        if (text.length() != 1) {
            return Optional.empty();
        }
        return DOUBLES.entrySet().stream()
                .filter(doubles -> doubles.getValue().contains(text))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    Map<String, Meaning> legend() {
        return legend;
    }

    List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>();
        unknown.forEach((text, tally) -> warnings.add(twin(text)
                .map(twin -> warning(Message.LOOK_ALIKE_MARK, text, tally, twin, label(meaningOf(twin))))
                .orElseGet(() -> warning(Message.UNKNOWN_MARK, text, tally, "", ""))));
        if (unlisted != null) {
            warnings.add(findings.word(Message.MORE_UNKNOWN_MARKS, unlisted.first.place(), unlisted.count));
        }
        return warnings;
    }

    private Problem warning(Message message, String text, Tally tally, String twin, String label) {
        Cell first = tally.first;
        return findings.word(
                message, first.place(), Wording.excerpt(text), tally.count, first.person(), first.day(), twin, label);
    }

    List<Question> doubts() {
        List<Question> doubts = new ArrayList<>();
        unknown.forEach((text, tally) -> twin(text).ifPresent(twin -> doubts.add(doubt(text, tally, twin))));
        return doubts;
    }

    private Question doubt(String text, Tally tally, String twin) {
        Meaning likely = meaningOf(twin);
        List<Question.Choice> choices = Stream.of(
                        likely, Meaning.DUTY, Meaning.UNAVAILABLE, Meaning.VACATION, Meaning.IGNORE)
                .distinct()
                .map(meaning -> new Question.Choice(text + "=" + meaning, label(meaning)))
                .toList();
        Cell first = tally.first;
        String message = findings.wording()
                .say(Message.ASK_LOOK_ALIKE, text, tally.count, first.person(), first.day(), twin, label(likely));
        return new Question("code", text, message, first.place().at(), choices, text + "=" + likely);
    }

    /** Where the options give the twin a new meaning, its double probably shares it. */
    private Meaning meaningOf(String twin) {
        return codes.getOrDefault(twin, Objects.requireNonNull(STANDARD.get(twin)));
    }

    private String label(Meaning meaning) {
        Message label = LABELS.get(meaning);
        return label == null ? meaning.toString() : findings.wording().say(label);
    }
}
