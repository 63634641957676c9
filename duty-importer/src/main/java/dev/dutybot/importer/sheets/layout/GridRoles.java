package dev.dutybot.importer.sheets.layout;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.reading.Answers;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.days.Slot;
import dev.dutybot.importer.sheets.reading.Layout;
import dev.dutybot.importer.sheets.reading.Line;
import dev.dutybot.importer.sheets.reading.Period;
import dev.dutybot.importer.sheets.reading.Reason;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.Absences;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.MonthTitle;
import dev.dutybot.importer.sheets.words.Placeholders;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.sheets.words.Struck;
import dev.dutybot.importer.sheets.words.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes which lanes of a grid are people, and tells them from section titles, totals and what is written below. */
final class GridRoles {
    private static final int WEEK = 7;
    private static final Pattern COUNT = Pattern.compile("\\d{1,3}");

    private final Frame frame;
    private final View view;
    private final Answers answers;
    private final RoleAnswers given;
    private final NavigableMap<Integer, Line> lines;
    private final List<Integer> nameAt;
    private final int numberAt;
    private final Set<String> names = new HashSet<>();
    private final Set<String> seen = new HashSet<>();

    /** For each text in the cells, how many lanes have it. */
    private final Map<String, Integer> marks = new HashMap<>();

    private final Set<String> marksAbove = new HashSet<>();
    private final List<Integer> people = new ArrayList<>();
    /** The texts of those lanes that have more than numbers. */
    private final Set<String> besideWords = new HashSet<>();

    private boolean mostlyWorded;
    private boolean afterGap;
    private boolean belowTable;

    GridRoles(Frame frame, Answers answers, RoleAnswers given) {
        this.frame = frame;
        this.view = frame.view();
        this.answers = answers;
        this.given = given;
        this.lines = frame.dateLanes();
        int start = frame.axis().first().position();
        this.nameAt = frame.headingAt() < 0
                ? List.of()
                : NameParts.around(
                        frame.headingAt(), at -> at < start && !view.turned() ? frame.corner(at) : Heading.OTHER);
        this.numberAt = IntStream.range(view.firstPosition(), view.turned() ? 0 : start)
                .filter(at -> at != frame.headingAt() && frame.corner(at) == Heading.NUMBER)
                .findFirst()
                .orElse(-1);
    }

    /** @param followed whether another table stands under it, whose title is then no part of this one */
    Table table(boolean followed) {
        Map<Integer, Line> parts = DayParts.in(frame);
        lines.putAll(parts);
        Map<Integer, Set<String>> cells = new LinkedHashMap<>();
        for (int lane : frame.lanes()) {
            if (!parts.containsKey(lane)) {
                Set<String> own = new LinkedHashSet<>(frame.axis().across(lane));
                // Only the different texts of a lane are kept, and a few are enough to tell what it is.
                cells.put(lane, own.stream().limit(40).collect(Collectors.toCollection(LinkedHashSet::new)));
                own.forEach(text -> marks.merge(text, 1, Integer::sum));
                names.add(Names.key(Mention.one(name(lane)).name()));
            }
        }
        names.remove("");
        List<Set<String>> worded = cells.values().stream()
                .filter(own ->
                        own.stream().anyMatch(text -> !COUNT.matcher(text).matches()))
                .toList();
        worded.forEach(besideWords::addAll);
        mostlyWorded = 2L * worded.size()
                > cells.values().stream().filter(own -> !own.isEmpty()).count();
        int lastMarked = cells.entrySet().stream()
                .filter(it -> !it.getValue().isEmpty())
                .mapToInt(Map.Entry::getKey)
                .max()
                .orElse(-1);
        cells.forEach((lane, own) -> take(lane, List.copyOf(own), lane < lastMarked));
        List<Integer> shifts =
                parts.keySet().stream().filter(lane -> view.turned()).toList();
        NavigableMap<Integer, Line> crossings = Crossings.ofGrid(frame, people, shifts, nameAt);
        parts.keySet().stream()
                .filter(lane -> requireNonNull(parts.get(lane)).role() == Role.HEADINGS)
                .forEach(lane -> view.positions()
                        .filter(at -> at > frame.axis().first().position()
                                && DayParts.isBeside(view.text(lane, at))
                                && (frame.axis().isUndated(at)
                                        || view.text(frame.axis().line(), at)
                                                .equals(view.text(frame.axis().line(), at - 1))))
                        .forEach(at -> crossings.put(at, Line.ignored(Reason.TOTALS, view.text(lane, at)))));
        int end = view.endLine();
        while (followed
                && !view.turned()
                && end - 1 > frame.axis().line()
                && isSpare(end - 1, cells.getOrDefault(end - 1, Set.of()))) {
            end--;
        }
        return new Table(
                view.cut(view.firstLine(), end, view.firstPosition(), view.endPosition()),
                Layout.GRID,
                Period.DAY,
                new TreeMap<>(lines.headMap(end)),
                crossings);
    }

