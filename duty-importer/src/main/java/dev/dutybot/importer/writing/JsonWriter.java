package dev.dutybot.importer.writing;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.importer.reading.Message;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** Writes the duty-schedule format, which has one rota, one mark a day, and no hours. */
public final class JsonWriter {
    private static final Map<Kind, String> MARKS = Map.of(Kind.DUTY, "В", Kind.UNAVAILABLE, "Н", Kind.VACATION, "О");

    private JsonWriter() {}

    public static byte[] write(Schedule schedule, Losses losses) {
        List<Entry> duties =
                schedule.entries().stream().filter(it -> it.kind() == Kind.DUTY).toList();
        String rota = duties.isEmpty() || duties.stream().anyMatch(it -> it.rota() == null)
                ? null
                : duties.get(0).rota();
        Predicate<Entry> fits = it -> it.kind() != Kind.DUTY || Objects.equals(it.rota(), rota);
        if (rota != null) {
            losses.add(Message.EXPORT_ROTA_NAME, rota);
        }
        losses.add(
                Message.EXPORT_OTHER_ROTAS,
                duties.stream().filter(fits.negate()).toList());
        losses.add(
                Message.EXPORT_HOURS,
                duties.stream().filter(fits).filter(it -> it.hours() != null).toList());

        Grid grid = new Grid(schedule, Locale.ENGLISH);
        List<Entry> hidden = new ArrayList<>();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(file).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeObjectFieldStart("meta");
            json.writeStringField("start_date", schedule.from().toString());
            json.writeNumberField("weeks", (grid.days().size() + 6) / 7);
            json.writeEndObject();
            json.writeArrayFieldStart("schedule");
            for (String person : grid.people()) {
                StringJoiner cells = new StringJoiner(";");
                for (LocalDate day : grid.days()) {
                    List<Entry> entries =
                            grid.entries(person, day).stream().filter(fits).toList();
                    cells.add(entries.isEmpty() ? "" : MARKS.get(entries.get(0).kind()));
                    entries.stream()
                            .skip(1)
                            .filter(it -> it.kind() != Kind.DUTY)
                            .forEach(hidden::add);
                }
                json.writeStartObject();
                json.writeStringField("name", person);
                json.writeStringField("duty", cells.toString());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        losses.add(Message.EXPORT_ABSENCES, hidden);
        return file.toByteArray();
    }
}
