package dev.dutybot.importer.table;

import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** An XLSX file. A sheet is unpacked only when it is asked for, and a formula gives the value saved with it. */
final class XlsxWorkbook implements Workbook {
    private record Link(String type, String part) {}

    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final Archive archive;
    private final Findings findings;
    private final Cells cells;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<String> parts = new ArrayList<>();
    private final XlsxStyles styles;
    private LocalDate epoch = Cells.EPOCH_1900;

    XlsxWorkbook(Archive archive, Findings findings) {
        this.archive = archive;
        this.findings = findings;
        this.cells = new Cells(findings);
        this.styles = new XlsxStyles(findings);
        try {
            String main = archive.has("xl/workbook.xml") ? "xl/workbook.xml" : mainPart();
            Map<String, Link> links = links(main);
            readTabs(open(main), links);
            Map<String, String> byType = new HashMap<>();
            links.values().stream()
                    .filter(link -> link.type().equals("styles") || archive.has(link.part()))
                    .forEach(link -> byType.putIfAbsent(link.type(), link.part()));
            if (byType.containsKey("sharedStrings")) {
                readStrings(open(byType.get("sharedStrings")));
            }
            if (byType.containsKey("theme")) {
                styles.readTheme(open(byType.get("theme")));
            }
            if (byType.containsKey("styles")) {
                styles.readStyles(open(byType.get("styles")));
            }
        } catch (XMLStreamException | IllegalArgumentException e) {
            throw archive.damaged();
        }
    }

    @Override
    public String format() {
        return "xlsx";
    }

    @Override
    public List<Tab> tabs() {
        return List.copyOf(tabs);
    }

    private Xml open(String part) throws XMLStreamException {
        return new Xml(archive.read(part), findings);
    }

    private String mainPart() throws XMLStreamException {
        return links("").values().stream()
                .filter(link ->
                        link.type().equals("officeDocument") && link.part().contains("workbook"))
                .map(Link::part)
                .findFirst()
                .orElseThrow(() -> findings.refuse(Message.UNSUPPORTED_OFFICE, Place.FILE));
    }

    private Map<String, Link> links(String part) throws XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String name = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        if (part.isEmpty() && !archive.has(name)) {
            return links;
        }
        Xml xml = open(name);
        while (xml.next()) {
            String type = xml.attribute("Type");
            String target = xml.attribute("Target");
            links.put(
                    xml.attribute("Id"),
                    new Link(
                            type.substring(type.lastIndexOf('/') + 1),
                            target.startsWith("/") ? target : folder + target));
            bound(links.size(), 2 * Limits.SHEETS + 100, Message.TOO_MANY_SHEETS, Limits.SHEETS);
        }
        return links;
    }

    private void bound(int size, int most, Message message, int shown) {
        if (size > most) {
            throw findings.refuse(message, Place.FILE, shown);
        }
    }

    private void readTabs(Xml xml, Map<String, Link> links) throws XMLStreamException {
        while (xml.next()) {
            if (xml.name().equals("workbookPr") && xml.flag("date1904")) {
                epoch = Cells.EPOCH_1904;
            } else if (xml.name().equals("sheet")) {
                Link link = links.get(xml.attribute("id"));
                if (link != null && link.type().equals("worksheet")) {
                    String state = xml.attribute("state");
                    tabs.add(new Tab(cells.share(xml.attribute("name")), state.endsWith("idden"), tabs.size()));
                    parts.add(link.part());
                    bound(tabs.size(), Limits.SHEETS, Message.TOO_MANY_SHEETS, Limits.SHEETS);
                }
            }
        }
    }

    private void readStrings(Xml xml) throws XMLStreamException {
        while (xml.next()) {
            if (xml.name().equals("si")) {
                strings.add(richText(xml));
                bound(strings.size(), Limits.CELLS, Message.TOO_MANY_CELLS, Limits.CELLS);
            }
        }
    }

    /** Joins the runs of a text, without the phonetic guides that Japanese Excel adds. */
    private String richText(Xml xml) throws XMLStreamException {
        RichText runs = new RichText();
        boolean struck = false;
        boolean ownFonts = false;
        int own = xml.depth();
        while (xml.nextInside(own)) {
            switch (xml.name()) {
                case "rPh" -> xml.skip();
                case "r" -> struck = false;
                case "rPr" -> {
                    runs.append(ownFonts ? "" : RichText.END_OF_CELL_FONT, false);
                    ownFonts = true;
                }
                case "t" -> runs.append(xml.text(), struck);
                default -> struck |= XlsxStyles.isStrike(xml);
            }
        }
        String text = runs.toString();
        return cells.share(
                !text.contains("_x")
                        ? text
                        : ESCAPE.matcher(text)
                                .replaceAll(escape -> Matcher.quoteReplacement(
                                        Character.toString(Integer.parseInt(escape.group(1), 16)))));
    }

    @Override
    public Sheet read(Tab tab) {
        BitSet hidden = new BitSet();
        int row = -1;
        int column = -1;
        try {
            Xml xml = open(parts.get(tab.index()));
            while (xml.next()) {
                switch (xml.name()) {
                    case "row" -> {
                        row = xml.attribute("r").isEmpty() ? row + 1 : row(xml.attribute("r"));
                        column = -1;
                        if (xml.flag("hidden") && row < Limits.ROWS) {
                            hidden.set(row);
                        }
                    }
                    case "c" -> {
                        String reference = xml.attribute("r");
                        column = reference.isEmpty() ? column + 1 : column(reference);
                        CellStyle style = styles.of(xml.attribute("s"));
                        cells.put(row, column, value(xml, style), style.fill());
                    }
                    case "mergeCell" -> {
                        String[] corners = xml.attribute("ref").split(":", -1);
                        String last = corners[corners.length - 1];
                        cells.merge(row(corners[0]), column(corners[0]), row(last), column(last));
                    }
                    default -> {}
                }
            }
        } catch (XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw archive.damaged();
        }
        return cells.finish(tab.name(), hidden, epoch);
    }

    private String value(Xml xml, CellStyle style) throws XMLStreamException {
        String type = xml.attribute("t");
        String stored = "";
        boolean formula = false;
        int own = xml.depth();
        while (xml.nextInside(own)) {
            switch (xml.name()) {
                case "v" -> stored = xml.text();
                case "is" -> stored = richText(xml);
                case "f" -> formula = true;
                default -> {}
            }
        }
        if (stored.isEmpty()) {
            return formula && !type.equals("str") ? Sheet.NO_VALUE : "";
        }
        return cells.share(
                switch (type) {
                    case "s" -> RichText.inCell(strings.get(Integer.parseInt(stored.strip())), style.struck());
                    case "b" -> stored.equals("1") ? "TRUE" : "FALSE";
                    case "", "n" -> style.show(stored, epoch);
                    default -> RichText.inCell(stored, style.struck());
                });
    }

    private static int row(String reference) {
        return Integer.parseInt(reference, letterCount(reference), reference.length(), 10) - 1;
    }

    private static int column(String reference) {
        int column = 0;
        for (int i = 0; i < letterCount(reference); i++) {
            column = column * 26 + reference.charAt(i) - 'A' + 1;
        }
        return Objects.checkIndex(column - 1, Integer.MAX_VALUE);
    }

    private static int letterCount(String reference) {
        int count = 0;
        while (count < Math.min(reference.length(), 4)
                && reference.charAt(count) >= 'A'
                && reference.charAt(count) <= 'Z') {
            count++;
        }
        return count;
    }
}