    private boolean isSpare(int lane, Set<String> cells) {
        return cells.size() <= 1
                && Collections.binarySearch(people, lane) < 0
                && cells.stream().noneMatch(text -> text.length() < 4);
    }

    private String name(int lane) {
        return nameAt.stream()
                .map(at -> view.text(lane, at))
                .distinct()
                .collect(Collectors.joining(" "))
                .strip();
    }

    private void take(int lane, List<String> cells, boolean marksFollow) {
        String name = name(lane);
        String heading = Wording.excerpt(name);
        Optional<Role> answer = given.lane(view, lane, heading)
                .filter(role -> role != Role.DATES)
                .map(role -> role == Role.ROTAS && headsPeople() ? Role.MARKS : role);
        Line line = answer.map(role -> Line.of(role, heading).because(Reason.ANSWER))
                .orElseGet(() -> propose(lane, name, cells, marksFollow));
        if (line.role() == Role.MARKS && (!name.isEmpty() || !cells.isEmpty())) {
            afterGap = false;
            people.add(lane);
            seen.add(Names.key(name));
            marksAbove.addAll(cells);
        }
        if (line.role() != Role.MARKS || answer.isPresent()) {
            lines.put(
                    lane,
                    line.role() == Role.PEOPLE
                            ? Line.people(heading, Activity.inRota(name)).because(line.reason())
                            : line);
        }
    }

    /** Under a heading that the owner has called a person, the names of rotas are that person's marks. */
    private boolean headsPeople() {
        return view.turned()
                && frame.lanes().stream()
                        .allMatch(lane -> given.lane(view, lane, "")
                                .filter(role -> role == Role.ROTAS || role == Role.IGNORE)
                                .isPresent());
    }

