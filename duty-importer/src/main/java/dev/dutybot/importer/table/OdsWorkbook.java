package dev.dutybot.importer.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** An OpenDocument spreadsheet. All its sheets are in one part, so they are read together. */
final class OdsWorkbook implements Workbook {
    /** A run of equal cells in a row, which may itself be repeated. */
    private record Run(int column, int count, String text, int fill, int rowsSpanned, int columnsSpanned) {}

    private static final Pattern CLOCK = Pattern.compile("PT(\\d{1,6})H(\\d\\d?)M[\\d.]+S");

    /** Fills go on to the sheet's last row and column. A longer run of empty cells is taken for that. */
    private static final int LONGEST_PAINTED_RUN = 400;

    private final Findings findings;
    private final Cells cells;
    private final OdsStyles styles;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private long painted;

    OdsWorkbook(Archive archive, Findings findings) {
        this.findings = findings;
        this.cells = new Cells(findings);
        this.styles = new OdsStyles(findings);
        if (!new String(archive.read("mimetype"), ISO_8859_1).contains("spreadsheet")) {
            throw findings.refuse(Message.UNSUPPORTED_OFFICE, Place.FILE);
        }
        if (archive.has("META-INF/manifest.xml")
                && new String(archive.read("META-INF/manifest.xml"), ISO_8859_1).contains("encryption-data")) {
            throw findings.refuse(Message.ENCRYPTED_WORKBOOK, Place.FILE);
        }
        try {
            if (archive.has("styles.xml")) {
                readPart(new Xml(archive.read("styles.xml"), findings));
            }
            readPart(new Xml(archive.read("content.xml"), findings));
        } catch (XMLStreamException | IllegalArgumentException | DateTimeException | ArithmeticException e) {
            throw archive.damaged();
        }
    }

    @Override
    public String format() {
        return "ods";
    }

    @Override
    public List<Tab> tabs() {
        return List.copyOf(tabs);
    }

    @Override
    public Sheet read(Tab tab) {
        return sheets.get(tab.index());
    }

    private void readPart(Xml xml) throws XMLStreamException {
        while (xml.next()) {
            if (xml.name().equals("table")) {
                readSheet(xml);
            } else {
                styles.read(xml);
            }
        }
    }

    private void readSheet(Xml xml) throws XMLStreamException {
        if (tabs.size() == Limits.SHEETS) {
            throw findings.refuse(Message.TOO_MANY_SHEETS, Place.FILE, Limits.SHEETS);
        }
        Tab tab = new Tab(cells.share(xml.attribute("name")), styles.hides(xml.attribute("style-name")), tabs.size());
        List<String> columnStyles = new ArrayList<>();
        List<int[]> merges = new ArrayList<>();
        BitSet hidden = new BitSet();
        int row = 0;
        int own = xml.depth();
        while (xml.nextInside(own)) {
            if (xml.name().equals("table-column")) {
                int count = Math.min(count(xml, "number-columns-repeated"), Limits.COLUMNS - columnStyles.size());
                columnStyles.addAll(Collections.nCopies(count, xml.attribute("default-cell-style-name")));
            } else if (xml.name().equals("table-row")) {
                int count = count(xml, "number-rows-repeated");
                if (xml.attribute("visibility").matches("collapse|filter") && row < Limits.ROWS) {
                    hidden.set(row, Math.min(row + count, Limits.ROWS));
                }
                for (Run run : readRow(xml, columnStyles)) {
                    put(run, row, count);
                    if (run.rowsSpanned() * (long) run.columnsSpanned() > 1 && merges.size() < Limits.ROWS) {
                        merges.add(new int[] {row, run.column(), run.rowsSpanned(), run.columnsSpanned()});
                    }
                }
                row = Math.addExact(row, count);
            } else if (xml.name().equals("shapes")) {
                xml.skip();
            }
        }
        merges.forEach(at -> cells.merge(at[0], at[1], at[0] + at[2] - 1, at[1] + at[3] - 1));
        tabs.add(tab);
        sheets.add(cells.finish(tab.name(), hidden, Cells.EPOCH_1900));
    }

    private void put(Run run, int top, int rows) {
        if (run.text().isEmpty()) {
            painted += (long) rows * run.count();
            if (Math.max(rows, run.count()) > LONGEST_PAINTED_RUN) {
                painted -= (long) rows * run.count();
                return;
            }
            if (painted > Limits.CELLS) {
                throw findings.refuse(Message.TOO_MANY_CELLS, Place.FILE, Limits.CELLS);
            }
        }
        for (int row = top; row < top + rows; row++) {
            for (int column = run.column(); column < run.column() + run.count(); column++) {
                cells.put(row, column, run.text(), run.fill());
            }
        }
    }

