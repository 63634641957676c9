package dev.dutybot.web.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.core.importing.FirstDays;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Inspection;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.schedule.SheetPicture;
import dev.dutybot.web.http.Reply;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;

/** How a file was read, as JSON: what its owner needs in order to check the reading and to correct it. */
final class ReadingJson {
    private static final int MOST_ENTRIES = 20_000;

    private static final int MOST_FIRST_ENTRIES = 300;
    private static final int MOST_CELLS = 5_000;

    private ReadingJson() {}

    /** What the file says by itself, whatever the roster holds. */
    static ObjectNode contents(Schedule schedule) {
        ObjectNode body = Reply.object();
        schedule.people().forEach(body.putArray("people")::add);
        return body.set("first_entries", entries(firstEntries(schedule)));
    }

    /** Days of absences alone say little about a reading, so they count only in a file that has no duty. */
    private static List<Entry> firstEntries(Schedule schedule) {
        List<LocalDate> days = FirstDays.of(schedule);
        return schedule.entries().stream()
                .filter(it -> days.contains(it.date()))
                .sorted(Comparator.comparing(Entry::date)
                        .thenComparing(it -> it.kind() != Kind.DUTY)
                        .thenComparing(Entry::hours, Comparator.nullsFirst(Comparator.comparing(Hours::start)))
                        .thenComparing(Entry::rota, Comparator.nullsFirst(Comparator.naturalOrder())))
                .limit(MOST_FIRST_ENTRIES)
                .toList();
    }

    static ArrayNode entries(List<Entry> entries) {
        return Reply.array(entries.subList(0, Math.min(entries.size(), MOST_ENTRIES)), ReadingJson::entry);
    }

    private static ObjectNode entry(Entry entry) {
        Hours hours = entry.hours();
        return Reply.object()
                .put("person", entry.person())
                .put("date", entry.date().toString())
                .put("kind", entry.kind().code())
                .put("rota", entry.rota())
                .put("start_time", hours == null ? null : hours.start().toString())
                .put("end_time", hours == null ? null : hours.end().toString())
                .put(
                        "zone",
                        hours == null || hours.zone() == null
                                ? null
                                : hours.zone().getId());
    }

    static ArrayNode questions(List<Question> questions) {
        return Reply.array(questions, ReadingJson::question);
    }

    private static ObjectNode question(Question question) {
        return Reply.object()
                .put("option", question.option().replace('-', '_'))
                .put("subject", question.subject())
                .put("message", question.message())
                .put("at", question.at())
                .put("suggestion", question.suggestion())
                .set(
                        "choices",
                        Reply.array(
                                question.choices(),
                                it -> Reply.object().put("value", it.value()).put("label", it.label())));
    }

    static ArrayNode sheets(Inspection inspection) {
        return Reply.array(inspection.sheets(MOST_CELLS), ReadingJson::sheet);
    }

    private static ObjectNode sheet(SheetPicture picture) {
        ObjectNode sheet = Reply.object()
                .put("name", picture.name())
                .put("height", picture.height())
                .put("width", picture.width());
        picture.roles().forEach(sheet.putObject("roles")::put);
        return sheet.set("rows", Reply.array(picture.rows(), row -> Reply.array(row, ReadingJson::cell)));
    }

    private static ObjectNode cell(SheetPicture.Cell cell) {
        return Reply.object().put("text", cell.text()).put("fill", cell.fill()).put("role", cell.role());
    }
}
