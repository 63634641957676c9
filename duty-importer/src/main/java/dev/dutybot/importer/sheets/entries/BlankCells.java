package dev.dutybot.importer.sheets.entries;

import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.table.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cells of a grid that have no text. They may speak by their colour, or by being blank where others say "off". */
final class BlankCells {
    private record Coloured(
            List<Integer> people,
            LocalDate first,
            LocalDate last,
            List<Activity> around,
            View view,
            int line,
            int position) {}

    private static final int MOST_KEPT = 400_000;

    private final Interpreter.Parts parts;
    private final Map<String, List<Coloured>> unexplained = new LinkedHashMap<>();
    private final Map<String, Boolean> answered = new HashMap<>();
    private @Nullable Activity meaning;
    private @Nullable Place first;
    private int count;
    private int kept;

    BlankCells(Interpreter.Parts parts) {
        this.parts = parts;
    }

    void take(
            List<Integer> people,
            LocalDate from,
            LocalDate last,
            List<Activity> around,
            Shading.Fill fill,
            View view,
            int line,
            int position) {
        if (!fill.colour().isEmpty()) {
            Coloured cell = new Coloured(people, from, last, around, view, line, position);
            if (answered.computeIfAbsent(
                    fill.colour(), colour -> parts.answers().code(colour).isPresent())) {
                add(cell, fill.colour());
                return;
            }
            if (!fill.shade()) {
                if (++kept > MOST_KEPT) {
                    throw parts.remarks().findings().refuse(Message.TOO_MANY_CELLS, Place.FILE, MOST_KEPT);
                }
                unexplained
                        .computeIfAbsent(fill.colour(), colour -> new ArrayList<>())
                        .add(cell);
                return;
            }
        }
        if (count++ == 0) {
            first = view.place(line, position);
            meaning = parts.answers().blank().orElse(null);
        }
        for (int i = 0; meaning != null && i < people.size(); i++) {
            parts.entries()
                    .add(
                            people.get(i),
                            from,
                            last,
                            parts.legend().mark(Activity.within(List.of(meaning), around)),
                            view,
                            line,
                            position);
        }
    }

    private void add(Coloured cell, String colour) {
        Legend.Mark mark = parts.legend()
                .within(cell.around(), parts.legend().mark(colour, cell.view(), cell.line(), cell.position()));
        cell.people()
                .forEach(person -> parts.entries()
                        .add(person, cell.first(), cell.last(), mark, cell.view(), cell.line(), cell.position()));
    }

    /** Colours are marks where they are most of what the grid has. Among many written marks they are likelier ornament, and stop nothing. */
    void addColours(List<Sheet> sheets, List<Table> tables) {
        WrittenLegend legend = new WrittenLegend(sheets, tables, unexplained.keySet());
        boolean marks = kept > 2 * parts.legend().cells();
        unexplained.forEach((colour, cells) -> {
            Optional<Activity> likely = new Suggestions(legend, List.of()).written(colour);
            if (marks
                    || legend.plainColour(colour).isPresent()
                    || likely.filter(Activity::isDuty).isPresent()) {
                cells.forEach(cell -> add(cell, colour));
            } else {
                Coloured cell = cells.get(0);
                parts.remarks()
                        .doubtMeaning(
                                colour,
                                likely.orElse(null),
                                Message.SKIPPED_COLOUR,
                                cell.view().place(cell.line(), cell.position()),
                                colour,
                                cells.size());
            }
        });
    }

    /** A grid that says who is off, and hardly ever who is on, may leave its duties blank. */
    void check() {
        if (meaning != null) {
            parts.legend().note("", meaning.meaning());
        }
        int off = parts.legend().count(it -> it.meaning().kind() == null);
        int duties = parts.legend().count(Activity::isDuty);
        int away = parts.legend().count(it -> it.meaning().kind() != null && !it.isDuty());
        if (first == null
                || meaning != null
                || parts.remarks().hasQuestions()
                || count < off
                || off <= away
                || 3 * duties > off) {
            return;
        }
        if (duties == 0) {
            parts.remarks().askMeaning("", Activity.DUTY, null, Message.ASK_BLANK, first, count);
        } else {
            parts.remarks().doubtMeaning("", Activity.DUTY, Message.ASK_BLANK, first, count);
        }
    }
}
