package dev.dutybot.importer.sheets;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.schedule.SheetPicture;
import dev.dutybot.importer.reading.Answers;
import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.reading.Workings;
import dev.dutybot.importer.sheets.audit.Leftovers;
import dev.dutybot.importer.sheets.audit.LineAudit;
import dev.dutybot.importer.sheets.audit.RegionAudit;
import dev.dutybot.importer.sheets.days.DatedTable;
import dev.dutybot.importer.sheets.days.DayLabels;
import dev.dutybot.importer.sheets.days.Timeline;
import dev.dutybot.importer.sheets.entries.Entries;
import dev.dutybot.importer.sheets.entries.Interpreter;
import dev.dutybot.importer.sheets.layout.Periods;
import dev.dutybot.importer.sheets.layout.Proposal;
import dev.dutybot.importer.sheets.reading.Layout;
import dev.dutybot.importer.sheets.reading.Reading;
import dev.dutybot.importer.sheets.reading.ReadingParser;
import dev.dutybot.importer.sheets.reading.ReadingWriter;
import dev.dutybot.importer.sheets.reading.Region;
import dev.dutybot.importer.sheets.reading.SavedReading;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.table.CsvText;
import dev.dutybot.importer.table.MarkdownText;
import dev.dutybot.importer.table.Sheet;
import dev.dutybot.importer.table.Workbook;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one file of cells as a schedule: it finds a reading, applies it, and audits what was left out. What it found
 * stays here afterwards, even if the file was refused, so that it can be shown.
 */
public final class Spreadsheets implements Workings {
    private final Findings findings;
    private final Remarks remarks;
    private final Answers answers;
    private final DayLabels labels = new DayLabels();
    private final @Nullable SavedReading given;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<Sheet, SheetSearch> searches = new HashMap<>();
    private List<Table> tables = List.of();
    private List<Region> leftOut = List.of();
    private List<DatedTable> dated = List.of();
    private List<String> tabs = List.of();
    private @Nullable Entries entries;

    public Spreadsheets(ReadOptions options, Findings findings) {
        this.findings = findings;
        this.remarks = new Remarks(findings);
        List<String> readings = options.answers("reading");
        try {
            this.given = readings.isEmpty() ? null : ReadingParser.parse(readings.get(readings.size() - 1));
            this.answers = new Answers(given == null ? options : given.under(options));
        } catch (IllegalArgumentException e) {
            throw findings.refuse(Message.BAD_READING, Place.FILE, Wording.excerpt(String.valueOf(e.getMessage())));
        }
    }

    public Schedule readText(CharBuffer text, boolean markdown) {
        if (markdown) {
            return read("markdown", List.of(MarkdownText.split(text, findings)));
        }
        CsvText csv = new CsvText(text, findings);
        Sheet likeliest = null;
        Proposal found = null;
        String format = "csv";
        for (int i = 0; i < csv.separators().size() && found == null; i++) {
            Sheet sheet = csv.split(csv.separators().get(i), i == 0).orElse(null);
            found = sheet == null ? null : search(sheet).main(sheet).orElse(null);
            if (i == 0 || found != null) {
                likeliest = sheet;
                format = csv.separators().get(i) == '\t' ? "tsv" : "csv";
            } else {
                searches.remove(sheet);
            }
        }
        Optional<Sheet> pasted = found != null && found.layout() != Layout.CALENDAR
                ? Optional.empty()
                : PastedRows.split(text, findings)
                        .filter(sheet -> search(sheet).main(sheet).isPresent());
        if (pasted.isPresent()) {
            return read("text", List.of(pasted.get()));
        }
        if (likeliest == null) {
            throw findings.refuse(Message.UNSUPPORTED_TEXT, Place.FILE);
        }
        sheets.add(likeliest);
        return given != null ? readGiven(format) : readFound(format, found == null ? List.of() : List.of(found));
    }

    public Schedule readWorkbook(Workbook workbook) {
        SheetChoice choice = new SheetChoice(answers, remarks);
        tabs = workbook.tabs().stream()
                .filter(tab -> !tab.hidden())
                .map(Workbook.Tab::name)
                .toList();
        List<Workbook.Tab> wanted = given == null
                ? choice.wanted(workbook.tabs())
                : given.sheets().stream()
                        .map(name -> choice.named(name, workbook.tabs()))
                        .distinct()
                        .toList();
        return read(workbook.format(), wanted.stream().map(workbook::read).toList());
    }

    private SheetSearch search(Sheet sheet) {
        return searches.computeIfAbsent(sheet, key -> SheetSearch.recalling(sheet, answers, labels));
    }

