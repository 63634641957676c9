package dev.dutybot.web.json;

import dev.dutybot.core.team.AuditLog;
import java.time.temporal.ChronoUnit;
import java.util.Map;

/** A line of the audit log. */
public final class AuditJson {
    private AuditJson() {}

    public static JsonBody entry(AuditLog.Numbered numbered) {
        AuditLog.Line line = numbered.line();
        return json -> {
            json.writeStartObject();
            json.writeNumberField("id", numbered.id());
            json.writeStringField(
                    "at", line.at().truncatedTo(ChronoUnit.SECONDS).toString());
            json.writeStringField("actor", line.actor());
            json.writeStringField("actor_name", line.actorName());
            json.writeStringField("action", line.action());
            fields(line.before()).writeField(json, "before");
            fields(line.after()).writeField(json, "after");
            json.writeEndObject();
        };
    }

    private static JsonBody fields(Map<String, String> values) {
        return json -> {
            json.writeStartObject();
            for (Map.Entry<String, String> field : values.entrySet()) {
                json.writeStringField(field.getKey(), field.getValue());
            }
            json.writeEndObject();
        };
    }
}
