package dev.dutybot.importer.sheets.entries;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.names.NameAudit;
import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.reading.Answers;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.sheets.days.DatedTable;
import dev.dutybot.importer.sheets.days.DayLabels;
import dev.dutybot.importer.sheets.reading.Layout;
import dev.dutybot.importer.sheets.reading.Line;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.table.Sheet;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a file's dated tables into entries, by the roles that their reading gives. */
public final class Interpreter {
    /** What the readers of all the tables of one file share. */
    record Parts(
            Entries entries,
            Legend legend,
            Persons persons,
            NameCells names,
            Clocks clocks,
            DayLabels labels,
            Answers answers,
            Remarks remarks) {
        /** The one whose shifts a table with no names holds; nobody until the owner has said who. */
        List<Integer> owner(Place place) {
            Optional<String> name = answers.single("person");
            if (name.isEmpty()) {
                remarks.ask("person", null, List.of(), null, Message.ASK_PERSON, place);
            }
            return name.map(it -> persons.meant(it, null, NameAudit.Source.HEADING, place))
                    .orElse(List.of());
        }

        /** Adds everyone in a cell of names, whose own words go before those of its row and column. */
        void addNames(
                String text,
                List<Activity> around,
                LocalDate first,
                LocalDate last,
                View view,
                int line,
                int position) {
            for (NameCells.Named named : names.read(text, "", view.place(line, position))) {
                entries.add(
                        named.person(), first, last, mark(named, around, view, line, position), view, line, position);
            }
        }

        Legend.Mark mark(NameCells.Named named, List<Activity> around, View view, int line, int position) {
            List<Activity> own = Activity.within(named.activities(), around);
            return named.mark().isEmpty()
                    ? legend.mark(own)
                    : legend.within(own, legend.listed(named.mark(), view, line, position));
        }
    }

    private final List<DatedTable> dated;
    private final List<Table> tables;
    private final NameAudit names;
    private final Parts parts;

    public Interpreter(List<DatedTable> dated, DayLabels labels, Answers answers, Remarks remarks) {
        this.dated = dated;
        this.tables = dated.stream().map(DatedTable::table).toList();
        this.names = new NameAudit(answers, remarks);
        Legend legend = new Legend(answers, remarks);
        Persons persons = new Persons(names, remarks);
        Clocks clocks = new Clocks(answers, remarks);
        Entries entries = new Entries(
                tables.stream().map(table -> table.view().sheet()).distinct().toList(), legend, persons, remarks);
        this.parts = new Parts(
                entries,
                legend,
                persons,
                new NameCells(pairs(answers, remarks), persons, clocks, answers, remarks),
                clocks,
                labels,
                answers,
                remarks);
    }

    private NamePairs pairs(Answers answers, Remarks remarks) {
        Set<String> cells = new LinkedHashSet<>();
        Place first = Place.FILE;
        for (Table table : tables) {
            View view = table.view();
            for (int lane : table.lanes(Role.PEOPLE)) {
                for (int at = view.firstPosition(); at < view.endPosition(); at++) {
                    if (!view.text(lane, at).isEmpty() && table.isOpen(at)) {
                        first = cells.isEmpty() ? view.place(lane, at) : first;
                        cells.add(view.text(lane, at));
                    }
                }
            }
        }
        Stream<String> corners = dated.stream()
                .limit(1)
                .map(it -> it.axis()
                        .view()
                        .text(it.axis().line(), it.axis().first().position() - 1));
        return new NamePairs(cells, Stream.concat(corners, headings()), first, answers, remarks);
    }

    private Stream<String> headings() {
        return tables.stream()
                .filter(table -> table.layout() == Layout.DAY_LIST)
                .flatMap(table -> table.lanes().values().stream())
                .map(Line::heading);
    }

    /**
     * Reads every table.
     *
     * @param sheets those in which to look for a legend */
    public Entries read(List<Sheet> sheets) {
        BlankCells blanks = new BlankCells(parts);
        Map<String, String> above = new HashMap<>();
        for (DatedTable table : dated) {
            switch (table.table().layout()) {
                case GRID -> new GridReader(table, blanks, parts).read();
                case DAY_LIST -> new ListReader(table, above, parts).read();
                case CALENDAR -> new CalendarReader(table, parts).read();
            }
        }
        blanks.addColours(sheets, tables);
        parts.legend().settle(sheets, tables);
        blanks.check();
        parts.names().tellOfSkipped(names);
        return parts.entries();
    }

    /** Asks about people who look like something else. That is of use only once the tables' roles are settled. */
    public void checkNames() {
        names.check(tables.stream()
                .filter(table -> table.layout() == Layout.DAY_LIST)
                .flatMap(table -> table.lanes(Role.PEOPLE).stream()
                        .map(lane -> Names.key(table.lane(lane).heading())))
                .collect(Collectors.toSet()));
    }

    /** Whether the text names some of the file's people, and nobody else. */
    public boolean namesItsPeople(String text) {
        if (names.has(text)) {
            return true;
        }
        List<Mention> all = text.length() > Names.MAX_LENGTH ? List.of() : Mention.all(text);
        return !all.isEmpty() && all.stream().allMatch(it -> names.has(it.name()));
    }

    /** Whether the text is a mark that makes entries, or that may once it is explained. */
    public boolean isMark(String text) {
        List<Activity> meaning = parts.legend().meaningOf(text);
        return parts.legend().hasSeen(text)
                && (meaning.isEmpty() || meaning.get(0).meaning().kind() != null);
    }
}
