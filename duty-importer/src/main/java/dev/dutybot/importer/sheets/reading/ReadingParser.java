package dev.dutybot.importer.sheets.reading;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.table.Sheet;
import java.io.IOException;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a reading's JSON, which somebody may have edited. It may also be all that {@code check --json} printed. */
public final class ReadingParser {
    private static final int MOST_TABLES = 2_000;
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(20).build())
            .build();

    private ReadingParser() {}

    /**
     * Reads the text.
     *
     * @throws IllegalArgumentException with the field and the value that are wrong */
    public static SavedReading parse(String text) {
        Map<?, ?> root;
        try (JsonParser json = JSON.createParser(text)) {
            json.nextToken();
            root = object(value(json), "reading");
        } catch (IOException e) {
            throw new IllegalArgumentException("JSON", e);
        }
        if (root.containsKey("reading")) {
            root = object(root.get("reading"), "reading");
        }
        List<SavedReading.SavedTable> tables = list(root, "tables").stream()
                .map(it -> table(object(it, "tables")))
                .toList();
        if (tables.isEmpty() || tables.size() > MOST_TABLES) {
            throw new IllegalArgumentException("tables: " + tables.size());
        }
        List<Map.Entry<String, String>> answers = new ArrayList<>();
        Map<?, ?> given = root.containsKey("answers") ? object(root.get("answers"), "answers") : Map.of();
        for (Object option : given.keySet()) {
            list(given, option.toString())
                    .forEach(value -> answers.add(Map.entry(option.toString(), value.toString())));
        }
        return new SavedReading(
                text(root, "shape", ""),
                tables,
                list(root, "left_out").stream()
                        .map(it -> region(object(it, "left_out")))
                        .toList(),
                answers);
    }

    private static Object value(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> fields = new LinkedHashMap<>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                if (json.nextToken() != JsonToken.VALUE_NULL) {
                    fields.put(name, value(json));
                }
            }
            return fields;
        }
        if (json.currentToken() == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(json));
            }
            return items;
        }
        return requireNonNullElse(json.getText(), "");
    }

    private static SavedReading.SavedRegion region(Map<?, ?> fields) {
        return new SavedReading.SavedRegion(
                text(fields, "sheet", ""), text(fields, "region", ""), text(fields, "caption", ""));
    }

    private static SavedReading.SavedTable table(Map<?, ?> fields) {
        Layout layout = constant(Layout.class, "layout", text(fields, "layout", ""));
        String days = text(fields, "days", "across");
        if (!days.matches(layout == Layout.CALENDAR ? "across" : "across|down")) {
            throw new IllegalArgumentException("days: " + days);
        }
        boolean down = days.equals("down");
        return new SavedReading.SavedTable(
                region(fields),
                layout,
                down,
                constant(Period.class, "each", text(fields, "each", "day")),
                lines(fields, down ? "columns" : "rows"),
                lines(fields, down ? "rows" : "columns"));
    }

    private static NavigableMap<Integer, Line> lines(Map<?, ?> table, String field) {
        NavigableMap<Integer, Line> lines = new TreeMap<>();
        Map<?, ?> all = table.containsKey(field) ? object(table.get(field), field) : Map.of();
        all.forEach((key, value) -> {
            String name = String.valueOf(key);
            if (!name.matches(field.equals("rows") ? "[1-9]\\d{0,5}" : "[A-Za-z]{1,3}")) {
                throw new IllegalArgumentException(field + ": " + name);
            }
            lines.put(
                    field.equals("rows") ? Integer.parseInt(name) - 1 : Sheet.column(name), line(object(value, name)));
        });
        return lines;
    }

    private static Line line(Map<?, ?> fields) {
        Activity activity = null;
        if (fields.containsKey("meaning")) {
            String hours = text(fields, "hours", "");
            activity = new Activity(
                    Meaning.parse(text(fields, "meaning", "")),
                    hours.isEmpty()
                            ? null
                            : ReadOptions.defaults()
                                    .answer("code", "=duty " + hours)
                                    .hoursOf("")
                                    .orElseThrow(() -> new IllegalArgumentException("hours: " + hours)));
        }
        int weekdays = 0;
        for (Object day : list(fields, "weekdays")) {
            weekdays |=
                    1 << (constant(DayOfWeek.class, "weekdays", day.toString()).getValue() - 1);
        }
        return new Line(
                constant(Role.class, "role", text(fields, "role", "")),
                constant(Reason.class, "reason", text(fields, "reason", "evident")),
                text(fields, "heading", ""),
                activity,
                weekdays);
    }

    private static <T extends Enum<T>> T constant(Class<T> type, String field, String code) {
        return EnumSet.allOf(type).stream()
                .filter(it -> it.name().equalsIgnoreCase(code.replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(field + ": " + code));
    }

    private static Map<?, ?> object(@Nullable Object value, String field) {
        if (value instanceof Map<?, ?> fields) {
            return fields;
        }
        throw new IllegalArgumentException(field);
    }

    private static List<?> list(Map<?, ?> fields, String field) {
        Object value = fields.get(field);
        return value == null ? List.of() : value instanceof List<?> items ? items : List.of(value);
    }

    private static String text(Map<?, ?> fields, String field, String otherwise) {
        Object value = fields.get(field);
        return value == null ? otherwise : value.toString();
    }
}
