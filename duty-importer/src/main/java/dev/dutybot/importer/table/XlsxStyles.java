package dev.dutybot.importer.table;

import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;

/** The styles of an XLSX file: number formats, struck fonts and fills, with the theme's colours resolved. */
final class XlsxStyles {
    private static final int MOST_DEFINITIONS = 100_000;

    /** The order in which a style counts the theme's colours, which is not the order in the theme. */
    private static final List<String> THEME_ORDER = List.of(
            "lt1",
            "dk1",
            "lt2",
            "dk2",
            "accent1",
            "accent2",
            "accent3",
            "accent4",
            "accent5",
            "accent6",
            "hlink",
            "folHlink");

    private final Findings findings;
    private final Map<String, Integer> theme = new HashMap<>();
    private final Map<String, NumberStyle> formats = new HashMap<>();
    private final BitSet struckFonts = new BitSet();
    private final List<Integer> fills = new ArrayList<>();
    private final List<CellStyle> styles = new ArrayList<>();

    XlsxStyles(Findings findings) {
        this.findings = findings;
    }

    CellStyle of(String index) {
        int number = index.isEmpty() ? 0 : Integer.parseInt(index);
        return number < styles.size() ? styles.get(number) : CellStyle.PLAIN;
    }

    /** Comes before {@link #readStyles}. */
    void readTheme(Xml xml) throws XMLStreamException {
        String slot = "";
        while (theme.size() < THEME_ORDER.size() && xml.next()) {
            if (THEME_ORDER.contains(xml.name())) {
                slot = xml.name();
            } else if (!slot.isEmpty() && xml.name().matches("s(?:rgb|ys)Clr")) {
                theme.putIfAbsent(slot, Fills.parse(xml.attribute(xml.name().equals("sysClr") ? "lastClr" : "val")));
            }
        }
    }

    void readStyles(Xml xml) throws XMLStreamException {
        while (xml.next()) {
            String list = xml.name();
            int own = xml.depth();
            switch (list) {
                case "fonts" -> readFonts(xml);
                case "fills" -> readFills(xml);
                case "numFmts", "cellXfs" -> {
                    while (xml.nextInside(own)) {
                        readDefinition(xml);
                    }
                }
                default -> {}
            }
        }
    }

    private void readDefinition(Xml xml) {
        String id = xml.attribute("numFmtId");
        if (xml.name().equals("numFmt")) {
            formats.put(id, NumberStyle.of(xml.attribute("formatCode")));
        } else if (xml.name().equals("xf")) {
            int fill = number(xml.attribute("fillId"));
            styles.add(new CellStyle(
                    formats.getOrDefault(id, NumberStyle.builtIn(number(id))),
                    !xml.attribute("fontId").isEmpty() && struckFonts.get(number(xml.attribute("fontId"))),
                    fill < fills.size() ? fills.get(fill) : Fills.NONE));
        }
        bound(formats.size() + styles.size());
    }

    private static int number(String text) {
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    }

    private void readFonts(Xml xml) throws XMLStreamException {
        int own = xml.depth();
        int font = -1;
        while (xml.nextInside(own)) {
            if (xml.name().equals("font")) {
                bound(++font);
            } else if (font >= 0 && isStrike(xml)) {
                struckFonts.set(font);
            }
        }
    }

    static boolean isStrike(Xml xml) {
        return xml.name().equals("strike") && (xml.attribute("val").isEmpty() || xml.flag("val"));
    }

    private void readFills(Xml xml) throws XMLStreamException {
        int own = xml.depth();
        boolean painted = false;
        while (xml.nextInside(own)) {
            if (xml.name().equals("fill")) {
                fills.add(Fills.NONE);
                bound(fills.size());
            } else if (xml.name().equals("patternFill")) {
                painted = !xml.attribute("patternType").matches("|none|gray125");
            } else if (painted && !fills.isEmpty() && xml.name().equals("fgColor")) {
                fills.set(fills.size() - 1, colour(xml));
            }
        }
    }

    private int colour(Xml xml) {
        int rgb = Fills.parse(xml.attribute("rgb"));
        if (!xml.attribute("theme").isEmpty() && number(xml.attribute("theme")) < THEME_ORDER.size()) {
            rgb = theme.getOrDefault(THEME_ORDER.get(number(xml.attribute("theme"))), rgb);
        } else if (!xml.attribute("indexed").isEmpty()) {
            rgb = Palette.standard(number(xml.attribute("indexed")));
        }
        return xml.attribute("tint").isEmpty() ? rgb : Palette.tinted(rgb, Double.parseDouble(xml.attribute("tint")));
    }

    private void bound(int definitions) {
        if (definitions > MOST_DEFINITIONS) {
            throw findings.refuse(Message.ODD_XML, Place.FILE);
        }
    }
}
