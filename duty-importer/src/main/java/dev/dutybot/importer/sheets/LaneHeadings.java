package dev.dutybot.importer.sheets;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.sheets.layout.Block;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.table.Sheet;
import java.util.HashMap;
import java.util.Map;

/** What the lanes of a day list are called, in a header of one row or two. */
final class LaneHeadings {
    private final Block block;
    private final Map<String, Integer> uses = new HashMap<>();
    private final Map<Integer, String> groups = new HashMap<>();

    LaneHeadings(Block block) {
        this.block = block;
        String title = above(block.axis().line());
        String group = "";
        for (int lane : block.lanes()) {
            uses.merge(block.heading(lane), 1, Integer::sum);
            // CSV keeps a merged cell's text only in its first column.
            group = above(lane).isEmpty() ? group : above(lane);
            groups.put(lane, group.equals(title) ? "" : group);
        }
        if (groups.values().stream().filter(it -> !it.isEmpty()).distinct().count() < 2) {
            groups.clear();
        }
    }

    private String above(int lane) {
        return block.view().turned() ? block.view().text(lane, block.headingAt() - 1) : "";
    }

    /** "Name" says less than the "Backup" above it, and a second "Backup" needs the "Network" above it. */
    String of(int lane) {
        String own = block.heading(lane);
        String above = above(lane);
        String group = groups.getOrDefault(lane, "");
        String text = own;
        if ((own.isEmpty() || Heading.of(own) == Heading.PERSON)
                && Heading.of(above) == Heading.ROLE
                && !above.equals(above(block.axis().line()))) {
            text = above;
        } else if (uses.getOrDefault(own, 0) > 1 && Heading.of(own) == Heading.ROLE && !group.equals(own)) {
            text = group + " " + own;
        }
        return Names.tidy(text.substring(0, Math.min(text.length(), Names.MAX_LENGTH)));
    }

    /** What an answer calls the lane: its heading, or a range such as {@code C:C}. */
    String subject(int lane) {
        String index = block.view().turned() ? Sheet.letters(lane) : String.valueOf(lane + 1);
        return of(lane).isEmpty() ? index + ":" + index : of(lane);
    }
}
