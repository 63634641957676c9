package dev.dutybot.importer.sheets;

import dev.dutybot.importer.sheets.layout.Block;
import dev.dutybot.importer.sheets.layout.Slot;
import dev.dutybot.importer.sheets.layout.View;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.sheets.words.RotaWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The columns that a grid has under each of its days, such as AM and PM, or a start and an end.
 *
 * @param line where their headings are
 */
record DayParts(int line, List<String> headings) {
    private static final int MOST = 4;

    static Optional<DayParts> of(Block block) {
        return block.lanes().stream()
                .limit(block.view().turned() ? 0 : 1)
                .map(line -> new DayParts(line, headings(block, line)))
                .filter(parts -> parts.headings.size() > 1 && (parts.areTimes() || parts.areRotas()))
                .filter(parts -> parts.comeUnderEveryDay(block))
                .findFirst();
    }

    private static List<String> headings(Block block, int line) {
        Slot first = block.axis().first();
        List<String> headings = new ArrayList<>();
        for (int at = first.position(); headings.size() < MOST && isUnder(block, first, at); at++) {
            String text = block.view().text(line, at);
            if (text.isEmpty() || headings.contains(text)) {
                break;
            }
            headings.add(text);
        }
        return headings;
    }

    /** A merged date is repeated in a workbook, and stands only over its first column in CSV. */
    private static boolean isUnder(Block block, Slot day, int position) {
        String above = block.view().text(block.axis().line(), position);
        return above.isEmpty() || above.equals(block.axis().text(day));
    }

    private boolean comeUnderEveryDay(Block block) {
        View view = block.view();
        for (Slot slot : block.axis().slots()) {
            int part = headings.indexOf(view.text(line, slot.position()));
            for (int i = 0; i < headings.size(); i++) {
                int at = slot.position() - part + i;
                if (part < 0
                        || !view.text(line, at).equals(headings.get(i))
                        || !(i == 0
                                ? view.text(block.axis().line(), at)
                                        .equals(block.axis().text(slot))
                                : isUnder(block, slot, at))) {
                    return false;
                }
            }
        }
        return true;
    }

    boolean areTimes() {
        return headings.size() == 2
                && (Heading.of(headings.get(0)) == Heading.DATE
                        || headings.get(0).matches("(?iu)in|приход"))
                && (Heading.of(headings.get(1)) == Heading.END
                        || headings.get(1).matches("(?iu)out|уход"));
    }

    private boolean areRotas() {
        return headings.stream()
                .allMatch(text ->
                        Heading.of(text) == Heading.ROLE || PlainWords.isShiftWord(text) || RotaWords.isRota(text));
    }

    /** The table with each day once, at its first column. */
    DatedBlock firstColumns(DatedBlock table) {
        View view = table.block().view();
        return new DatedBlock(
                table.block(),
                table.days().stream()
                        .filter(day -> view.text(line, day.slot().position()).equals(headings.get(0)))
                        .toList());
    }
}