    private Line propose(int lane, String name, List<String> cells, boolean marksFollow) {
        Function<Reason, Line> ignored = reason -> Line.ignored(reason, Wording.excerpt(name));
        Line person = Line.of(Role.MARKS);
        if (name.isEmpty()) {
            afterGap |= cells.isEmpty() && !seen.isEmpty();
            boolean continues = nameAt.isEmpty()
                    || (!afterGap && !people.isEmpty() && people.get(people.size() - 1) == lane - 1 && holdsEnds(lane));
            boolean key = afterGap
                    && frame.axis().across(lane, 2).size() == 1
                    && view.positions().anyMatch(at -> !view.fill(lane, at).isEmpty());
            return cells.isEmpty() || continues
                    ? person
                    : key
                            ? ignored.apply(Reason.LEGEND)
                            : ignored.apply(MonthTitle.isTitle(cells.get(0)) ? Reason.TITLE : Reason.NO_NAME);
        }
        if (Struck.in(name).kept().isEmpty()) {
            return ignored.apply(Reason.STRUCK);
        }
        if (Placeholders.isError(name)) {
            return cells.isEmpty() || cells.stream().allMatch(Placeholders::isError)
                    ? ignored.apply(Reason.ERROR)
                    : person;
        }
        if (view.turned() && lane < frame.axis().line()) {
            return ignored.apply(Reason.DETAIL);
        }
        if (!cells.isEmpty() && cells.get(0).equals(name)) {
            return ignored.apply(Reason.TITLE);
        }
        if (!answers.knows(name)
                && cells.stream().noneMatch(answers::hasCode)
                && (isWeekdays(lane, cells) || isTally(cells))) {
            return ignored.apply(Reason.NOTES);
        }
        if (holdsNames(name, cells)) {
            return Line.of(Role.PEOPLE);
        }
        boolean marked = cells.stream()
                .anyMatch(text -> !Placeholders.isNumber(text)
                        && (marks.getOrDefault(text, 0) > 1
                                || PlainWords.read(text).isPresent())
                        && text.length() < 60);
        if (answers.knows(name) && !(afterGap && seen.contains(Names.key(name)) && !marked)) {
            return person;
        }
        Heading heading = Heading.of(name);
        boolean plain = !cells.isEmpty() && PlainWords.read(cells.get(0)).isPresent();
        // Whatever its name looks like, a lane with the marks of the others is not dropped. The audit asks about an odd
        // name.
        if (!belowTable
                && !afterGap
                && (plain
                        || (marked
                                && cells.stream()
                                        .allMatch(text -> marks.getOrDefault(text, 0) > 1 && text.length() < 20)
                                && !heading.isName()
                                && !heading.isDate()
                                && !heading.isAside()))) {
            return view.turned() && heading.isAside() ? ignored.apply(Reason.DETAIL) : person;
        }
        if (heading == Heading.TOTAL) {
            return ignored.apply(Reason.TOTALS);
        }
        if (heading.isName()
                || heading.isDate()
                || (view.turned() && (heading != Heading.OTHER || Term.DAY.fits(name)))) {
            return ignored.apply(view.turned() ? Reason.DETAIL : Reason.TITLE);
        }
        if (isAboutTheDays(lane, name, heading, cells)) {
            return ignored.apply(Reason.NOTES);
        }
        return besideTheTable(lane, name, cells, marksFollow).map(ignored).orElse(person);
    }

    /** Seven words under the days that come again every week are weekdays, in whatever language. */
    private boolean isWeekdays(int lane, List<String> cells) {
        List<String> all = lane == frame.axis().line() + 1 && cells.size() == WEEK
                ? frame.axis().across(lane, 60)
                : List.of();
        return all.size() >= 2 * WEEK
                && IntStream.range(WEEK, all.size())
                        .allMatch(i -> all.get(i).equals(all.get(i - WEEK))
                                && all.get(i).matches("\\p{L}+\\.?"));
    }

    /** Several different numbers and nothing else, in a grid whose people have words or hours, count something. */
    private boolean isTally(List<String> cells) {
        return cells.size() > 2
                && mostlyWorded
                && cells.stream().allMatch(text -> COUNT.matcher(text).matches() && !besideWords.contains(text));
    }

    /** Times under a row of times are the ends of its starts. */
    private boolean holdsEnds(int lane) {
        return Stream.of(lane - 1, lane)
                .allMatch(line -> Frame.share(frame.axis(), List.of(line), text -> HoursText.time(text) != null) > 0.6);
    }

    /** A row such as "Overnight cover", whose cells name people. */
    private boolean holdsNames(String name, List<String> cells) {
        List<String> own =
                cells.stream().filter(text -> !Placeholders.isNobody(text)).toList();
        if (own.isEmpty()
                || answers.knows(name)
                || own.stream()
                        .allMatch(text -> text.length() < 2 || (Placeholders.isNumber(text) && !names.contains(text)))
                || own.stream()
                        .anyMatch(text ->
                                answers.hasCode(text) || PlainWords.read(text).isPresent())) {
            return false;
        }
        long named = own.stream()
                .filter(text -> text.length() > 1
                        && Mention.all(text).stream()
                                .allMatch(it -> names.contains(Names.key(it.name()))
                                        || answers.knows(it.name())
                                        || (Heading.suggestsRota(name) && Mention.isFullName(it.name()))))
                .count();
        return 10 * named >= 6L * own.size()
                && !Heading.of(name).isAside()
                && Absences.under(name).isEmpty()
                && !Term.EXCHANGE.fits(name)
                && (Heading.suggestsRota(name) || own.size() > 1);
    }