    private static int count(Xml xml, String attribute) {
        String text = xml.attribute(attribute);
        return text.isEmpty() ? 1 : Math.max(1, Math.min(Integer.parseInt(text), 1 << 24));
    }

    private List<Run> readRow(Xml xml, List<String> columnStyles) throws XMLStreamException {
        List<Run> runs = new ArrayList<>();
        String rowStyle = xml.attribute("default-cell-style-name");
        int column = 0;
        int own = xml.depth();
        while (xml.nextInside(own)) {
            int count = count(xml, "number-columns-repeated");
            if (xml.name().equals("table-cell")) {
                String named = xml.attribute("style-name").isEmpty() ? rowStyle : xml.attribute("style-name");
                int rows = count(xml, "number-rows-spanned");
                int columns = count(xml, "number-columns-spanned");
                CellStyle first = styles.cell(styleAt(column, named, columnStyles));
                String text = value(xml, first);
                // Cells with no style of their own take their columns', which may differ within a run.
                boolean apart = named.isEmpty() && count <= LONGEST_PAINTED_RUN;
                for (int at = column; at < column + (apart ? count : 1); at++) {
                    int fill = styles.cell(styleAt(at, named, columnStyles)).fill();
                    if (!text.isEmpty() || fill != Fills.NONE) {
                        runs.add(new Run(at, apart ? 1 : count, text, fill, rows, columns));
                    }
                }
            } else {
                xml.skip();
            }
            column = Math.addExact(column, count);
            if (runs.size() > Limits.COLUMNS) {
                throw findings.refuse(Message.SHEET_TOO_LARGE, Place.FILE, Limits.ROWS, Limits.COLUMNS);
            }
        }
        return runs;
    }

    private static String styleAt(int column, String named, List<String> columnStyles) {
        return named.isEmpty() && column < columnStyles.size() ? columnStyles.get(column) : named;
    }

    private String value(Xml xml, CellStyle style) throws XMLStreamException {
        boolean formula = !xml.attribute("formula").isEmpty();
        String type = xml.attribute("value-type");
        String stored = switch (type) {
            case "date" -> date(xml.attribute("date-value"), style.number());
            case "time" -> time(xml.attribute("time-value"));
            case "boolean" -> xml.flag("boolean-value") ? "TRUE" : "FALSE";
            case "float", "currency", "percentage" -> NumberStyle.PLAIN.show(xml.attribute("value"), Cells.EPOCH_1900);
            default -> "";
        };
        String shown = text(xml, style.struck());
        // A formula that failed is saved as the number 0, and only its text tells.
        if (stored.isEmpty() || (formula && (shown.startsWith("#") || shown.startsWith("Err:")))) {
            boolean unsaved = formula && type.isEmpty() && shown.isEmpty();
            return unsaved ? Sheet.NO_VALUE : cells.share(formula && shown.startsWith("Err:") ? "#VALUE!" : shown);
        }
        return cells.share(style.struck() && !type.equals("date") ? RichText.struck(stored) : stored);
    }

    private static String date(String stored, NumberStyle style) {
        LocalDateTime moment = stored.length() > 19
                ? LocalDateTime.parse(stored.substring(0, 19))
                : stored.contains("T")
                        ? LocalDateTime.parse(stored)
                        : LocalDate.parse(stored).atStartOfDay();
        double serial =
                Duration.between(Cells.EPOCH_1900.atStartOfDay(), moment).toSeconds() / 86_400.0;
        return (style == NumberStyle.PLAIN ? NumberStyle.DATE : style).show(String.valueOf(serial), Cells.EPOCH_1900);
    }

    private static String time(String stored) {
        Matcher clock = CLOCK.matcher(stored);
        if (!clock.matches()) {
            return "";
        }
        double serial = Integer.parseInt(clock.group(1)) / 24.0 + Integer.parseInt(clock.group(2)) / 1440.0;
        return NumberStyle.TIME.show(String.valueOf(serial), Cells.EPOCH_1900);
    }

    /** The cell's paragraphs, without its comments and drawings. */
    private String text(Xml xml, boolean struck) throws XMLStreamException {
        RichText text = new RichText();
        int own = xml.depth();
        for (boolean first = true; xml.nextInside(own); ) {
            if (xml.name().equals("p")) {
                text.append(first ? "" : "\n", struck);
                first = false;
                readRuns(xml, text, struck);
            } else {
                xml.skip();
            }
        }
        return text.toString();
    }

    private void readRuns(Xml xml, RichText text, boolean struck) throws XMLStreamException {
        int own = xml.depth();
        while (xml.nextInside(own, characters -> text.append(characters, struck))) {
            if (xml.name().matches("s|tab|line-break")) {
                text.append(xml.name().equals("line-break") ? "\n" : " ", struck);
            } else {
                readRuns(xml, text, styles.strikes(xml.attribute("style-name"), struck));
            }
        }
    }
}
