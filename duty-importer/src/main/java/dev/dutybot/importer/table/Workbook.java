package dev.dutybot.importer.table;

import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** An XLSX file. A sheet is unpacked only when it is asked for, and a formula gives the value saved with it. */
public final class Workbook {
    /** A sheet, before it is read. */
    public record Tab(String name, boolean hidden, String part) {}

    private record Link(String type, String part) {}

    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");
    private static final Pattern HOURS = Pattern.compile("\\d\\d?:\\d\\d ?[-–—] ?\\d\\d?:\\d\\d");
    private static final int MOST_DEFINITIONS = 100_000;

    private final Archive archive;
    private final Findings findings;
    private final Cells cells;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<NumberStyle> styles = new ArrayList<>();
    private final BitSet struckStyles = new BitSet();
    private LocalDate epoch = Cells.EPOCH_1900;

    public Workbook(byte[] file, Findings findings) {
        this.archive = new Archive(file, findings);
        this.findings = findings;
        this.cells = new Cells(findings);
        if (archive.has("content.xml") && archive.has("mimetype")) {
            throw findings.refuse(Message.UNSUPPORTED_ODS, Place.FILE);
        }
        if (archive.has("xl/workbook.bin")) {
            throw findings.refuse(Message.UNSUPPORTED_XLS, Place.FILE);
        }
        try {
            String main = archive.has("xl/workbook.xml") ? "xl/workbook.xml" : mainPart();
            Map<String, Link> links = links(main);
            readTabs(open(main), links);
            for (Link link : links.values()) {
                if (link.type().equals("sharedStrings") && strings.isEmpty() && archive.has(link.part())) {
                    readStrings(open(link.part()));
                } else if (link.type().equals("styles") && styles.isEmpty()) {
                    readStyles(open(link.part()));
                }
            }
        } catch (XMLStreamException | IllegalArgumentException e) {
            throw archive.damaged();
        }
    }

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
                epoch = LocalDate.of(1904, 1, 1);
            } else if (xml.name().equals("sheet")) {
                Link link = links.get(xml.attribute("id"));
                if (link != null && link.type().equals("worksheet")) {
                    String state = xml.attribute("state");
                    tabs.add(new Tab(cells.share(xml.attribute("name")), state.endsWith("idden"), link.part()));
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
        StringBuilder text = new StringBuilder();
        int own = xml.depth();
        while (xml.nextInside(own)) {
            if (xml.name().equals("rPh")) {
                xml.text();
            } else if (xml.name().equals("t") && text.length() <= Limits.CELL_LENGTH) {
                text.append(xml.text());
            }
        }
        return cells.share(
                text.indexOf("_x") < 0
                        ? text.toString()
                        : ESCAPE.matcher(text)
                                .replaceAll(escape -> Matcher.quoteReplacement(
                                        Character.toString(Integer.parseInt(escape.group(1), 16)))));
    }

    private void readStyles(Xml xml) throws XMLStreamException {
        Map<String, NumberStyle> formats = new HashMap<>();
        Set<String> struckFonts = Set.of();
        while (xml.next()) {
            String list = xml.name();
            int own = xml.depth();
            if (list.equals("fonts")) {
                struckFonts = struckFonts(xml);
            }
            while ((list.equals("numFmts") || list.equals("cellXfs")) && xml.nextInside(own)) {
                String id = xml.attribute("numFmtId");
                if (xml.name().equals("numFmt")) {
                    formats.put(id, NumberStyle.of(xml.attribute("formatCode")));
                } else if (xml.name().equals("xf")) {
                    struckStyles.set(styles.size(), struckFonts.contains(xml.attribute("fontId")));
                    styles.add(formats.getOrDefault(id, NumberStyle.builtIn(id.isEmpty() ? 0 : Integer.parseInt(id))));
                }
                bound(formats.size() + styles.size(), MOST_DEFINITIONS, Message.ODD_XML, 0);
            }
        }
    }

    private Set<String> struckFonts(Xml xml) throws XMLStreamException {
        Set<String> struck = new HashSet<>();
        int own = xml.depth();
        int font = -1;
        while (xml.nextInside(own)) {
            if (xml.name().equals("font")) {
                bound(++font, MOST_DEFINITIONS, Message.ODD_XML, 0);
            } else if (xml.name().equals("strike") && (xml.attribute("val").isEmpty() || xml.flag("val"))) {
                struck.add(String.valueOf(font));
            }
        }
        return struck;
    }

    /** Days that are past get struck through too, and stay days. */
    private String styledValue(Xml xml) throws XMLStreamException {
        String style = xml.attribute("s");
        String text = value(xml);
        boolean struck = !struckStyles.isEmpty()
                && !style.isEmpty()
                && struckStyles.get(Integer.parseInt(style))
                && !text.isEmpty()
                && (text.chars().noneMatch(Character::isDigit)
                        || HOURS.matcher(text).matches());
        return struck ? cells.share(Sheet.STRUCK + text + Sheet.STRUCK) : text;
    }

    public Sheet read(Tab tab) {
        BitSet hidden = new BitSet();
        int row = -1;
        int column = -1;
        try {
            Xml xml = open(tab.part());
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
                        cells.put(row, column, styledValue(xml));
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

    private String value(Xml xml) throws XMLStreamException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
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
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(stored.strip()));
            case "b" -> stored.equals("1") ? "TRUE" : "FALSE";
            case "", "n" -> {
                int index = style.isEmpty() ? 0 : Integer.parseInt(style);
                yield cells.share((index < styles.size() ? styles.get(index) : NumberStyle.PLAIN).show(stored, epoch));
            }
            default -> cells.share(stored);
        };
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