    private Schedule read(String format, List<Sheet> all) {
        sheets.addAll(all);
        return given != null
                ? readGiven(format)
                : readFound(
                        format,
                        all.stream()
                                .flatMap(sheet -> search(sheet).main(sheet).stream())
                                .toList());
    }

    private Schedule readGiven(String format) {
        try {
            Reading reading = requireNonNull(given)
                    .on(name -> sheets.stream()
                            .filter(sheet -> Names.key(sheet.name()).equals(Names.key(name)))
                            .findFirst()
                            .orElse(sheets.get(0)));
            tables = reading.tables().stream()
                    .map(table -> search(table.view().sheet()).roles().amend(table))
                    .toList();
            leftOut = reading.leftOut();
        } catch (IllegalArgumentException e) {
            throw findings.refuse(Message.BAD_READING, Place.FILE, Wording.excerpt(String.valueOf(e.getMessage())));
        }
        return interpret(format);
    }

    private Schedule readFound(String format, List<Proposal> all) {
        List<Proposal> found = SheetChoice.rosters(all);
        List<Reading> readings = found.stream()
                .map(it -> search(it.sheet()).reading(it, remarks))
                .toList();
        tables = readings.stream().flatMap(it -> it.tables().stream()).toList();
        leftOut = readings.stream().flatMap(it -> it.leftOut().stream()).toList();
        if (tables.isEmpty()) {
            boolean unsaved = sheets.stream()
                    .anyMatch(sheet -> !sheet.name().isEmpty()
                            && Region.whole(sheet).texts().anyMatch(Sheet.NO_VALUE::equals));
            throw findings.refuse(unsaved ? Message.UNSAVED_FORMULAS : Message.UNKNOWN_LAYOUT, Place.FILE);
        }
        sheets.stream()
                .filter(sheet -> sheet.height() > 0
                        && found.stream().noneMatch(it -> it.sheet().equals(sheet)))
                .forEach(sheet -> remarks.warn(Message.SKIPPED_SHEET, sheet.place(0, 0), sheet.name()));
        // Looking the answer up notes that it was used.
        answers.single("layout");
        new SheetChoice(answers, remarks).checkThatTheyBelongTogether(found, labels);
        found.stream()
                .filter(it -> !it.rival().isEmpty())
                .findFirst()
                .ifPresent(it -> OtherReadings.askBetween(it, remarks));
        findings.refuseIfAny();
        return interpret(format);
    }

    private Schedule interpret(String format) {
        dated = new Timeline(answers, remarks)
                .date(tables, labels).stream()
                        .map(it -> given != null
                                        && answers.options().answers("each").isEmpty()
                                ? it
                                : Periods.settle(
                                        it, search(it.table().view().sheet()).earlierPeriod(), answers, remarks))
                        .toList();
        tables = dated.stream().map(DatedTable::table).toList();
        dated.forEach(it -> new LineAudit(it, remarks).askUnclear());
        Interpreter interpreter = new Interpreter(dated, labels, answers, remarks);
        Entries read = interpreter.read(sheets);
        entries = read;
        dated.forEach(it -> new LineAudit(it, remarks).checkLeftOut(interpreter));
        for (Sheet sheet :
                tables.stream().map(table -> table.view().sheet()).distinct().toList()) {
            if (given == null && !search(sheet).isConfined(sheet)) {
                List<Region> taken = Stream.concat(tables.stream().map(Table::region), leftOut.stream())
                        .filter(it -> it.sheet().equals(sheet))
                        .toList();
                Leftovers.on(sheet, taken)
                        .forEach(new RegionAudit(search(sheet).others(), interpreter, remarks)::check);
            }
        }
        if (!remarks.hasQuestions()) {
            interpreter.checkNames();
        }
        answers.unused().forEach(answer -> remarks.warn(Message.UNUSED_ANSWER, Place.FILE, Wording.excerpt(answer)));
        return read.toSchedule(
                format, tables.get(0).layout() == Layout.GRID ? Schedule.Scope.PEOPLE : Schedule.Scope.DAYS);
    }

    @Override
    public Optional<String> reading() {
        return shape().map(shape -> ReadingWriter.write(new Reading(tables, leftOut), answers.used()));
    }

    @Override
    public Optional<String> shape() {
        return tables.stream().findFirst().map(Table::shape);
    }

    @Override
    public Optional<String> cellOf(int entry) {
        return Optional.ofNullable(entries).map(it -> it.placeOf(entry).at());
    }

    @Override
    public List<Question> otherReadings() {
        return new OtherReadings(answers, labels, remarks).of(sheets, tables, dated, tabs);
    }

    @Override
    public List<SheetPicture> sheets(int mostCells) {
        return Pictures.of(sheets, tables, mostCells);
    }
}
