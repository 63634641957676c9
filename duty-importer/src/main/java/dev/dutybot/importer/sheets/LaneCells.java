package dev.dutybot.importer.sheets;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.sheets.layout.Block;
import dev.dutybot.importer.sheets.layout.Slot;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.Mention;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the cells of a day list's lanes show, where their headings do not settle what they are. */
final class LaneCells {
    private static final int SAMPLE = 200;
    private static final Pattern FLAG = Pattern.compile("(?iu)[01yn]|yes|no|true|false|да|нет|ja|nein|oui|non");
    private static final Pattern SURNAME = Pattern.compile("[А-ЯЁ][а-яё]{1,30}(?:[оеё]ва?|[иы]на?|енко)");

    private final Block block;

    LaneCells(Block block) {
        this.block = block;
    }

    private List<String> sample(int lane) {
        List<String> cells = block.axis().across(lane);
        return cells.subList(0, Math.min(cells.size(), SAMPLE));
    }

    boolean mostly(int lane, Predicate<String> test) {
        List<String> sample = sample(lane);
        return 10 * sample.stream().filter(test).count() >= 6L * sample.size();
    }

    /** Those of the lanes that name someone whom another of them names too. Rooms and remarks never do. */
    Set<Integer> sharingPeople(Collection<Integer> lanes) {
        Map<String, Integer> firstIn = new HashMap<>();
        Set<Integer> sharing = new HashSet<>();
        for (int lane : lanes) {
            Set<Integer> others = new HashSet<>();
            names(lane).forEach(name -> others.add(firstIn.computeIfAbsent(name, key -> lane)));
            others.stream()
                    .filter(other ->
                            other != lane && !sharing.containsAll(List.of(other, lane)) && !isCopy(lane, other))
                    .forEach(other -> sharing.addAll(List.of(other, lane)));
        }
        return sharing;
    }

    /** Lanes that agree row by row say one thing twice, such as the kind of day. */
    private boolean isCopy(int lane, int other) {
        List<Slot> slots = block.axis().slots().subList(0, Math.min(block.axis().size(), SAMPLE));
        long same = slots.stream()
                .map(Slot::position)
                .filter(at -> !block.view().text(lane, at).isEmpty()
                        && block.view().text(lane, at).equals(block.view().text(other, at)))
                .count();
        return 5 * same >= 4L * slots.size();
    }

    /** Whether its cells are written as few things but people are: full names, usernames or Russian surnames. */
    boolean holdsPeople(int lane) {
        return Set.copyOf(sample(lane)).size() > 1
                && mostly(
                        lane,
                        text -> Mention.all(text).stream()
                                .allMatch(it -> it.handle() != null
                                        || Mention.isFullName(it.name())
                                        || SURNAME.matcher(it.name()).matches()));
    }

    private Set<String> names(int lane) {
        return sample(lane).stream()
                .distinct()
                .flatMap(text -> Mention.all(text).stream())
                .map(Mention::name)
                .filter(name -> !FLAG.matcher(name).matches() && Mention.mayBeName(name))
                .map(Names::key)
                .collect(Collectors.toSet());
    }

    boolean isFlag(int lane) {
        return sample(lane).stream().allMatch(FLAG.asMatchPredicate());
    }

    /** A flag that differs within a day is about the person, and not about the day. */
    boolean variesWithinADay(int lane) {
        Map<DayLabel, String> firsts = new HashMap<>();
        for (Slot slot : block.axis().slots()) {
            String text = block.view().text(lane, slot.position());
            if (!slot.label().isBare()
                    && !firsts.computeIfAbsent(slot.label(), label -> text).equals(text)) {
                return true;
            }
        }
        return false;
    }

    /** Each name once with a number beside it, after an empty lane: a count of duties beside the list. */
    boolean isTally(int lane) {
        List<String> cells = sample(lane);
        return block.heading(lane - 1).isEmpty()
                && lane - 2 > block.axis().line()
                && sample(lane - 1).isEmpty()
                && Heading.of(block.heading(lane)) != Heading.ROLE
                && Set.copyOf(cells).size() == cells.size()
                && sample(lane + 1).size() == cells.size()
                && mostly(lane + 1, text -> text.matches("\\d{1,3}"));
    }
}
