package dev.dutybot.importer.sheets;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.layout.Block;
import dev.dutybot.importer.sheets.layout.Layouts;
import dev.dutybot.importer.table.CsvText;
import dev.dutybot.importer.table.Sheet;
import dev.dutybot.importer.table.Workbook;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads CSV text or an XLSX workbook as a schedule. */
public final class Spreadsheets {
    private record Found(Sheet sheet, List<Block> blocks) {}

    private final ReadOptions options;
    private final Findings findings;
    private final Remarks remarks;

    public Spreadsheets(ReadOptions options, Findings findings) {
        this.options = options;
        this.findings = findings;
        this.remarks = new Remarks(findings);
    }

    public Schedule readText(CharBuffer text) {
        CsvText csv = new CsvText(text, findings);
        if (csv.separators().isEmpty()) {
            throw findings.refuse(Message.UNSUPPORTED_TEXT, Place.FILE);
        }
        for (char separator : csv.separators()) {
            Sheet sheet =
                    csv.split(separator, separator == csv.separators().get(0)).orElse(null);
            if (sheet == null) {
                continue;
            }
            List<Block> blocks = Layouts.of(sheet);
            if (!blocks.isEmpty()) {
                return read(separator == '\t' ? "tsv" : "csv", List.of(new Found(sheet, blocks)));
            }
        }
        throw findings.refuse(Message.UNKNOWN_LAYOUT, Place.FILE);
    }

    public Schedule readWorkbook(byte[] file) {
        Workbook workbook = new Workbook(file, findings);
        List<Found> found = new ArrayList<>();
        boolean unsaved = false;
        for (Workbook.Tab tab : wanted(workbook.tabs())) {
            Sheet sheet = workbook.read(tab);
            List<Block> blocks = Layouts.of(sheet);
            if (!blocks.isEmpty()) {
                found.add(new Found(sheet, blocks));
            } else if (sheet.height() > 0) {
                remarks.warn(Message.SKIPPED_SHEET, sheet.place(0, 0), tab.name());
                unsaved |= IntStream.range(0, sheet.height())
                        .anyMatch(row -> IntStream.range(0, sheet.width())
                                .anyMatch(column -> sheet.text(row, column).equals(Sheet.NO_VALUE)));
            }
        }
        if (found.isEmpty()) {
            throw findings.refuse(unsaved ? Message.UNSAVED_FORMULAS : Message.UNKNOWN_LAYOUT, Place.FILE);
        }
        if (found.size() > 1) {
            checkThatTheyBelongTogether(found);
        }
        return read("xlsx", found);
    }

    private List<Workbook.Tab> wanted(List<Workbook.Tab> tabs) {
        String name = options.sheet().orElse("*");
        if (name.equals("*")) {
            return tabs.stream().filter(tab -> !tab.hidden()).toList();
        }
        return List.of(tabs.stream()
                .filter(tab -> tab.name().equals(name))
                .findFirst()
                .or(() -> tabs.stream()
                        .filter(tab -> Names.key(tab.name()).equals(Names.key(name)))
                        .findFirst())
                .orElseThrow(() -> findings.refuse(
                        Message.NO_SUCH_SHEET,
                        Place.FILE,
                        Wording.excerpt(name),
                        listed(tabs.stream().map(Workbook.Tab::name)))));
    }

    private static String listed(Stream<String> names) {
        return names.map(Wording::excerpt).collect(Collectors.joining(", "));
    }

    /** Sheets are read as one when they are of one kind and follow each other, as months do. */
    private void checkThatTheyBelongTogether(List<Found> found) {
        List<Block> blocks = found.stream().flatMap(it -> it.blocks().stream()).toList();
        boolean oneKind = blocks.stream()
                        .map(block ->
                                List.of(block.isGrid(), AbsenceList.of(block).isPresent()))
                        .distinct()
                        .count()
                == 1;
        if (oneKind && (options.sheet().isPresent() || Timeline.areConsecutive(blocks, options))) {
            return;
        }
        List<Question.Choice> choices = new ArrayList<>();
        found.forEach(it -> choices.add(new Question.Choice(
                it.sheet().name(), Wording.excerpt(it.sheet().name()))));
        if (oneKind) {
            choices.add(new Question.Choice("*", remarks.say(Message.ALL_SHEETS)));
        }
        remarks.ask(
                "sheet",
                null,
                choices,
                null,
                Message.ASK_SHEET,
                Place.FILE,
                listed(found.stream().map(it -> it.sheet().name())));
        findings.refuseIfAny();
    }

    private Schedule read(String format, List<Found> found) {
        List<Block> blocks = found.stream().flatMap(it -> it.blocks().stream()).toList();
        List<Sheet> sheets = found.stream().map(Found::sheet).toList();
        if (blocks.stream().map(Block::isGrid).distinct().count() > 1) {
            throw findings.refuse(Message.UNKNOWN_LAYOUT, Place.FILE);
        }
        List<DatedBlock> dated = new Timeline(options, remarks).date(blocks);
        Legend legend = new Legend(options, remarks);
        Plan plan = new Plan(sheets, legend, remarks);
        for (DatedBlock block : dated) {
            if (block.block().isGrid()) {
                new Grid(block, plan, legend, remarks).read();
            } else {
                new DayList(block, plan, legend, remarks).read();
            }
        }
        legend.settle(sheets);
        return plan.toSchedule(format, blocks.get(0).isGrid() ? Schedule.Scope.PEOPLE : Schedule.Scope.DAYS);
    }
}
