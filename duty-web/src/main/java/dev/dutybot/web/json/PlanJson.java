package dev.dutybot.web.json;

import dev.dutybot.core.planning.Plan;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Problem;
import java.time.LocalDate;
import java.util.List;

/** A generated roster. */
public final class PlanJson {
    private PlanJson() {}

    public static JsonBody plan(Plan plan) {
        return json -> {
            json.writeStartObject();
            json.writeStringField("from", plan.days().first().toString());
            json.writeStringField("to", plan.days().last().toString());
            JsonBody.array(plan.entries(), PlanJson::entry).writeField(json, "entries");
            json.writeNumberField("replaced", plan.replaced());
            JsonBody.array(plan.loads(), PlanJson::load).writeField(json, "loads");
            JsonBody.texts(plan.newPeople()).writeField(json, "new_people");
            JsonBody.texts(plan.newRotas()).writeField(json, "new_rotas");
            ProblemJson.problems(warnings(plan)).writeField(json, "warnings");
            json.writeStringField("fingerprint", plan.fingerprint());
            json.writeBooleanField("applied", plan.change() != null);
            json.writeEndObject();
        };
    }

    public static List<Problem> warnings(Plan plan) {
        return plan.warnings().stream()
                .map(it -> English.problem(it.concern().code(), message(it)))
                .toList();
    }

    private static String message(Plan.Warning warning) {
        String days =
                English.listed(warning.days().stream().map(LocalDate::toString).toList());
        return switch (warning.concern()) {
            case UNFILLED -> "Nobody is free for " + warning.subject() + " on " + days + ".";
            case SHORT_REST -> warning.subject() + " gets less than the minimum rest around " + days + ".";
            case ENDS_IN_ABSENCE -> warning.subject() + " is away on the day on which these shifts end: " + days + ".";
            case NEAR_NAME -> "“" + warning.subject() + "” is a new person, though the name is close to another.";
            case UNPROVEN ->
                "The rotas change hands at different hours, and a fuller or fairer plan may exist. Try a shorter range.";
        };
    }

    private static JsonBody entry(Entry entry) {
        return json -> {
            json.writeStartObject();
            json.writeStringField("person", entry.person());
            json.writeStringField("date", entry.date().toString());
            json.writeStringField("kind", entry.kind().code());
            json.writeStringField("rota", entry.rota());
            json.writeEndObject();
        };
    }

    private static JsonBody load(Plan.Load load) {
        return json -> {
            json.writeStartObject();
            json.writeStringField("person", load.person());
            json.writeNumberField("days", load.days());
            json.writeNumberField("days_off", load.daysOff());
            json.writeNumberField("earlier_days", load.earlierDays());
            json.writeNumberField("earlier_days_off", load.earlierDaysOff());
            json.writeEndObject();
        };
    }
}
