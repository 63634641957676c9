package dev.dutybot.importer.table;

import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;

/** The named styles of an OpenDocument spreadsheet. A style leaves to its parent what it does not say itself. */
final class OdsStyles {
    private static final class Style {
        private String parent = "";
        private String numbers = "";
        private String fill = "";
        private String strike = "";
        private boolean hidden;
    }

    private static final int MOST_DEFINITIONS = 100_000;
    private static final int MOST_ANCESTORS = 10;

    private final Findings findings;
    private final Map<String, Style> styles = new HashMap<>();
    private final Map<String, NumberStyle> dates = new HashMap<>();
    private final Map<String, CellStyle> resolved = new HashMap<>();

    OdsStyles(Findings findings) {
        this.findings = findings;
    }

    /** Takes the element if it defines a style. */
    void read(Xml xml) throws XMLStreamException {
        if (xml.name().equals("style")) {
            styles.put(xml.attribute("name"), style(xml));
        } else if (xml.name().equals("date-style")) {
            dates.put(xml.attribute("name"), dateStyle(xml));
        }
        if (styles.size() + dates.size() > MOST_DEFINITIONS) {
            throw findings.refuse(Message.ODD_XML, Place.FILE);
        }
    }

    private static Style style(Xml xml) throws XMLStreamException {
        Style style = new Style();
        style.parent = xml.attribute("parent-style-name");
        style.numbers = xml.attribute("data-style-name");
        int own = xml.depth();
        while (xml.nextInside(own)) {
            switch (xml.name()) {
                case "table-cell-properties" -> style.fill = xml.attribute("background-color");
                case "text-properties" -> style.strike = xml.attribute("text-line-through-style");
                case "table-properties" ->
                    style.hidden = xml.attribute("display").equals("false");
                default -> {}
            }
        }
        return style;
    }

    private static NumberStyle dateStyle(Xml xml) throws XMLStreamException {
        Set<String> parts = new HashSet<>();
        int own = xml.depth();
        while (xml.nextInside(own)) {
            parts.add(xml.name());
        }
        if (parts.contains("day")) {
            return NumberStyle.DATE;
        }
        return parts.contains("day-of-week")
                ? NumberStyle.WEEKDAY
                : parts.contains("month") ? NumberStyle.MONTH : NumberStyle.DATE;
    }

    CellStyle cell(String name) {
        return styles.containsKey(name)
                ? resolved.computeIfAbsent(
                        name,
                        key -> new CellStyle(
                                dates.getOrDefault(inherited(key, it -> it.numbers), NumberStyle.PLAIN),
                                strikes(key, false),
                                Fills.parse(inherited(key, it -> it.fill))))
                : CellStyle.PLAIN;
    }

    /** Whether text in that style is struck through, given whether the text around it is. */
    boolean strikes(String name, boolean around) {
        String strike = inherited(name, it -> it.strike);
        return strike.isEmpty() ? around : !strike.equals("none");
    }

    boolean hides(String name) {
        Style style = styles.get(name);
        return style != null && style.hidden;
    }

    private String inherited(String name, Function<Style, String> property) {
        Style style = styles.get(name);
        for (int i = 0; style != null && i < MOST_ANCESTORS; i++) {
            if (!property.apply(style).isEmpty()) {
                return property.apply(style);
            }
            style = styles.get(style.parent);
        }
        return "";
    }
}
