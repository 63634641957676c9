package dev.dutybot.importer.writing;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes a grid as CSV. */
public final class GridWriter {
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\\t\\r].*", Pattern.DOTALL);

    private GridWriter() {}

    public static byte[] csv(Grid grid) {
        // Without the byte-order mark Excel reads the file in the machine's legacy code page.
        StringWriter text = new StringWriter().append('\uFEFF');
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(
                    Stream.concat(Stream.of(grid.corner()), grid.days().stream().map(LocalDate::toString))
                            .toList());
            for (String person : grid.people()) {
                csv.writeRecord(Stream.concat(
                                Stream.of(asText(person)), grid.days().stream().map(day -> grid.text(person, day)))
                        .toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }

    /** A spreadsheet would run a name that starts like a formula. Other cells start with a word. */
    private static String asText(String name) {
        return FORMULA.matcher(name).matches() ? "'" + name : name;
    }
}
