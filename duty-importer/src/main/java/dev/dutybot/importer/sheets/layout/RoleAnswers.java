package dev.dutybot.importer.sheets.layout;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.reading.Answers;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.reading.Layout;
import dev.dutybot.importer.sheets.reading.Line;
import dev.dutybot.importer.sheets.reading.Reason;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.SavedReading;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.table.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The roles that the owner has given to rows and columns: by their place in this file, or by their headings in an earlier one. */
public final class RoleAnswers {
    /** @param sheet empty for every sheet */
    private record Given(String sheet, boolean rows, int first, int last, Role role, String text) {}

    private final Answers answers;
    private final List<Given> given = new ArrayList<>();
    private final Map<String, Role> recalled = new HashMap<>();

    /**
     * Takes the answers to the option {@code role}.
     *
     * @param earlier the tables of a remembered reading, or none */
    public RoleAnswers(Answers answers, List<SavedReading.SavedTable> earlier) {
        this.answers = answers;
        for (String text : answers.options().answers("role")) {
            int bang = text.lastIndexOf('!');
            int equals = text.lastIndexOf('=');
            Role role = Role.valueOf(text.substring(equals + 1).toUpperCase(Locale.ROOT));
            for (String range : text.substring(bang + 1, equals).split(",", -1)) {
                boolean rows = Character.isDigit(range.charAt(0));
                int[] ends = Stream.of(range.split(":", -1))
                        .mapToInt(it -> rows ? Integer.parseInt(it) - 1 : Sheet.column(it))
                        .sorted()
                        .toArray();
                given.add(
                        0,
                        new Given(
                                text.substring(0, Math.max(0, bang)),
                                rows,
                                ends[0],
                                ends[ends.length - 1],
                                role,
                                text));
            }
        }
        for (SavedReading.SavedTable table : earlier) {
            recall(!table.daysDown(), table.lanes(), table.daysDown());
            recall(table.daysDown(), table.crossings(), !table.daysDown());
        }
    }

    /** Rows move from month to month, so one with no heading is forgotten. A column with none is known by its letters. */
    private void recall(boolean rows, Map<Integer, Line> lines, boolean byPlace) {
        lines.forEach((index, line) -> {
            if (line.reason() == Reason.ANSWER
                    && line.activity() == null
                    && (byPlace || !line.heading().isEmpty())) {
                recalled.put(key(rows, index, line.heading()), line.role());
            }
        });
    }

    private static String key(boolean rows, int index, String heading) {
        return rows + (heading.isEmpty() ? " at " + index : " under " + Names.key(heading));
    }

    Optional<Role> lane(View view, int line, String heading) {
        return find(view.sheet(), !view.turned(), line, heading);
    }

    Optional<Role> crossing(View view, int position, String heading) {
        return find(view.sheet(), view.turned(), position, heading);
    }

    private Optional<Role> find(Sheet sheet, boolean row, int index, String heading) {
        for (Given it : given) {
            if (it.rows() == row
                    && index >= it.first()
                    && index <= it.last()
                    && (it.sheet().isEmpty() || Names.key(it.sheet()).equals(Names.key(sheet.name())))) {
                answers.note("role", it.text());
                return Optional.of(it.role());
            }
        }
        return recalled.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(recalled.get(key(row, index, Wording.excerpt(heading))));
    }

    /** The lines that are said to hold dates. */
    List<Integer> dates(View view) {
        return given.isEmpty() && recalled.isEmpty()
                ? List.of()
                : view.lines()
                        .filter(line -> lane(view, line, "").equals(Optional.of(Role.DATES)))
                        .boxed()
                        .toList();
    }

    /** Whether the line is said to hold something other than dates. */
    boolean deniesDates(View view, int line) {
        return lane(view, line, "").filter(role -> role != Role.DATES).isPresent();
    }

    /** Puts the answers over a table's own roles, and settles its unclear lanes where a heading's meaning is given. */
    public Table amend(Table table) {
        View view = table.view();
        NavigableMap<Integer, Line> lanes = new TreeMap<>(table.lanes());
        NavigableMap<Integer, Line> crossings = new TreeMap<>(table.crossings());
        lanes.replaceAll((line, own) -> own.role() == Role.UNCLEAR || own.role() == Role.IGNORE
                ? answers.code(own.heading())
                        .filter(it -> table.layout() == Layout.DAY_LIST
                                && !own.heading().isEmpty())
                        .map(it -> answered(own.heading(), it))
                        .orElse(own)
                : own);
        if (!given.isEmpty() || !recalled.isEmpty()) {
            view.lines().forEach(line -> {
                Line own = lanes.getOrDefault(line, table.lane(line));
                lane(view, line, own.heading())
                        .filter(role -> (role != own.role() || role == Role.IGNORE)
                                && !(role == Role.ROTAS && own.role() == Role.MARKS && own.reason() == Reason.ANSWER))
                        .filter(role ->
                                table.layout() == Layout.CALENDAR || (role != Role.DATES && own.role() != Role.DATES))
                        .ifPresent(role ->
                                lanes.put(line, new Line(role, Reason.ANSWER, own.heading(), null, own.weekdays())));
            });
            view.positions().forEach(at -> {
                String heading =
                        crossings.getOrDefault(at, Line.of(Role.IGNORE)).heading();
                crossing(view, at, heading)
                        .ifPresent(
                                role -> crossings.put(at, Line.of(role, heading).because(Reason.ANSWER)));
            });
        }
        return new Table(view, table.layout(), table.each(), lanes, crossings);
    }

    /** A lane of a day list whose heading has been given a meaning. */
    static Line answered(String heading, Activity activity) {
        return new Line(
                activity.meaning().kind() == null ? Role.IGNORE : Role.PEOPLE, Reason.ANSWER, heading, activity, 0);
    }
}
