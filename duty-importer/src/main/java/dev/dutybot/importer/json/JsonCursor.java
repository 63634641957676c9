package dev.dutybot.importer.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.JsonRecyclerPools;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Wording;
import java.io.CharArrayReader;
import java.io.IOException;
import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks JSON token by token, and turns whatever Jackson objects to into findings in our own words. */
final class JsonCursor implements AutoCloseable {
    /** A string value; it is verbatim when it has no escapes, so that its offsets are the file's. */
    record Text(String value, Place place, boolean verbatim) {
        Place placeOf(int offset) {
            return verbatim ? place.right(1 + offset) : place;
        }
    }

    private static final int MAX_DEPTH = 100;
    private static final int MAX_VALUE = 1_000_000;
    private static final int CONTEXT = 15;
    private static final int MAX_PATH = 120;
    private static final String WRONG_QUOTES = "'“”„«»‘’";

    /** No table of names and no pooled buffers, so that nothing outlives a call. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .recyclerPool(JsonRecyclerPools.nonRecyclingPool())
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxStringLength(MAX_VALUE)
                    .maxNameLength(MAX_VALUE)
                    .maxNumberLength(MAX_VALUE)
                    .build())
            .build();

    private final CharBuffer source;
    private final Findings findings;
    private final JsonParser parser;

    JsonCursor(CharBuffer source, Findings findings) throws IOException {
        this.source = source;
        this.findings = findings;
        this.parser = JSON.createParser(new CharArrayReader(source.array(), source.arrayOffset(), source.length()));
    }

    /** Moves to the next value; false at the end of the array that holds it. */
    boolean nextValue() throws IOException {
        return parser.nextToken() != JsonToken.END_ARRAY;
    }

    /** Moves to the value of the next wanted field and names it; null at the object's end. Repeats are problems. */
    @Nullable
    String nextField(Set<String> wanted, Set<String> seen) throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            parser.nextToken();
            if (wanted.contains(name)) {
                if (seen.add(name)) {
                    return name;
                }
                Place place = place();
                findings.problem(Message.DUPLICATE_FIELD, place, String.valueOf(place.at()));
            }
            parser.skipChildren();
        }
        return null;
    }

    boolean isNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    /** Whether the value is of that type. One of another type is noted as a problem and skipped. */
    boolean expect(JsonToken type, Message otherwise) throws IOException {
        if (parser.hasToken(type)) {
            return true;
        }
        Place place = place();
        findings.problem(otherwise, place, String.valueOf(place.at()));
        parser.skipChildren();
        return false;
    }

    /** The value as a string, or nothing once its type is noted as a problem. */
    Optional<Text> text() throws IOException {
        if (!expect(JsonToken.VALUE_STRING, Message.NOT_A_STRING)) {
            return Optional.empty();
        }
        Place place = place();
        String value = parser.getText();
        int written = parser.currentLocation().getColumnNr() - place.column();
        return Optional.of(new Text(value, place, written == value.length() + 2));
    }

    Place place() {
        return place(parser.currentTokenLocation());
    }

    private Place place(JsonLocation location) {
        Deque<String> steps = new ArrayDeque<>();
        for (JsonStreamContext step = parser.getParsingContext(); !step.inRoot(); step = step.getParent()) {
            if (step.inArray() && step.hasCurrentIndex()) {
                steps.push("[" + step.getCurrentIndex() + "]");
            } else if (step.hasCurrentName()) {
                steps.push("." + Wording.excerpt(step.getCurrentName()));
            }
        }
        StringBuilder path = new StringBuilder("$");
        while (!steps.isEmpty() && path.length() < MAX_PATH) {
            path.append(steps.pop());
        }
        return new Place(path.toString(), location.getLineNr(), location.getColumnNr());
    }

    /** A second document is most likely a second month, which must not be dropped in silence. */
    void expectEnd() throws IOException {
        JsonLocation end = parser.currentLocation();
        int offset = (int) end.getCharOffset();
        if (!source.subSequence(offset, source.length()).chars().allMatch(JsonCursor::isBlank)) {
            Place place = place(end);
            findings.problem(Message.TRAILING_CONTENT, place, place.line(), place.column());
        }
    }

    Findings.Refusal refuse(JsonProcessingException cause) {
        JsonLocation location = cause.getLocation() == null ? parser.currentLocation() : cause.getLocation();
        Place place = place(location);
        if (cause instanceof StreamConstraintsException) {
            return parser.getParsingContext().getNestingDepth() > MAX_DEPTH
                    ? findings.refuse(Message.TOO_DEEP, place, MAX_DEPTH)
                    : findings.refuse(Message.VALUE_TOO_LONG, place(), place.line(), MAX_VALUE, Limits.DAYS);
        }
        int offset = (int) Math.max(0, location.getCharOffset());
        if (offset >= source.length()) {
            return findings.refuse(Message.JSON_CUT_SHORT, place, place.line(), place.column());
        }
        char found = source.charAt(offset);
        if (WRONG_QUOTES.indexOf(found) >= 0) {
            return findings.refuse(Message.JSON_WRONG_QUOTES, place, place.line(), place.column(), found);
        }
        if (isBlank(found) && " \r\n".indexOf(found) < 0) {
            String code = String.format(Locale.ROOT, "U+%04X", (int) found);
            return findings.refuse(Message.JSON_INVISIBLE, place, place.line(), place.column(), code);
        }
        CharBuffer near =
                source.subSequence(Math.max(0, offset - CONTEXT), Math.min(source.length(), offset + CONTEXT));
        return findings.refuse(
                Message.BAD_JSON, place, place.line(), place.column(), Wording.excerpt(Names.tidy(near.toString())));
    }

    private static boolean isBlank(int c) {
        return Character.isSpaceChar(c) || Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
