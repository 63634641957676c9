package dev.dutybot.importer.table;

import static java.util.Objects.requireNonNullElse;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import java.io.CharArrayReader;
import java.io.IOException;
import java.nio.CharBuffer;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text with separated values. The separator is not certain until the cells turn out to hold a roster. */
public final class CsvText {
    /** On a tie the earlier wins: a comma is the likeliest to be part of a cell. */
    private static final String SEPARATORS = "\t;|,";

    private static final int SAMPLE = 256 * 1024;
    private static final int LONGEST_FIELD = 1024 * 1024;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t]*(?:\r\n?|\n)");

    /** How programs keep a spreadsheet from taking text for a formula or a number. */
    private static final Pattern PROTECTED = Pattern.compile("'('*[=+@\t\r-].*)|=\"([^\"]*)\"", Pattern.DOTALL);

    private final CharBuffer text;
    private final Findings findings;
    private final List<Character> separators;

    public CsvText(CharBuffer whole, Findings findings) {
        Matcher declared = DECLARED.matcher(whole);
        boolean isDeclared = declared.lookingAt();
        this.text = isDeclared ? whole.subSequence(declared.end(), whole.length()) : whole;
        this.findings = findings;
        this.separators = isDeclared ? List.of(declared.group(1).charAt(0)) : rank(text);
    }

    /** Those that occur outside quotes, the one on most lines first. */
    public List<Character> separators() {
        return separators;
    }

    private static List<Character> rank(CharBuffer text) {
        Map<Character, Integer> lines = new HashMap<>();
        Set<Character> onLine = new HashSet<>();
        boolean quoted = false;
        char before = '\n';
        for (int i = 0; i < Math.min(text.length(), SAMPLE); i++) {
            char c = text.charAt(i);
            if (c == '"' && (quoted || !Character.isLetterOrDigit(before))) {
                quoted = !quoted;
            } else if (!quoted && (c == '\n' || c == '\r')) {
                onLine.clear();
            } else if (!quoted && SEPARATORS.indexOf(c) >= 0 && onLine.add(c)) {
                lines.merge(c, 1, Integer::sum);
            }
            before = c;
        }
        return lines.keySet().stream()
                .sorted(Comparator.<Character>comparingInt(c -> -lines.getOrDefault(c, 0))
                        .thenComparingInt(c -> SEPARATORS.indexOf(c)))
                .toList();
    }

    /** The cells between that separator. Broken quotes refuse the file under the likeliest one, and rule out any other. */
    public Optional<Sheet> split(char separator, boolean likeliest) {
        Cells cells = new Cells(findings);
        Fields fields = new Fields(cells);

        try (CsvReader<Boolean> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(hasSpacedQuotes(separator))
                .allowUnclosedQuote(false)
                .maxBufferSize(LONGEST_FIELD)
                .build(
                        fields,
                        new CharArrayReader(text.array(), text.arrayOffset() + text.position(), text.length()))) {
            reader.forEach(row -> fields.row++);
        } catch (CsvParseException | IOException e) {
            if (e.getCause() instanceof Findings.Refusal refusal) {
                throw refusal;
            }
            if (!likeliest) {
                return Optional.empty();
            }
            throw findings.refuse(Message.BAD_CSV, new Place(null, fields.line, 0), fields.line);
        }
        return Optional.of(cells.finish(null, new BitSet(), Cells.EPOCH_1900));
    }

    /** FastCSV's lenient parser is slower, so it is kept for files that need it. */
    private boolean hasSpacedQuotes(char separator) {
        for (int i = 2; i < text.length(); i++) {
            if (text.charAt(i) == '"' && text.charAt(i - 1) == ' ' && text.charAt(i - 2) == separator) {
                return true;
            }
        }
        return false;
    }

    private static final class Fields extends CsvCallbackHandler<Boolean> {
        private final Cells cells;
        private int row;
        private int column;
        private int line;

        Fields(Cells cells) {
            this.cells = cells;
        }

        @Override
        protected void beginRecord(long startingLine) {
            line = (int) startingLine;
            column = 0;
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            if (length > 0) {
                String field = new String(buffer, offset, length);
                if (buffer[offset] == '\'' || buffer[offset] == '=') {
                    Matcher guarded = PROTECTED.matcher(field);
                    field = guarded.matches() ? requireNonNullElse(guarded.group(1), guarded.group(2)) : field;
                }
                cells.put(row, column, cells.share(field), Fills.NONE);
            }
            column++;
        }

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return column;
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            throw new IllegalStateException("Comments are switched off");
        }

        @Override
        protected void setEmpty() {
            column = 0;
        }

        @Override
        protected Boolean buildRecord() {
            return true;
        }
    }
}
