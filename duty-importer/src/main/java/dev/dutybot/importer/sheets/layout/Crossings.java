package dev.dutybot.importer.sheets.layout;

import static java.util.Objects.requireNonNull;

import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.days.Axis;
import dev.dutybot.importer.sheets.days.Slot;
import dev.dutybot.importer.sheets.reading.Line;
import dev.dutybot.importer.sheets.reading.Reason;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.MonthTitle;
import dev.dutybot.importer.sheets.words.Placeholders;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Proposes roles for the rows or columns that cross a table's lanes and are not its days. */
final class Crossings {
    private static final Pattern DATE_LIKE = Pattern.compile(
            "(?:\\p{L}{2,12}[., ]+)?\\d{1,4}(?:[-./]\\d+[-./]\\d+|[./]\\d\\d?\\b|\\.? \\p{L}{3,9}\\.? \\d{4}).*|\\d{1,2}");

    private Crossings() {}

    /** Meant as a date, for all that it could not be read as one. It gets no role, so that reading it fails. */
    private static boolean isBrokenDate(String text) {
        return Placeholders.isError(text)
                || (text.length() < 40 && DATE_LIKE.matcher(text).matches());
    }

    static NavigableMap<Integer, Line> ofList(Frame frame, Map<Integer, Line> lanes) {
        List<Integer> names = lanes(lanes, Set.of(Role.PEOPLE, Role.UNCLEAR));
        List<Integer> shifts = lanes(lanes, Set.of(Role.MARKS, Role.ROTAS, Role.HOURS));
        NavigableMap<Integer, Line> roles = undated(frame, names.isEmpty() ? shifts : names, shifts);
        if (frame.headingAt() >= 0) {
            roles.put(
                    frame.headingAt(),
                    Line.of(Role.ROTAS, frame.view().turned() ? "" : frame.cornerText(frame.headingAt())));
        }
        addHours(frame, names, roles);
        return roles;
    }

    static NavigableMap<Integer, Line> ofGrid(
            Frame frame, List<Integer> people, List<Integer> shifts, List<Integer> nameAt) {
        NavigableMap<Integer, Line> roles = undated(frame, people, shifts);
        boolean across = !frame.view().turned();
        before(frame)
                .filter(at -> across && frame.corner(at) == Heading.HANDLE)
                .findFirst()
                .ifPresent(at -> roles.put(at, Line.of(Role.HANDLES, frame.cornerText(at))));
        nameAt.forEach(at -> roles.put(at, Line.of(Role.PEOPLE, across ? frame.cornerText(at) : "")));
        addHours(frame, people, roles);
        return roles;
    }

    private static IntStream before(Frame frame) {
        return IntStream.range(
                frame.view().firstPosition(), frame.axis().first().position());
    }

    /** Hours that stand beside the lanes' headings hold for all their days. */
    private static void addHours(Frame frame, List<Integer> lanes, Map<Integer, Line> roles) {
        List<Integer> sample = lanes.subList(0, Math.min(lanes.size(), 100));
        before(frame)
                .filter(at ->
                        roles.containsKey(at) && requireNonNull(roles.get(at)).role() == Role.IGNORE)
                .forEach(at -> {
                    List<String> texts = sample.stream()
                            .map(lane -> frame.view().text(lane, at))
                            .filter(text -> !text.isEmpty())
                            .toList();
                    String corner = frame.cornerText(at);
                    boolean clock = Heading.of(corner) == Heading.DATE || Heading.of(corner) == Heading.END;
                    long timed = texts.stream()
                            .filter(text -> clock
                                    ? HoursText.time(text) != null
                                    : HoursText.parse(
                                                    text,
                                                    text.contains(":")
                                                            ? HoursText.Clock.TWELVE
                                                            : HoursText.Clock.UNKNOWN)
                                            .isPresent())
                            .count();
                    if (timed > 0
                            && 10 * timed >= 6L * texts.size()
                            && !corner.matches("(?iu).*(?:break|lunch|pause|обед|перерыв|休).*")) {
                        roles.put(at, Line.of(Role.HOURS, frame.view().turned() ? "" : corner));
                    }
                });
    }

    private static List<Integer> lanes(Map<Integer, Line> lanes, Set<Role> roles) {
        return lanes.entrySet().stream()
                .filter(it -> roles.contains(it.getValue().role()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /**
     * Leaves out all that is not a day.
     *
     * @param shifts lanes whose cell shows that a row with no date is another shift of the day above
     */
    private static NavigableMap<Integer, Line> undated(Frame frame, List<Integer> content, List<Integer> shifts) {
        View view = frame.view();
        Axis axis = frame.axis();
        NavigableMap<Integer, Line> roles = new TreeMap<>();
        Set<Integer> days = axis.slots().stream().map(Slot::position).collect(Collectors.toCollection(HashSet::new));
        Set<String> headings = view.turned() ? frame.headings() : Set.of();
        int start = axis.first().position();
        boolean ended = false;
        for (int position = view.firstPosition(); position < view.endPosition(); position++) {
            int at = position;
            String label = view.text(axis.line(), at);
            String shift = firstText(view, shifts, at, label);
            if (days.contains(at)
                    || (days.contains(at - 1)
                            && axis.isUndated(at)
                            && !shift.isEmpty()
                            && Heading.of(shift) != Heading.TOTAL
                            && days.add(at))) {
                continue;
            }
            String text = firstText(view, content, at, label);
            boolean past = at > axis.last().position();
            ended |= past
                    && view.turned()
                    && (headings.contains(text)
                            || DayLabel.parse(label, view.sheet().epoch()).isPresent());
            String heading =
                    view.turned() ? Wording.excerpt(label) : at < start ? frame.cornerText(at) : Wording.excerpt(label);
            if (at < start && (!view.turned() || at <= frame.headingAt())) {
                roles.put(at, Line.ignored(Reason.DETAIL, heading));
            } else if (Heading.of(label) == Heading.TOTAL || Heading.of(shift) == Heading.TOTAL) {
                roles.put(at, Line.ignored(Reason.TOTALS, heading));
            } else if (text.isEmpty() || ended || MonthTitle.alone(text).isPresent()) {
                // A month's title among day numbers stays in the table, since it dates them.
                if (!label.isEmpty() || !text.isEmpty() || at < start) {
                    roles.put(at, Line.ignored(Reason.TITLE, heading));
                }
            } else if (!isBrokenDate(label)
                    || (past && !view.turned() && Placeholders.isNumber(label) && Placeholders.isNumber(text))) {
                roles.put(at, Line.ignored(past && !view.turned() ? Reason.DETAIL : Reason.NO_DAY, heading));
            }
        }
        return roles;
    }

    private static String firstText(View view, List<Integer> lanes, int position, String label) {
        return lanes.stream()
                .map(lane -> view.text(lane, position))
                .filter(text -> !text.isEmpty() && !text.equals(label))
                .findFirst()
                .orElse("");
    }
}
