package dev.dutybot.web.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.dutybot.core.importing.ChangeId;
import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.importing.ImportSummary;
import dev.dutybot.core.importing.ImportWarning;
import dev.dutybot.core.importing.Intake;
import dev.dutybot.core.importing.MissingTimes;
import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.importing.Undo;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Inspection;
import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Role;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Call;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.HttpFailure;
import dev.dutybot.web.http.Query;
import dev.dutybot.web.http.Reply;
import dev.dutybot.web.json.English;
import dev.dutybot.web.json.ImportJson;
import dev.dutybot.web.json.ProblemJson;
import io.helidon.http.HeaderNames;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Importing a file, and taking an import back. */
public record ImportRoutes(Intake intake, Undo undo) implements Area {
    private static final Set<String> OWN_PARAMETERS =
            Set.of("handover", "dry_run", "rota", "replace_all", "language", "afresh", "sheets");

    @Override
    public void addTo(Endpoints routes) {
        routes.post("/api/imports", Role.ADMIN, routes.heavy(this::read));
        routes.post("/api/undo", Role.ADMIN, routes.heavy(this::takeBack));
    }

    private Reply read(Call call) {
        Query query = call.query();
        if (call.header(HeaderNames.CONTENT_TYPE)
                .filter(it -> it.startsWith("multipart/"))
                .isPresent()) {
            throw HttpFailure.of(
                    400, "bad_body", "Send the file itself as the body, not a form: with curl, --data-binary @FILE.");
        }
        ReadOptions options = options(query);
        TypedHandover handover = query.text("handover")
                .map(text -> HttpFailure.blaming("handover", () -> TypedHandover.parse(text)))
                .orElse(null);
        String rota = query.text("rota").orElse(null);
        boolean replaceAll = query.flag("replace_all");
        boolean dryRun = query.flag("dry_run");
        boolean withSheets = query.flag("sheets");
        ScheduleFiles.Reading reading = intake.read(
                call.actor(),
                call.team(),
                call.bytes(ScheduleFiles.MAX_BYTES),
                options,
                query.flag("afresh"),
                call.now());
        ObjectNode body = switch (reading) {
            case ScheduleFiles.Unreadable it -> Reply.object(ProblemJson.failure(it.problems()));
            case ScheduleFiles.Unclear it -> unclear(it.questions());
            case ScheduleFiles.Read it -> {
                ImportRequest request =
                        HttpFailure.blaming("rota", () -> new ImportRequest(it.schedule(), rota, handover, replaceAll));
                yield dryRun
                        ? preview(call, request, it)
                        : summary(intake.apply(call.actor(), call.team(), request, options, it.inspection()), it);
            }
        };
        boolean readable = reading instanceof ScheduleFiles.Read;
        Inspection inspection = reading.inspection();
        body.putRawValue("reading", new RawValue(inspection.reading().orElse("null")));
        if (dryRun || !readable) {
            body.set("other_readings", ReadingJson.questions(inspection.otherReadings()));
        }
        if (withSheets) {
            body.set("sheets", ReadingJson.sheets(inspection));
        }
        return Reply.json(body).withStatus(readable ? 200 : 422);
    }

    private ObjectNode preview(Call call, ImportRequest request, ScheduleFiles.Read read) {
        ImportSummary summary = intake.preview(call.actor(), call.team(), request);
        MissingTimes missing = intake.missingTimes(call.actor(), call.team(), request);
        ObjectNode body =
                summary(summary, read).put("missing_times", missing.name().toLowerCase(Locale.ROOT));
        body.set("added_entries", ReadingJson.entries(summary.added()));
        body.set("removed_entries", ReadingJson.entries(summary.removed()));
        return body.setAll(ReadingJson.contents(read.schedule()));
    }

    /** Every other parameter is a reading option, so a misspelt {@code dry_run} is refused. */
    private static ReadOptions options(Query query) {
        Language language = Language.parse(query.text("language").orElse("en"))
                .orElseThrow(() -> HttpFailure.badParameter("language", "must be en or ru"));
        ReadOptions options = ReadOptions.defaults().withLanguage(language.locale());
        for (String name : query.names()) {
            if (!OWN_PARAMETERS.contains(name)) {
                try {
                    List<String> values = query.all(name);
                    for (String value : values.isEmpty() ? List.of("") : values) {
                        options = options.answer(name.replace('_', '-'), value);
                    }
                } catch (IllegalArgumentException e) {
                    throw HttpFailure.badParameter(name, "is wrong: " + e.getMessage());
                }
            }
        }
        return options;
    }

    private static ObjectNode unclear(List<Question> questions) {
        Question first = questions.getFirst();
        ObjectNode body =
                Reply.object(ProblemJson.failure(List.of(new Problem("ambiguous", first.message(), first.at(), 0, 0))));
        return body.set("questions", ReadingJson.questions(questions));
    }

    private static ObjectNode summary(ImportSummary summary, ScheduleFiles.Read read) {
        ChangeId change = summary.change();
        ObjectNode body = Reply.object(ImportJson.summary(summary, English.warnings(summary)))
                .put("change_id", change == null ? null : change.value())
                .put("handover_moved", summary.handoverMoved());
        for (int i = 0; i < summary.warnings().size(); i++) {
            ObjectNode warning = (ObjectNode)
                    body.path("warnings").path(summary.fileWarnings().size() + i);
            details(summary.warnings().get(i)).forEach(warning.putArray("details")::add);
        }
        ArrayNode handovers = body.putArray("handovers");
        summary.handovers()
                .forEach((rota, it) -> handovers.addObject().put("rota", rota).put("handover", it.toString()));
        body.set("questions", ReadingJson.questions(read.doubts()));
        ObjectNode legend = body.putObject("legend");
        read.schedule().legend().forEach((mark, meaning) -> legend.put(mark, meaning.toString()));
        return body;
    }

    private static List<String> details(ImportWarning warning) {
        return switch (warning) {
            case ImportWarning.NearName it -> List.of(it.name(), it.other());
            case ImportWarning.MissingPeople it -> it.names();
            case ImportWarning.CoverLost it ->
                List.of(it.coverer(), it.planned(), it.day().toString());
            case ImportWarning.DutyWhileAway it -> List.of(it.name(), it.day().toString());
        };
    }

    private Reply takeBack(Call call) {
        call.query().allowOnly("change_id");
        return Reply.json(ImportJson.undone(call.query()
                .number("change_id", 1, Long.MAX_VALUE)
                .map(id -> undo.of(call.actor(), call.team(), new ChangeId(id)))
                .orElseGet(() -> undo.last(call.actor(), call.team()))));
    }
}
