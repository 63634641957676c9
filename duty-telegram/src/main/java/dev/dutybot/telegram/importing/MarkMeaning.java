package dev.dutybot.telegram.importing;

import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.telegram.wording.Words;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a mark stands for, with the hours that go with it: the part of a {@code code} answer after the mark. */
record MarkMeaning(Meaning meaning, @Nullable Hours hours) {
    static final String OPTION = "code";

    /** From a whole value, such as {@code D=duty:day 08:00-20:00}. */
    static MarkMeaning parse(String value) {
        ReadOptions options = ReadOptions.defaults().answer(OPTION, value);
        Map.Entry<String, Meaning> code = options.codes().entrySet().iterator().next();
        return new MarkMeaning(code.getValue(), options.hoursOf(code.getKey()).orElse(null));
    }

    static Optional<MarkMeaning> suggestedBy(Question question) {
        return Optional.ofNullable(question.suggestion())
                .filter(it -> question.option().equals(OPTION))
                .map(MarkMeaning::parse);
    }

    /** The empty mark is a blank cell. */
    static String nameOf(Words words, String mark) {
        return mark.isEmpty() ? words.label("import.blank_cell") : mark;
    }

    /** Such as "D → duty (day) 08:00–20:00". */
    static String legendLine(Words words, Map.Entry<String, Meaning> mark, ReadOptions known) {
        MarkMeaning meaning = new MarkMeaning(mark.getValue(), null)
                .orHours(known.hoursOf(mark.getKey()).orElse(null));
        return nameOf(words, mark.getKey()) + " → " + meaning.describe(words);
    }

    static String describe(Hours hours) {
        return span(hours)
                + (hours.zone() == null
                        ? ""
                        : " "
                                + (hours.zone().equals(ZoneOffset.UTC)
                                        ? "UTC"
                                        : hours.zone().getId()));
    }

    private static String span(Hours hours) {
        return hours.start() + "–" + hours.end();
    }

    /** A duty that names no hours takes these. */
    MarkMeaning orHours(@Nullable Hours other) {
        return hours == null && meaning.kind() == Kind.DUTY ? new MarkMeaning(meaning, other) : this;
    }

    String valueFor(String mark) {
        return mark + "=" + meaning
                + (hours == null
                        ? ""
                        : " " + span(hours)
                                + (hours.zone() == null
                                        ? ""
                                        : " " + hours.zone().getId()));
    }

    String describe(Words words) {
        Kind kind = meaning.kind();
        return words.label("import.meaning." + (kind == null ? "ignore" : kind.code()))
                + (meaning.rota() == null ? "" : " (" + meaning.rota() + ")")
                + (hours == null ? "" : " " + describe(hours));
    }
}
