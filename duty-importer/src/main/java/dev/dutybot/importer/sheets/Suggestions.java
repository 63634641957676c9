package dev.dutybot.importer.sheets;

import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.table.Sheet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The likeliest meaning of a mark, from the sheet's own legend or from common use. It is offered, never applied. */
final class Suggestions {
    private static final int LONGEST_LEGEND = 500;
    private static final Pattern EXPLAINED =
            Pattern.compile("(?:^|[\\s,;:])[«\"]?([^\\s,;:=«»\"]{1,6})[»\"]? ?[-–—=] ?([^,;\n]{3,40})");
    private static final List<Map.Entry<Pattern, Meaning>> SENSES = List.of(
            sense(
                    ".*(?:выходн|отдых|\\boff\\b|frei|\\brest\\b|\\bfree\\b|weekend|~~|cancel).*|0|В|ВЫХ|no|нет|false|\\(?/\\)?",
                    Meaning.IGNORE),
            sense(".*(?:отпус|vacation|leave|urlaub|holiday).*|О|ОТ|ОТП|V|U|AL", Meaning.VACATION),
            sense(
                    ".*(?:больн|болез|недоступ|отсутств|командир|отгул|sick|krank|unavail|absen|training).*|Б|БЛ|К",
                    Meaning.UNAVAILABLE),
            sense(".*ноч.*|Н", Meaning.parse("duty:ночь")),
            sense(".*(?:night|nacht).*|N", Meaning.parse("duty:night")),
            sense(".*(?:дневн|\\bдень\\b).*|Д", Meaning.parse("duty:день")),
            sense(".*\\bday\\b.*|D", Meaning.parse("duty:day")),
            sense(".*резерв.*", Meaning.parse("duty:резерв")),
            sense(".*(?:backup|secondary).*", Meaning.parse("duty:backup")),
            sense(
                    ".*(?:дежур|смен|сутки|работ|duty|call|shift|dienst|primary).*|1|8|12|24|X|Х|Я|\\+|✓|✔|yes|да|true",
                    Meaning.DUTY));

    private final Map<String, String> explanations = new HashMap<>();

    /** @param marks in upper case */
    Suggestions(List<Sheet> sheets, Set<String> marks) {
        for (Sheet sheet : marks.isEmpty() ? List.<Sheet>of() : sheets) {
            for (int row = 0; row < sheet.height(); row++) {
                for (int column = 0; column < sheet.width(); column++) {
                    String text = sheet.text(row, column);
                    if (text.length() > 4 && text.length() < LONGEST_LEGEND) {
                        collect(text, sheet.text(row, column - 1), marks);
                    }
                }
            }
        }
    }

    private void collect(String text, String before, Set<String> marks) {
        if (marks.contains(before.toUpperCase(Locale.ROOT))
                && !marks.contains(text.toUpperCase(Locale.ROOT))
                && PlainWords.read(text).isEmpty()) {
            explanations.putIfAbsent(before.toUpperCase(Locale.ROOT), text);
        }
        if (Stream.of("-", "–", "—", "=").anyMatch(text::contains)) {
            EXPLAINED
                    .matcher(text)
                    .results()
                    .forEach(found -> explanations.put(found.group(1).toUpperCase(Locale.ROOT), found.group(2)));
        }
    }

    private static Map.Entry<Pattern, Meaning> sense(String words, Meaning meaning) {
        return Map.entry(Pattern.compile(words, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS), meaning);
    }

    /** What a legend on the sheet says. */
    Optional<Meaning> written(String mark) {
        return Optional.ofNullable(explanations.get(mark)).flatMap(Suggestions::senseOf);
    }

    /** Among marks with none for nights, a D is likelier to stand for duty than for days. */
    Optional<Meaning> of(String mark, Collection<String> all) {
        boolean lone = mark.matches("[ДD]") && all.stream().noneMatch(other -> other.matches("[НNH]|НОЧ.*|N[AI].*"));
        return written(mark).or(() -> lone ? Optional.of(Meaning.DUTY) : senseOf(mark));
    }

    private static Optional<Meaning> senseOf(String text) {
        return SENSES.stream()
                .filter(sense -> sense.getKey().matcher(text).matches())
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
