package dev.dutybot.app.cli;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Inspection;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.web.json.JsonBody;
import dev.dutybot.web.json.ProblemJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Reads a schedule and reports on it. Needs no database.")
final class CheckCommand implements Runnable {
    private final Context context;

    @Mixin
    private ScheduleFile file = new ScheduleFile();

    @Option(names = "--rota", paramLabel = "NAME", description = "The rota of duties that name none. Default: main.")
    private @Nullable String rota;

    @Mixin
    private Output output = new Output();

    CheckCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        Inspection inspection = file.inspect(context);
        Schedule schedule = ScheduleFile.schedule(inspection);
        String usualRota = requireNonNullElse(new ImportRequest(schedule, rota, null, false).rota(), Rota.MAIN);
        List<Problem> warnings = ScheduleFile.advised(schedule.warnings(), schedule.doubts());
        output.print(context, json(schedule, inspection, usualRota, warnings), out -> {
            Terminal.line(out, "Format: " + schedule.format());
            Terminal.line(out, "Days: " + Times.shown(new Days(schedule.from(), schedule.to())));
            Terminal.line(out, "Marks: " + legend(schedule));
            out.println();
            Terminal.table(out, counts(schedule));
            Terminal.problems(out, "Warning", warnings);
        });
    }

    private static String legend(Schedule schedule) {
        return schedule.legend().isEmpty()
                ? "none"
                : schedule.legend().entrySet().stream()
                        .map(mark -> mark.getKey() + " = " + mark.getValue())
                        .collect(Collectors.joining(", "));
    }

    private static List<List<String>> counts(Schedule schedule) {
        Map<String, Map<Kind, Long>> counts = schedule.entries().stream()
                .collect(Collectors.groupingBy(
                        Entry::person, Collectors.groupingBy(Entry::kind, Collectors.counting())));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("PERSON", "DUTY", "UNAVAILABLE", "VACATION"));
        for (String person : schedule.people()) {
            Map<Kind, Long> own = counts.getOrDefault(person, Map.of());
            Function<Kind, String> days = kind -> String.valueOf(own.getOrDefault(kind, 0L));
            rows.add(List.of(person, days.apply(Kind.DUTY), days.apply(Kind.UNAVAILABLE), days.apply(Kind.VACATION)));
        }
        return rows;
    }

    private static JsonBody json(Schedule schedule, Inspection inspection, String usualRota, List<Problem> warnings) {
        return json -> {
            json.writeStartObject();
            json.writeStringField("format", schedule.format());
            json.writeStringField("from", schedule.from().toString());
            json.writeStringField("to", schedule.to().toString());
            JsonBody.texts(schedule.people()).writeField(json, "people");
            json.writeArrayFieldStart("entries");
            for (int i = 0; i < schedule.entries().size(); i++) {
                json(schedule.entries().get(i), usualRota, inspection.cellOf(i).orElse(null))
                        .write(json);
            }
            json.writeEndArray();
            json.writeFieldName("reading");
            json.writeRawValue(inspection.reading().orElse("null"));
            ProblemJson.problems(warnings).writeField(json, "warnings");
            json.writeEndObject();
        };
    }

    private static JsonBody json(Entry entry, String usualRota, @Nullable String cell) {
        return json -> {
            json.writeStartObject();
            json.writeStringField("person", entry.person());
            json.writeStringField("date", entry.date().toString());
            json.writeStringField("kind", entry.kind().code());
            json.writeStringField(
                    "rota", entry.kind() == Kind.DUTY ? requireNonNullElse(entry.rota(), usualRota) : null);
            Hours hours = entry.hours();
            json.writeStringField(
                    "start_time", hours == null ? null : hours.start().toString());
            json.writeStringField("end_time", hours == null ? null : hours.end().toString());
            json.writeStringField(
                    "zone",
                    hours == null || hours.zone() == null ? null : hours.zone().getId());
            json.writeStringField("at", cell);
            json.writeEndObject();
        };
    }
}
