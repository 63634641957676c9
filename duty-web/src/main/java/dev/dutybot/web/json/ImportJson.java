package dev.dutybot.web.json;

import dev.dutybot.core.importing.ImportSummary;
import dev.dutybot.core.importing.Undo;
import dev.dutybot.core.schedule.Problem;
import java.util.List;

/** What an import did, or would do. */
public final class ImportJson {
    private ImportJson() {}

    /** The warnings are passed in, since each adapter adds its own advice to {@link English#warnings}. */
    public static JsonBody summary(ImportSummary summary, List<Problem> warnings) {
        return json -> {
            json.writeStartObject();
            json.writeStringField("from", summary.days().first().toString());
            json.writeStringField("to", summary.days().last().toString());
            json.writeNumberField("added", summary.added().size());
            json.writeNumberField("removed", summary.removed().size());
            json.writeNumberField("unchanged", summary.unchanged());
            JsonBody.texts(summary.newPeople()).writeField(json, "new_people");
            ProblemJson.problems(warnings).writeField(json, "warnings");
            json.writeEndObject();
        };
    }

    public static JsonBody undone(Undo.Undone undone) {
        return json -> {
            json.writeStartObject();
            json.writeStringField("from", undone.days().first().toString());
            json.writeStringField("to", undone.days().last().toString());
            json.writeNumberField("removed", undone.removed());
            json.writeNumberField("restored", undone.restored());
            json.writeEndObject();
        };
    }
}
