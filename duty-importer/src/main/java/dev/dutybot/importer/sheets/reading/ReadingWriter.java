package dev.dutybot.importer.sheets.reading;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.sheets.words.CalendarWords;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;

/** Writes a reading as the JSON that docs/corrections.md describes. */
public final class ReadingWriter {
    private ReadingWriter() {}

    /**
     * Writes it on one line.
     *
     * @param answers those that the reading rests on, each as an option's name and value */
    public static String write(Reading reading, List<Map.Entry<String, String>> answers) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("shape", reading.shape());
            json.writeArrayFieldStart("tables");
            for (Table table : reading.tables()) {
                write(table, json);
            }
            json.writeEndArray();
            json.writeArrayFieldStart("left_out");
            for (Region region : reading.leftOut()) {
                json.writeStartObject();
                write(region, json);

                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeObjectFieldStart("answers");
            for (String option :
                    answers.stream().map(Map.Entry::getKey).distinct().toList()) {
                json.writeArrayFieldStart(option);
                for (Map.Entry<String, String> answer : answers) {
                    if (answer.getKey().equals(option)) {
                        json.writeString(answer.getValue());
                    }
                }
                json.writeEndArray();
            }
            json.writeEndObject();
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(Region region, JsonGenerator json) throws IOException {
        json.writeStringField("sheet", region.sheet().name());
        json.writeStringField("region", region.range());
        json.writeStringField("caption", Reading.caption(region));
    }

    private static void write(Table table, JsonGenerator json) throws IOException {
        View view = table.view();
        json.writeStartObject();
        write(table.region(), json);
        json.writeStringField("layout", table.layout().code());
        json.writeStringField("days", view.turned() ? "down" : "across");
        json.writeStringField("each", table.each().code());
        write(view.turned() ? "columns" : "rows", table.lanes(), view::lineName, json);
        write(view.turned() ? "rows" : "columns", table.crossings(), view::positionName, json);
        json.writeEndObject();
    }

    private static void write(String field, Map<Integer, Line> lines, IntFunction<String> names, JsonGenerator json)
            throws IOException {
        json.writeObjectFieldStart(field);
        for (Map.Entry<Integer, Line> entry : lines.entrySet()) {
            Line line = entry.getValue();
            json.writeObjectFieldStart(names.apply(entry.getKey()));
            json.writeStringField("role", line.role().code());
            if (line.reason() != Reason.EVIDENT) {
                json.writeStringField("reason", line.reason().code());
            }
            if (!line.heading().isEmpty()) {
                json.writeStringField("heading", line.heading());
            }
            Activity activity = line.activity();
            if (activity != null) {
                json.writeStringField("meaning", activity.meaning().toString());
                if (activity.hours() != null) {
                    json.writeStringField("hours", Activity.text(activity.hours()));
                }
            }
            if (line.weekdays() != 0) {
                json.writeArrayFieldStart("weekdays");
                for (DayOfWeek day : DayOfWeek.values()) {
                    if (CalendarWords.fits(line.weekdays(), day)) {
                        json.writeString(day.name().toLowerCase(Locale.ROOT));
                    }
                }
                json.writeEndArray();
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }
}
