package dev.dutybot.importer.sheets.entries;

import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.sheets.reading.CellRoles;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Placeholders;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.table.Sheet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a file says of its own marks and colours, in the cells that its tables do not use. */
final class WrittenLegend {
    private static final int LONGEST = 1_000;
    private static final int CELLS_BESIDE = 4;
    private static final int MOST_CELLS = 20_000;
    private static final Pattern MARK = Pattern.compile(
            "(?:^|(?<=[\\s,;:|，；、(]))[«\"“]?([^\\s,;:|=«»\"“”，；、(：]{1,8}?)[»\"”]? {0,3}(?:[-–—=：]|: )+ {0,3}(?=\\S)");
    private static final Pattern END = Pattern.compile("[;|\n；]|[,，、] ?\\S{1,6} ?[-–—=] ?\\p{L}");

    private final Set<String> marks;
    private final Map<String, String> explanations = new HashMap<>();
    private int read;

    /** @param marks in upper case */
    WrittenLegend(List<Sheet> sheets, List<Table> tables, Set<String> marks) {
        this.marks = marks;
        Map<Sheet, List<Table>> bySheet = tables.stream()
                .collect(Collectors.groupingBy(table -> table.view().sheet(), LinkedHashMap::new, Collectors.toList()));
        sheets.forEach(sheet -> bySheet.putIfAbsent(sheet, List.of()));
        bySheet.forEach((sheet, own) -> {
            CellRoles roles = new CellRoles(sheet, own);
            for (int row = 0; row < sheet.height() && !marks.isEmpty(); row++) {
                for (int column = 0; column < sheet.width() && read < MOST_CELLS; column++) {
                    String text = sheet.text(row, column);
                    if (!text.isEmpty() && text.length() < LONGEST && roles.at(row, column) == Role.IGNORE) {
                        read++;
                        collect(roles, sheet, row, column);
                    }
                }
            }
        });
    }

    private void collect(CellRoles roles, Sheet sheet, int row, int column) {
        String text = sheet.text(row, column);
        if (marks.contains(upper(text))) {
            List<String> beside = IntStream.rangeClosed(column + 1, column + CELLS_BESIDE)
                    .takeWhile(at -> roles.at(row, at) == Role.IGNORE && !isAnotherMark(sheet.text(row, at), text))
                    .mapToObj(at -> sheet.text(row, at))
                    .filter(cell -> !cell.isEmpty() && !cell.equals(text) && cell.length() < LONGEST)
                    .distinct()
                    .toList();
            String joined = beside.stream()
                    .reduce((before, cell) -> before
                            + (HoursText.time(cell) != null && before.matches("(?is).*\\d(?: ?[ap]m)?") ? "-" : ", ")
                            + cell)
                    .orElse("");
            // Marks side by side head a tally, or a legend that runs across.
            boolean across = isAnotherMark(sheet.text(row, column - 1), text)
                    || isAnotherMark(sheet.text(row, column + 1), text);
            if (across) {
                IntStream.of(row + 1, row - 1)
                        .filter(other -> other >= 0
                                && roles.at(other, column) == Role.IGNORE
                                && hasHours(sheet.text(other, column)))
                        .findFirst()
                        .ifPresent(other -> explain(upper(text), sheet.text(other, column)));
            } else if (joined.length() > 2
                    && !Placeholders.isNumber(beside.get(0).replace(':', 'h'))) {
                explain(upper(text), joined);
            }
            return;
        }
        for (String fill : List.of(
                sheet.fill(row, column),
                sheet.text(row, column - 1).isEmpty() && roles.at(row, column - 1) == Role.IGNORE
                        ? sheet.fill(row, column - 1)
                        : "")) {
            if (marks.contains(fill)) {
                explanations.putIfAbsent(fill, text);
            }
        }
        List<MatchResult> found = MARK.matcher(text)
                .results()
                .filter(it -> marks.contains(upper(it.group(1)))
                        && !(Placeholders.isNumber(it.group(1)) && it.group().endsWith("-")))
                .toList();
        for (int i = 0; i < found.size(); i++) {
            String rest = text.substring(
                    found.get(i).end(), i + 1 < found.size() ? found.get(i + 1).start() : text.length());
            explain(upper(found.get(i).group(1)), END.split(rest, 2)[0]);
        }
    }

    /** The first explanation counts, unless a later one is the first with hours. */
    private void explain(String mark, String text) {
        explanations.merge(mark, text, (first, later) -> !hasHours(first) && hasHours(later) ? later : first);
    }

    private static boolean hasHours(String text) {
        return !HoursText.all(text, HoursText.Clock.TWELVE).hours().isEmpty();
    }

    private boolean isAnotherMark(String cell, String own) {
        return !cell.equals(own) && cell.length() <= 3 && marks.contains(upper(cell));
    }

    private static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    /** A colour can explain itself only in a legend, with words such as "vacation". */
    Optional<List<Activity>> plainColour(String mark) {
        return Sheet.isFill(mark) ? explanation(mark).flatMap(PlainWords::read) : Optional.empty();
    }

    Optional<String> explanation(String mark) {
        return Optional.ofNullable(explanations.get(mark));
    }
}
