package dev.dutybot.web.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.dutybot.core.roster.OnDuty;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Stretch;
import java.io.IOException;
import java.time.Instant;
import java.util.List;

/** Shifts, and who is on duty. */
public final class ShiftJson {
    private ShiftJson() {}

    public static JsonBody shift(Shift shift) {
        return json -> {
            json.writeStartObject();
            fields(json, shift);
            json.writeEndObject();
        };
    }

    public static JsonBody shifts(List<Shift> shifts) {
        return JsonBody.array(shifts, ShiftJson::shift);
    }

    public static JsonBody now(OnDuty answer) {
        return json -> {
            json.writeStartObject();
            json.writeStringField("at", answer.at().toString());
            onDuty(answer).writeField(json, "on_duty");
            next(answer).writeField(json, "next");
            json.writeEndObject();
        };
    }

    public static JsonBody onDuty(OnDuty answer) {
        return JsonBody.array(answer.current(), stretch -> running(stretch, answer.at()));
    }

    public static JsonBody next(OnDuty answer) {
        return JsonBody.array(answer.next(), stretch -> shift(stretch.shifts().getFirst()));
    }

    /** The stretch's shift at that instant, with the stretch's end. */
    public static JsonBody running(Stretch stretch, Instant at) {
        return json -> {
            json.writeStartObject();
            fields(json, stretch.shiftAt(at));
            json.writeStringField("until", stretch.endExclusive().toString());
            json.writeEndObject();
        };
    }

    private static void fields(JsonGenerator json, Shift shift) throws IOException {
        Rota rota = shift.rota();
        json.writeStringField("id", shift.id().toString());
        json.writeStringField("kind", shift.kind().code());
        json.writeStringField("person", shift.person().name());
        json.writeNumberField("person_id", shift.person().id().value());
        json.writeStringField("rota", rota == null ? null : rota.name());
        json.writeStringField("date", shift.date().toString());
        json.writeStringField("start", shift.start().toString());
        json.writeStringField("end", shift.endExclusive().toString());
        if (shift.coverFor() != null) {
            json.writeStringField("cover_for", shift.coverFor().name());
        }
    }
}
