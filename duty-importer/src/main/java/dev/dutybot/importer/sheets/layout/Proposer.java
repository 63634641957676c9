package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.reading.Answers;
import dev.dutybot.importer.sheets.days.Axis;
import dev.dutybot.importer.sheets.days.DayLabels;
import dev.dutybot.importer.sheets.days.Slot;
import dev.dutybot.importer.sheets.reading.Layout;
import dev.dutybot.importer.sheets.reading.Line;
import dev.dutybot.importer.sheets.reading.Reason;
import dev.dutybot.importer.sheets.reading.Region;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.reading.View;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses among the layouts for a region. Tables that are alike are decided together, and unlike ones are left for the audit. */
public final class Proposer {
    private final Answers answers;
    private final DayLabels labels;
    private final RoleAnswers roles;
    private final Frames frames;

    /** Such as {@code grid} or {@code day-list-down}; empty to go by the evidence. */
    private final String layout;

    /** The kind of table that the team's last such file had, which settles a tie. */
    private final String earlier;

    public Proposer(Answers answers, DayLabels labels, RoleAnswers roles, String layout, String earlier) {
        this.answers = answers;
        this.labels = labels;
        this.roles = roles;
        this.frames = new Frames(labels, roles);
        this.layout = layout.matches("grid.*|day-list.*|calendar") ? layout : "";
        this.earlier = earlier;
    }

    /**
     * The likeliest reading of the region, if it holds a roster.
     *
     * @param nameRotas whether there are other tables, so that a single lane of names has a rota of its own */
    public Optional<Proposal> in(Region region, boolean nameRotas) {
        List<Frame> found = layout.equals("calendar") ? List.of() : frames(region);
        Optional<Proposal> lined = found.isEmpty() ? Optional.empty() : propose(found, nameRotas);
        if (!layout.isEmpty() && !layout.equals("calendar")) {
            return lined;
        }
        if (lined.isPresent() && !isBlocks(found.get(0))) {
            return lined;
        }
        List<Table> calendars = new Calendars(labels, roles)
                .in(region).stream().map(roles::amend).toList();
        if (!calendars.isEmpty()) {
            return Optional.of(new Proposal(region.sheet(), calendars, List.of(), false));
        }
        List<Frame> weeks = lined.isPresent() || !layout.isEmpty() ? List.of() : frames.titledWeeks(region);
        return weeks.isEmpty() ? lined : propose(weeks, nameRotas);
    }

    private List<Frame> frames(Region region) {
        if (layout.endsWith("-across") || layout.endsWith("-down")) {
            return frames.along(new View(region, layout.endsWith("-down")));
        }
        List<Frame> found = frames.in(region);
        for (int i = 0; i < 2 && found.isEmpty() && !layout.isEmpty(); i++) {
            found = frames.along(new View(region, i == 1));
        }
        return found.isEmpty() && !layout.isEmpty() ? frames.titledWeeks(region) : found;
    }

    /** Whether the dates head blocks of rows, which have times or labels where the dates stand. */
    private static boolean isBlocks(Frame frame) {
        Axis axis = frame.axis();
        View view = frame.view();
        long labelled = IntStream.range(axis.first().position(), view.turned() ? view.endPosition() : 0)
                .filter(at -> !axis.isUndated(at)
                        && frame.lanes().stream()
                                .limit(20)
                                .anyMatch(lane -> !view.text(lane, at).isEmpty()
                                        && !view.text(lane, at).equals(view.text(axis.line(), at))))
                .count();
        long dated = axis.slots().stream()
                .filter(slot -> slot.origin() != Slot.Origin.CONTINUED
                        && frame.lanes().stream()
                                .limit(20)
                                .anyMatch(lane -> !view.text(lane, slot.position())
                                                .isEmpty()
                                        && !view.text(lane, slot.position()).equals(axis.text(slot))))
                .count();
        boolean follows = axis.slots().stream()
                .limit(3)
                .allMatch(slot -> axis.slots().stream()
                        .noneMatch(other -> other.position() == slot.position() + 1 && !other.isSameDay(slot)));
        return view.turned() && axis.isDated() && follows && labelled - dated > dated;
    }

    private Optional<Proposal> propose(List<Frame> found, boolean nameRotas) {
        IdentityHashMap<Frame, Double> scores = new IdentityHashMap<>();
        List<Frame> like =
                like(found, frame -> scores.computeIfAbsent(frame, it -> Evidence.forList(it, answers, roles)));
        // A long file says no more than its first tables do.
        List<Frame> sample = like.subList(0, Math.min(like.size(), 24));
        double weight =
                sample.stream().mapToDouble(frame -> frame.filledCells() + 0.01).sum();
        double score = sample.stream()
                        .mapToDouble(frame -> (frame.filledCells() + 0.01)
                                * scores.computeIfAbsent(frame, it -> Evidence.forList(it, answers, roles)))
                        .sum()
                / weight;
        boolean open = layout.isEmpty() && Math.abs(score) < Evidence.CLEAR;
        String settled = open ? earlier : layout;
        boolean isList = settled.isEmpty() ? score > 0 : settled.startsWith("day-list");
        List<Region> regions = like.stream().map(frame -> frame.view().region()).toList();
        List<Table> tables = tables(like, isList, regions, nameRotas);
        if (tables.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Proposal(
                regions.get(0).sheet(),
                tables,
                open && settled.isEmpty() ? tables(like, !isList, regions, nameRotas) : List.of(),
                isList && AbsenceList.of(like.get(0), regions).isPresent()));
    }

