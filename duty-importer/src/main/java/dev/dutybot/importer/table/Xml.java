package dev.dutybot.importer.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks the elements of a workbook's part. It takes no DTD, and bounds all that the parser would keep in memory. */
final class Xml {
    private static final int DEPTH = 100;
    private static final int NAMES = 5_000;
    private static final int LONGEST_TOKEN = 1024 * 1024;

    private final Findings findings;
    private final XMLStreamReader reader;
    private final Set<String> names = new HashSet<>();
    private int depth;
    private int sinceEvent;

    Xml(byte[] part, Findings findings) throws XMLStreamException {
        this.findings = findings;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // The JDK counts "&amp;" against these, with defaults that differ by version. Nothing here can expand.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxElementDepth", 0);
        reader = factory.createXMLStreamReader(characters(part));
    }

    /** Decodes here, because the parser prints to standard error when it meets a bad byte itself. */
    private Reader characters(byte[] part) {
        int first = part.length > 3 ? part[0] & 0xFF : 0;
        int skipped = first == 0xEF ? 3 : 0;
        Charset charset = first >= 0xFE ? StandardCharsets.UTF_16 : UTF_8;
        InputStream bytes = new ByteArrayInputStream(part, skipped, part.length - skipped);
        return new InputStreamReader(bytes, charset.newDecoder().onMalformedInput(CodingErrorAction.REPORT)) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                sinceEvent += count;
                if (sinceEvent > LONGEST_TOKEN) {
                    throw findings.refuse(Message.ODD_XML, Place.FILE);
                }
                return count;
            }
        };
    }

    /** Moves to the next element at any depth. */
    boolean next() throws XMLStreamException {
        return nextInside(0);
    }

    /** Moves to the next element inside the one that was at that depth; false once that one has ended. */
    boolean nextInside(int parent) throws XMLStreamException {
        while (depth >= parent && reader.hasNext()) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** As {@link #nextInside(int)}, and hands over the text on the way. */
    boolean nextInside(int parent, Consumer<String> text) throws XMLStreamException {
        while (depth >= parent && reader.hasNext()) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.accept(reader.getText());
            }
        }
        return false;
    }

    /** Moves to the element's end. */
    void skip() throws XMLStreamException {
        for (int own = depth; depth >= own; ) {
            advance();
        }
    }

    private int advance() throws XMLStreamException {
        sinceEvent = 0;
        int event = reader.next();
        switch (event) {
            case XMLStreamConstants.START_ELEMENT -> enter();
            case XMLStreamConstants.END_ELEMENT -> depth--;
            case XMLStreamConstants.PROCESSING_INSTRUCTION -> count(reader.getPITarget());
            case XMLStreamConstants.DTD, XMLStreamConstants.ENTITY_REFERENCE ->
                throw findings.refuse(Message.XML_ENTITIES, Place.FILE);
            default -> {}
        }
        return event;
    }

    private void enter() {
        if (++depth > DEPTH) {
            throw findings.refuse(Message.XML_TOO_DEEP, Place.FILE, DEPTH);
        }
        count(reader.getPrefix(), reader.getLocalName());
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            count(reader.getAttributePrefix(i), reader.getAttributeLocalName(i));
        }
        for (int i = 0; i < reader.getNamespaceCount(); i++) {
            count(reader.getNamespacePrefix(i) + " " + reader.getNamespaceURI(i));
        }
    }

    private void count(@Nullable String prefix, String name) {
        count(prefix == null || prefix.isEmpty() ? name : prefix + ":" + name);
    }

    /** The parser keeps every name that it has seen. */
    private void count(String name) {
        if (names.add(name) && names.size() > NAMES) {
            throw findings.refuse(Message.ODD_XML, Place.FILE);
        }
    }

    String name() {
        return reader.getLocalName();
    }

    int depth() {
        return depth;
    }

    /** Empty when it is absent. */
    String attribute(String name) {
        return requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    boolean flag(String name) {
        String value = attribute(name);
        return value.equals("1") || value.equals("true");
    }

    /** The element's text, cut soon after the longest that a cell may be. Moves to the element's end. */
    String text() throws XMLStreamException {
        String text = "";
        int own = depth;
        while (depth >= own) {
            int event = advance();
            if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                    && text.length() <= Limits.CELL_LENGTH) {
                text = text.isEmpty() ? reader.getText() : text + reader.getText();
            }
        }
        return text;
    }
}
