package dev.dutybot.telegram.planning;

import dev.dutybot.core.planning.PlanRequest;
import dev.dutybot.core.planning.PlanRules;
import dev.dutybot.core.roster.Days;
import dev.dutybot.telegram.chat.Key;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What an admin has chosen so far. Every button carries all of it, so an old message still means what it shows. */
record Choices(List<String> values) {
    /** Each has its place among a button's arguments. Names are one to a line, and none stands for all. */
    enum Field {
        FIRST(0),
        LAST(1),
        TURNS(2),
        CADENCE(3),
        REST(4),
        REPLACE(5),
        PEOPLE(6),
        ROTAS(7),
        FINGERPRINT(8);

        private final int place;

        Field(int place) {
            this.place = place;
        }
    }

    static Choices usual(Days days) {
        return new Choices(Stream.of(
                        days.first(),
                        days.last(),
                        PlanRules.Turns.DAILY,
                        PlanRules.Cadence.ROTA,
                        PlanRules.USUAL_REST_DAYS,
                        false,
                        "",
                        "",
                        "")
                .map(String::valueOf)
                .toList());
    }

    String get(Field field) {
        return values.get(field.place);
    }

    Choices with(Field field, Object value) {
        List<String> changed = new ArrayList<>(values);
        changed.set(field.place, value.toString());
        return new Choices(changed);
    }

    List<String> names(Field field) {
        return get(field).lines().toList();
    }

    Days days() {
        return Days.asked(LocalDate.parse(get(Field.FIRST)), LocalDate.parse(get(Field.LAST)));
    }

    boolean replace() {
        return Boolean.parseBoolean(get(Field.REPLACE));
    }

    PlanRequest request() {
        PlanRules rules = new PlanRules(
                PlanRules.Turns.valueOf(get(Field.TURNS)),
                days().first().getDayOfWeek(),
                PlanRules.Cadence.valueOf(get(Field.CADENCE)),
                Integer.parseInt(get(Field.REST)),
                PlanRules.USUAL_HISTORY_DAYS);
        return new PlanRequest(days(), names(Field.PEOPLE), names(Field.ROTAS), rules, null, replace());
    }

    Key key(String label, String action) {
        return Key.press(label, action, values.toArray());
    }
}
