package dev.dutybot.importer.sheets.days;

import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.table.Sheet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a file's texts as days, each text once. */
public final class DayLabels {
    private final Map<String, Optional<DayLabel>> known = new HashMap<>();

    public @Nullable DayLabel of(String text, Sheet sheet) {
        return DayLabel.mayBe(text)
                ? known.computeIfAbsent(text, key -> DayLabel.parse(key, sheet.epoch()))
                        .orElse(null)
                : null;
    }

    public @Nullable DayLabel at(View view, int line, int position) {
        return of(view.text(line, position), view.sheet());
    }
}
