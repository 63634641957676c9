package dev.dutybot.web.json;

import dev.dutybot.core.exporting.Export;
import dev.dutybot.core.roster.Handover;
import dev.dutybot.core.schedule.Problem;

/** What there is to know about an exported file. */
public final class ExportJson {
    private ExportJson() {}

    public static JsonBody notes(Export export) {
        return json -> {
            Handover handover = export.handover();
            json.writeStartObject();
            json.writeStringField("format", export.format().extension());
            json.writeStringField("handover", handover == null ? null : handover.toString());
            json.writeNumberField("covers", export.covers());
            json.writeArrayFieldStart("warnings");
            for (Problem warning : export.file().warnings()) {
                json.writeStartObject();
                json.writeStringField("code", warning.code());
                json.writeStringField("message", warning.message());
                json.writeStringField("at", warning.at());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        };
    }
}