    /** The largest group of tables that belong together. */
    private static List<Frame> like(List<Frame> found, ToDoubleFunction<Frame> scores) {
        List<List<Frame>> groups = new ArrayList<>();
        for (Frame frame : found) {
            groups.stream()
                    .limit(20)
                    .filter(group -> isLike(group, frame, scores))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(frame), () -> groups.add(new ArrayList<>(List.of(frame))));
        }
        return groups.size() == 1
                ? groups.get(0)
                : Collections.max(
                        groups,
                        Comparator.comparingLong(group ->
                                group.stream().mapToLong(Frame::filledCells).sum()));
    }

    private static boolean isLike(List<Frame> group, Frame frame, ToDoubleFunction<Frame> scores) {
        Frame first = group.get(0);
        Frame last = group.get(group.size() - 1);
        boolean shares = Stream.of(first, last).anyMatch(it -> !Collections.disjoint(it.headings(), frame.headings()));
        if (frame.view().turned()) {
            boolean follows =
                    last.axis().slots().stream().noneMatch(frame.axis().first()::isSameDay)
                            || frame.axis().first().label().isBare();
            return shares
                    || (follows
                            && (frame.headingAt() < 0
                                    || first.headingAt() < 0
                                    || Math.signum(scores.applyAsDouble(first))
                                                    + Math.signum(scores.applyAsDouble(frame))
                                            < 0));
        }
        if (!last.axis().first().isSameDay(frame.axis().first())
                || (!frame.axis().isDated() && frame.axis().size() > 14)) {
            return frame.headingAt() >= 0 || first.headingAt() < 0;
        }
        // Another table of the same days: more people of a grid, or the same rotas for another team.
        boolean grids = scores.applyAsDouble(first) < 0 && scores.applyAsDouble(frame) < 0 && frame.headingAt() >= 0;
        boolean corner = first.cornerText(first.headingAt()).equals(frame.cornerText(frame.headingAt()));
        return grids || ((shares || corner) && scores.applyAsDouble(first) * scores.applyAsDouble(frame) > 0);
    }

    private List<Table> tables(List<Frame> like, boolean isList, List<Region> regions, boolean nameRotas) {
        List<Table> tables = new ArrayList<>();
        Optional<AbsenceList> absences = Optional.empty();
        for (int i = 0; i < like.size(); i++) {
            Frame frame = like.get(i);
            if (isList) {
                List<Region> near = regions.subList(Math.max(0, i - 4), Math.min(regions.size(), i + 4));
                absences = AbsenceList.of(frame, near);
            }
            Table table = isList
                    ? new ListRoles(frame, answers, roles, labels).table(absences, nameRotas)
                    : new GridRoles(frame, answers, roles).table(i + 1 < like.size());
            table = roles.amend(Periods.headed(isList ? trimmed(table) : table, frame));
            if (holdsAnything(table)) {
                tables.add(table);
            }
        }
        return tables;
    }

    /** A list without the titles under it, which belong to the next table. */
    private static Table trimmed(Table table) {
        View view = table.view();
        int endLine = view.endLine();
        int endPosition = view.endPosition();
        while (!view.turned() && table.lane(endLine - 1).role() == Role.IGNORE && isSpare(table, endLine - 1)) {
            endLine--;
        }
        for (; view.turned() && endPosition > view.firstPosition() + 1; endPosition--) {
            int at = endPosition - 1;
            Line crossing = table.crossings().get(at);
            if (crossing == null
                    ? view.lines().anyMatch(line -> !view.text(line, at).isEmpty())
                    : crossing.reason() != Reason.TITLE) {
                break;
            }
        }
        return new Table(
                view.cut(view.firstLine(), endLine, view.firstPosition(), endPosition),
                table.layout(),
                table.each(),
                new TreeMap<>(table.lanes().headMap(endLine)),
                new TreeMap<>(table.crossings().headMap(endPosition)));
    }

    private static boolean isSpare(Table table, int line) {
        return table.lane(line).reason() == Reason.TITLE
                || table.view()
                        .positions()
                        .filter(table::isOpen)
                        .allMatch(at -> table.view().text(line, at).isEmpty());
    }

    private boolean holdsAnything(Table table) {
        if (table.layout() == Layout.GRID) {
            return table.view()
                    .lines()
                    .anyMatch(line -> table.lane(line).role() == Role.MARKS
                            && table.view()
                                    .positions()
                                    .anyMatch(at -> !table.view().text(line, at).isEmpty()));
        }
        // Hours and nothing else are one person's shifts. Many other lanes beside them make it a log of something else.
        boolean onePerson = !table.lanes(Role.HOURS).isEmpty()
                && (!answers.options().answers("person").isEmpty()
                        || table.lanes(Role.IGNORE).size() < 3);
        return onePerson
                || table.lanes().entrySet().stream()
                        .anyMatch(lane -> (lane.getValue().role() == Role.PEOPLE
                                        || lane.getValue().role() == Role.UNCLEAR
                                        || lane.getValue().role() == Role.MARKS
                                        || lane.getValue().reason() == Reason.ANSWER)
                                && table.view()
                                        .positions()
                                        .anyMatch(at -> table.isOpen(at)
                                                && !table.view()
                                                        .text(lane.getKey(), at)
                                                        .isEmpty()));
    }
}
