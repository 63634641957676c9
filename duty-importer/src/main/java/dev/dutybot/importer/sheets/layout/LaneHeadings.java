package dev.dutybot.importer.sheets.layout;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.sheets.words.Absences;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.MonthTitle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the lanes of a day list are called, in a header of one row or two. */
final class LaneHeadings {
    private final Frame frame;
    private final Map<String, Integer> uses = new HashMap<>();
    private final Map<Integer, String> groups = new HashMap<>();
    private final Map<Integer, String> inherited = new HashMap<>();
    private final Set<Integer> titles = new HashSet<>();

    LaneHeadings(Frame frame) {
        this.frame = frame;
        String title = above(frame.axis().line());
        String group = "";
        for (int lane : frame.lanes()) {
            uses.merge(frame.heading(lane), 1, Integer::sum);
            // CSV keeps a merged cell's text only in its first column.
            group = above(lane).isEmpty() ? group : above(lane);
            groups.put(lane, group.equals(title) ? "" : group);
        }
        if (groups.values().stream().filter(it -> !it.isEmpty()).distinct().count() < 2) {
            groups.clear();
        }
        if (!frame.view().turned()) {
            inherit();
        }
    }

    /**
     * Rows with no heading go under the one above them, as far as an empty row. A row with nothing but a title such as "Days
     * off" heads those below it.
     */
    private void inherit() {
        String last = "";
        for (int lane : frame.lanes()) {
            List<String> cells = frame.axis().across(lane).stream().distinct().toList();
            String own = frame.heading(lane);
            String only = cells.size() == 1 && (own.isEmpty() || own.equals(cells.get(0))) ? cells.get(0) : "";
            if (!only.isEmpty()
                    && (!own.isEmpty()
                            || Absences.under(only).isPresent()
                            || Heading.suggestsRota(only)
                            || MonthTitle.isTitle(only))) {
                titles.add(lane);
                last = only;
            } else if (!own.isEmpty() || cells.isEmpty()) {
                last = own;
            } else if (!last.isEmpty()) {
                inherited.put(lane, last);
            }
        }
    }

    boolean isTitle(int lane) {
        return titles.contains(lane);
    }

    private String above(int lane) {
        return frame.view().turned() ? frame.view().text(lane, frame.headingAt() - 1) : "";
    }

    /** "Name" says less than the "Backup" above it, and a second "Backup" needs the "Network" above it. */
    String of(int lane) {
        String own = frame.heading(lane);
        String above = above(lane);
        String group = groups.getOrDefault(lane, "");
        String text = inherited.getOrDefault(lane, own);
        if ((own.isEmpty() || Heading.of(own) == Heading.PERSON)
                && Heading.of(above) == Heading.ROLE
                && !above.equals(above(frame.axis().line()))) {
            text = above;
        } else if (uses.getOrDefault(own, 0) > 1 && Heading.of(own) == Heading.ROLE && !group.equals(own)) {
            text = group + " " + own;
        }
        return Names.tidy(text.substring(0, Math.min(text.length(), Names.MAX_LENGTH)));
    }

    /** What an answer calls the lane: its heading, or a range such as {@code C:C}. */
    String subject(int lane) {
        return of(lane).isEmpty() ? range(lane) : of(lane);
    }

    String range(int lane) {
        return frame.view().lineName(lane) + ":" + frame.view().lineName(lane);
    }
}
