package dev.dutybot.importer.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.importer.reading.Dates;
import dev.dutybot.importer.reading.Draft;
import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Reads duty-schedule JSON: a start date, and for each person a string of cells split by semicolons. */
public final class JsonSchedule {
    private static final Set<String> FILE_FIELDS = Set.of("meta", "schedule");
    private static final Set<String> META_FIELDS = Set.of("start_date");
    private static final Set<String> ROW_FIELDS = Set.of("name", "duty");

    private final JsonCursor json;
    private final Findings findings;
    private final Dates dates;
    private final Draft draft;

    private JsonSchedule(JsonCursor json, ReadOptions options, Findings findings) {
        this.json = json;
        this.findings = findings;
        this.dates = new Dates(options, findings);
        this.draft = new Draft("duty-schedule", Schedule.Scope.PEOPLE, options, findings);
    }

    public static Draft read(CharBuffer text, ReadOptions options, Findings findings) {
        try (JsonCursor json = new JsonCursor(text, findings)) {
            return new JsonSchedule(json, options, findings).read();
        } catch (IOException e) {
            throw new UncheckedIOException("Text in memory could not be read", e);
        }
    }

    private Draft read() throws IOException {
        try {
            if (json.nextValue() && json.expect(JsonToken.START_OBJECT, Message.NOT_A_SCHEDULE)) {
                file();
            }
            json.expectEnd();
            return draft;
        } catch (JsonProcessingException e) {
            throw json.refuse(e);
        }
    }

    private void file() throws IOException {
        Place place = json.place();
        Set<String> seen = new HashSet<>();
        String field;
        while ((field = json.nextField(FILE_FIELDS, seen)) != null) {
            if (field.equals("meta")) {
                meta();
            } else if (json.expect(JsonToken.START_ARRAY, Message.NOT_AN_ARRAY)) {
                while (json.nextValue()) {
                    row();
                }
            }
        }
        if (!seen.contains("meta")) {
            missing(place, "meta.start_date");
        }
        if (!seen.contains("schedule")) {
            missing(place, "schedule");
        }
    }

    private void meta() throws IOException {
        if (!json.expect(JsonToken.START_OBJECT, Message.NOT_AN_OBJECT)) {
            return;
        }
        Place place = json.place();
        Set<String> seen = new HashSet<>();
        while (json.nextField(META_FIELDS, seen) != null) {
            json.text().flatMap(date -> dates.read(date.value(), date.place())).ifPresent(draft::startOn);
        }
        if (seen.isEmpty()) {
            missing(place, "start_date");
        }
    }

    private void row() throws IOException {
        if (!json.expect(JsonToken.START_OBJECT, Message.NOT_AN_OBJECT)) {
            return;
        }
        Place place = json.place();
        Set<String> seen = new HashSet<>();
        Optional<Draft.Row> row = Optional.empty();
        Optional<JsonCursor.Text> duty = Optional.empty();
        String field;
        while ((field = json.nextField(ROW_FIELDS, seen)) != null) {
            if (field.equals("name")) {
                row = json.text().flatMap(name -> draft.row(name.value(), name.place()));
            } else if (!json.isNull()) {
                duty = json.text().filter(text -> !text.value().isEmpty());
            }
        }
        if (!seen.contains("name")) {
            missing(place, "name");
        }
        if (row.isPresent() && duty.isPresent()) {
            cells(row.get(), duty.get());
        }
    }

    private void cells(Draft.Row row, JsonCursor.Text duty) {
        String cells = duty.value();
        int days = 1 + (int) cells.chars().filter(c -> c == ';').count();
        draft.extend(row, days, duty.place());
        int start = 0;
        for (int day = 0; day < days; day++) {
            int end = day == days - 1 ? cells.length() : cells.indexOf(';', start);
            if (end > start) {
                int offset = start;
                draft.cell(row, day, cells.substring(start, end), () -> duty.placeOf(offset));
            }
            start = end + 1;
        }
    }

    private void missing(Place parent, String field) {
        String path = parent.at() + "." + field;
        findings.problem(Message.MISSING_FIELD, new Place(path, parent.line(), parent.column()), path);
    }
}
