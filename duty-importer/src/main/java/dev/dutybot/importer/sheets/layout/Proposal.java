package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.reading.Layout;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.Placeholders;
import dev.dutybot.importer.table.Sheet;
import java.util.List;
import java.util.stream.Stream;

/**
 * One way to read a sheet.
 *
 * @param rival the same tables read the other way round, when the evidence leaves that open; otherwise none
 * @param absences whether its title says that it may be a list of absences
 */
public record Proposal(Sheet sheet, List<Table> tables, List<Table> rival, boolean absences) {
    public Layout layout() {
        return tables.get(0).layout();
    }

    /** The first few people that the tables would give. */
    public static List<String> people(List<Table> tables, int most) {
        return tables.stream()
                .flatMap(Proposal::nameCells)
                .filter(text -> !text.isEmpty())
                .distinct()
                .limit(20L * most)
                .flatMap(text -> Mention.all(text).stream())
                .map(it -> Wording.excerpt(it.name()))
                .filter(name -> !Placeholders.isDitto(name))
                .distinct()
                .limit(most)
                .toList();
    }

    private static Stream<String> nameCells(Table table) {
        View view = table.view();
        if (table.layout() == Layout.GRID) {
            return table.lanes(Role.MARKS).stream()
                    .flatMap(lane ->
                            table.crossings(Role.PEOPLE).stream().limit(1).map(at -> view.text(lane, at)));
        }
        List<Integer> lanes = table.lanes(Role.PEOPLE).isEmpty() ? table.lanes(Role.UNCLEAR) : table.lanes(Role.PEOPLE);
        return view.positions()
                .filter(table::isOpen)
                .limit(200)
                .boxed()
                .flatMap(at -> lanes.stream().limit(200).map(lane -> view.text(lane, at)));
    }
}
