package dev.dutybot.importer.sheets.entries;

import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.reading.View;
import java.util.List;

/** What the cells at the head of a lane say of all its duties. */
final class LaneLabels {
    private LaneLabels() {}

    /** @param withRota whether to read the lane's rota too, which in a list its heading has given already */
    static List<Activity> of(Table table, int lane, boolean withRota, Clocks clocks) {
        View view = table.view();
        List<Integer> timed = table.crossings(Role.HOURS).stream()
                .filter(at -> !view.text(lane, at).isEmpty())
                .toList();
        List<Activity> all = timed.isEmpty()
                ? Activity.PLAIN
                : clocks.times(timed.stream().map(at -> view.text(lane, at)).toList(), view.place(lane, timed.get(0)));
        for (int at : withRota ? table.crossings(Role.ROTAS) : List.<Integer>of()) {
            all = Activity.within(all, clocks.label(view.text(lane, at), view.place(lane, at)));
        }
        return all;
    }
}
