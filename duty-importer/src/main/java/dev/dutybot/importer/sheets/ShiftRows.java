package dev.dutybot.importer.sheets;

import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.layout.Block;
import dev.dutybot.importer.sheets.layout.Slot;
import dev.dutybot.importer.sheets.words.Activity;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.sheets.words.RotaWords;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The rows that a grid with its people across has for each day, told apart by a column of hours or shifts. */
final class ShiftRows {
    private static final int MOST_A_DAY = 24;
    private static final Pattern SHIFTS = Pattern.compile("(?iu)shifts?|rota|смена|schicht");
    private static final Pattern TIMES = Pattern.compile("(?iu)time|hours|slot|интервал|время|часы|zeit");

    private final Block block;
    private final int line;
    private final Map<String, Optional<Activity>> shifts = new HashMap<>();

    /** A total's label stands in the column once and has no date, unlike a shift's name. */
    private final Set<String> names = new HashSet<>();

    private ShiftRows(Block block, int line) {
        this.block = block;
        this.line = line;
        if (SHIFTS.matcher(block.heading(line)).matches()) {
            Set<String> seen = new HashSet<>(block.axis().across(line));
            int end = block.axis().last().position() + MOST_A_DAY;
            for (int at = block.axis().first().position(); at < end; at++) {
                String text = block.view().text(line, at);
                if (!text.isEmpty() && !seen.add(text)) {
                    names.add(text);
                }
            }
        }
    }

    static Optional<ShiftRows> of(Block block) {
        return IntStream.rangeClosed(
                        block.axis().line() + 1,
                        block.view().turned() ? block.lanes().get(0) : -1)
                .filter(line ->
                        SHIFTS.asMatchPredicate().or(TIMES.asMatchPredicate()).test(block.heading(line)))
                .mapToObj(line -> new ShiftRows(block, line))
                .findFirst();
    }

    int line() {
        return line;
    }

    /** A day's own row, and the shifts below it that leave their date out. */
    IntStream from(int position) {
        return IntStream.iterate(
                position,
                at -> at == position
                        || (block.view().text(block.axis().line(), at).isEmpty()
                                && shiftAt(at).isPresent()),
                at -> at + 1);
    }

    /** The first day whose cell says something that is neither hours nor a shift, such as {@code 9-5}. */
    Optional<Slot> firstUnread() {
        return block.axis().slots().stream()
                .filter(slot -> !block.view().text(line, slot.position()).isEmpty()
                        && shiftAt(slot.position()).isEmpty())
                .findFirst();
    }

    /** What a duty in that row is. */
    Optional<Activity> shiftAt(int position) {
        return shifts.computeIfAbsent(block.view().text(line, position), this::read);
    }

    private Optional<Activity> read(String text) {
        Optional<HoursText> timed = HoursText.parse(text);
        String rota = timed.map(HoursText::before).orElse(text);
        boolean named =
                PlainWords.isShiftWord(rota) || RotaWords.isRota(rota) || (!rota.isEmpty() && names.contains(text));
        return timed.isEmpty() && !named
                ? Optional.empty()
                : Optional.of(new Activity(
                        named ? new Meaning(Kind.DUTY, Names.tidy(Wording.excerpt(rota))) : Meaning.DUTY,
                        timed.map(HoursText::hours).orElse(null)));
    }
}