    /** A row of notes, a head count, or the name of a group over its people. */
    private boolean isAboutTheDays(int lane, String name, Heading heading, List<String> cells) {
        if (cells.isEmpty()) {
            return Term.GROUP.fits(name);
        }
        boolean numbers = cells.stream().allMatch(Placeholders::isNumber);
        return (heading.isAside()
                        && (!name.contains(" ") || numbers)
                        && cells.stream().noneMatch(marksAbove::contains))
                || (numbers
                        && (PlainWords.meaning(name).isPresent()
                                || PlainWords.isShiftWord(name)
                                || Term.TOTAL.fits(name.substring(name.lastIndexOf(' ') + 1))
                                || isCount(lane)));
    }

    /** Whether its numbers count the people above it who have a mark, or who have one particular mark. */
    private boolean isCount(int lane) {
        List<Slot> days = frame.axis().slots().subList(0, Math.min(frame.axis().size(), 60));
        List<String> own =
                days.stream().map(slot -> view.text(lane, slot.position())).toList();
        if (people.size() < 3
                || people.size() > 200
                || Set.copyOf(own).size() < 2
                || marksAbove.stream().allMatch(Placeholders::isNumber)) {
            return false;
        }
        Stream<Predicate<String>> counted = Stream.concat(
                Stream.<Predicate<String>>of(text -> !text.isEmpty()),
                marksAbove.stream().limit(20).<Predicate<String>>map(mark -> mark::equals));
        return counted.anyMatch(test -> IntStream.range(0, days.size()).allMatch(i -> {
            long count = people.stream()
                    .filter(person -> test.test(view.text(person, days.get(i).position())))
                    .count();
            return own.get(i).equals(String.valueOf(count))
                    || (count == 0 && own.get(i).isEmpty());
        }));
    }

    /** Why a lane is no person, if it is a legend, a title or a line to sign on. */
    private Optional<Reason> besideTheTable(int lane, String name, List<String> cells, boolean marksFollow) {
        boolean explains = marksAbove.contains(name) || (cells.isEmpty() && name.matches("(?s).{1,6}?( [-–—]|=).+"));
        boolean isLegend = Heading.of(name.replaceFirst("(?s):.*", "")) == Heading.LEGEND
                || (afterGap && cells.size() <= 1 && PlainWords.meaning(name).isPresent());
        boolean withMarks = !cells.isEmpty() && cells.stream().allMatch(marksAbove::contains);
        if (isLegend
                || (explains
                        && !withMarks
                        && !seen.isEmpty()
                        && (afterGap
                                || !cells.isEmpty()
                                || !frame.corner(frame.headingAt()).isName()
                                || name.contains(" ")))) {
            belowTable = !seen.isEmpty();
            return Optional.of(Reason.LEGEND);
        }
        if (cells.isEmpty()) {
            if (belowTable
                    || (MonthTitle.isTitle(name) && !marksFollow && (afterGap || DayLabel.mayBe(name)))
                    || (afterGap && seen.contains(Names.key(name)))) {
                return Optional.of(Reason.TITLE);
            }
            boolean numbered = numberAt >= 0 && view.text(lane, numberAt).matches("\\d+\\.?");
            boolean bare = frame.axis().line() == 0 && frame.axis().first().position() == 1 && !afterGap;
            boolean listed =
                    numbered || bare || (numberAt < 0 && Mention.mayBeName(name) && (!afterGap || marksFollow));
            return listed ? Optional.empty() : Optional.of(Reason.NOTES);
        }
        // A second block of the same names holds their totals, and a line to sign on has a name among the days.
        boolean totals = afterGap
                && (seen.contains(Names.key(name)) || cells.equals(List.of("0")))
                && cells.stream().allMatch(Placeholders::isNumber);
        boolean foreign = afterGap
                && frame.axis().across(lane, 3).size() <= 2
                && cells.stream()
                        .noneMatch(text -> marksAbove.contains(text)
                                || text.length() <= 3
                                || (PlainWords.looksLikeMark(text) && text.split(" ", -1).length <= 3));
        belowTable |= totals;
        return belowTable || foreign ? Optional.of(Reason.NOTES) : Optional.empty();
    }
}
