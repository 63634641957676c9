package dev.dutybot.importer.table;

import dev.dutybot.importer.reading.Findings;
import java.io.BufferedReader;
import java.io.CharArrayReader;
import java.nio.CharBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Text whose lines are cut into cells by a rule of the caller's, such as rows that were pasted into a chat. */
public final class TextLines {
    private TextLines() {}

    public static Stream<String> of(CharBuffer text) {
        return new BufferedReader(
                        new CharArrayReader(text.array(), text.arrayOffset() + text.position(), text.length()))
                .lines();
    }

    public static Sheet split(CharBuffer text, Function<String, List<String>> rule, Findings findings) {
        Cells cells = new Cells(findings);
        int row = 0;
        for (String line : (Iterable<String>) of(text)::iterator) {
            List<String> fields = rule.apply(line);
            for (int column = 0; column < fields.size(); column++) {
                cells.put(row, column, cells.share(fields.get(column)), Fills.NONE);
            }
            row++;
        }
        return cells.finish(null, new BitSet(), Cells.EPOCH_1900);
    }
}
