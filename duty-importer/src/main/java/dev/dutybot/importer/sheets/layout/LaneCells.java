package dev.dutybot.importer.sheets.layout;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.sheets.days.Slot;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.Placeholders;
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
    private static final Pattern DASHES = Pattern.compile("[-–—/]+");
    private static final int ALL_SAMPLES = 20_000;
    private static final Pattern SURNAME = Pattern.compile("[А-ЯЁ][а-яё]{1,30}(?:[оеё]ва?|[иы]на?|енко)");

    private final Frame frame;
    private final Map<Integer, List<String>> samples = new HashMap<>();

    LaneCells(Frame frame) {
        this.frame = frame;
    }

    /** Without the dashes that stand for nobody, unless there is nothing else. */
    List<String> sample(int lane) {
        return samples.computeIfAbsent(lane, line -> {
            List<String> all = frame.axis()
                    .across(
                            line,
                            Math.max(
                                    5,
                                    Math.min(SAMPLE, ALL_SAMPLES / frame.lanes().size())));
            List<String> said =
                    all.stream().filter(text -> !DASHES.matcher(text).matches()).toList();
            return said.isEmpty() ? all : said;
        });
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
        List<Slot> slots = frame.axis().slots().subList(0, Math.min(frame.axis().size(), SAMPLE));
        long same = slots.stream()
                .map(Slot::position)
                .filter(at -> !frame.view().text(lane, at).isEmpty()
                        && frame.view().text(lane, at).equals(frame.view().text(other, at)))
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
                .filter(text -> text.length() <= Limits.CELL_LENGTH)
                .flatMap(text -> Mention.all(text).stream())
                .map(Mention::name)
                .filter(name -> !Placeholders.isFlag(name) && Mention.mayBeName(name))
                .map(Names::key)
                .collect(Collectors.toSet());
    }

    boolean isFlag(int lane) {
        return sample(lane).stream().allMatch(Placeholders::isFlag);
    }

    /** A flag that differs within a day is about the person, and not about the day. */
    boolean variesWithinADay(int lane) {
        Map<DayLabel, String> firsts = new HashMap<>();
        for (Slot slot : frame.axis().slots()) {
            String text = frame.view().text(lane, slot.position());
            if (!slot.label().isBare()
                    && !firsts.computeIfAbsent(slot.label(), label -> text).equals(text)) {
                return true;
            }
        }
        return false;
    }

    /** Whether most of its cells have a name that passes the test. */
    boolean names(int lane, Predicate<String> test) {
        return mostly(
                lane,
                text -> test.test(text)
                        || Mention.all(text).stream().map(Mention::name).anyMatch(test));
    }

    /** Whether the one lane's cell always tells the other's, as a person's name tells their phone number. */
    boolean follows(int lane, int other) {
        Map<String, String> seen = new HashMap<>();
        List<Slot> slots = frame.axis().slots().subList(0, Math.min(frame.axis().size(), SAMPLE));
        return slots.stream()
                        .map(Slot::position)
                        .allMatch(at -> seen.computeIfAbsent(
                                        frame.view().text(other, at),
                                        key -> frame.view().text(lane, at))
                                .equals(frame.view().text(lane, at)))
                && seen.size() < slots.size();
    }
}
