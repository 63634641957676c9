package dev.dutybot.importer.sheets.entries;

import dev.dutybot.core.schedule.Hours;
import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.reading.DailyHours;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.days.Axis;
import dev.dutybot.importer.sheets.days.DatedTable;
import dev.dutybot.importer.sheets.days.Day;
import dev.dutybot.importer.sheets.days.DayLabels;
import dev.dutybot.importer.sheets.days.Slot;
import dev.dutybot.importer.sheets.days.Timeline;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.HoursText;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** When each day of a grid or a list starts and ends, from its date and from its lanes of ends, hours and rotas. */
final class RowTimes {
    private static final Pattern MIDNIGHT = Pattern.compile(".*[ T]0?0:00(?::00(?:\\.0+)?)? ?(?:Z|UTC|[+-][\\d:]+)?");

    private final Table table;
    private final View view;
    private final Axis axis;
    private final DayLabels labels;
    private final Clocks clocks;
    private final Remarks remarks;
    private final int endLane;
    private final List<Integer> rotaLanes;
    private final List<Integer> hourLanes = new ArrayList<>();
    private final List<Integer> zoneLanes = new ArrayList<>();
    private final boolean timed;
    /** A start with its date, beside the row's own date. */
    private int startLane = -1;

    private boolean singleTimes;

    RowTimes(DatedTable dated, DayLabels labels, Clocks clocks, Remarks remarks) {
        this.table = dated.table();
        this.view = table.view();
        this.axis = dated.axis();
        this.labels = labels;
        this.clocks = clocks;
        this.remarks = remarks;
        this.endLane = table.lanes(Role.ENDS).stream().findFirst().orElse(-1);
        this.rotaLanes = table.lanes(Role.ROTAS);
        for (int lane : table.lanes(Role.HOURS)) {
            List<String> sample = axis.across(lane, 20);
            if (!sample.isEmpty() && sample.stream().allMatch(Clocks::isZone)) {
                zoneLanes.add(lane);
            } else if (sample.stream()
                    .anyMatch(text -> HoursText.looseTime(text) == null
                            && text.length() > 10
                            && labels.of(text, view.sheet()) != null
                            && HoursText.parse(text).isEmpty())) {
                startLane = lane;
            } else {
                hourLanes.add(lane);
                singleTimes |= sample.stream().anyMatch(text -> HoursText.looseTime(text) != null);
            }
        }
        this.timed = dated.days().stream()
                .anyMatch(day -> start(day).time() != null
                        || end(day).map(DayLabel::time).isPresent());
    }

    private DayLabel start(Day day) {
        DayLabel own = day.slot().label();
        DayLabel beside = labels.at(view, startLane, day.position());
        return beside != null && own.time() == null && beside.day() == own.day() && beside.month() == own.month()
                ? beside
                : own;
    }

    private Optional<DayLabel> end(Day day) {
        int position =
                view.text(endLane, day.position()).isEmpty() && day.slot().origin() == Slot.Origin.CONTINUED
                        ? written(day)
                        : day.position();
        return Optional.ofNullable(day.slot().label().until())
                .or(() -> Optional.ofNullable(labels.at(view, endLane, position)));
    }

    /** Where the day's date stands. */
    private int written(Day day) {
        int position = day.position();
        while (position > view.firstPosition()
                && day.position() - position < Limits.DUTIES_A_DAY
                && axis.isUndated(position)) {
            position--;
        }
        return position;
    }

    /** The last date that the row gives, if any. */
    @Nullable
    LocalDate lastDate(Day day) {
        String written = view.text(endLane, day.position());
        LocalDate last = day.until() != null ? day.until() : Timeline.end(end(day).orElse(null), day.date(), false);
        if (last == null && !written.isEmpty()) {
            remarks.problem(Message.NO_SUCH_DAY, view.place(endLane, day.position()), Wording.excerpt(written));
        }
        return last;
    }

    /** The row's first and last instant, where it gives them, as exports of on-call services do. */
    @Nullable
    DailyHours span(Day day, @Nullable LocalDate last) {
        DayLabel start = start(day);
        DayLabel end = end(day).orElse(null);
        if (last == null || end == null || last.isBefore(day.date())) {
            return null;
        }
        // Times that follow the first date and the last belong to them. Two side by side hold for each day.
        boolean apart =
                singleTimes && hourLanes.size() == 2 && (hourLanes.get(0) < endLane) != (hourLanes.get(1) < endLane);
        LocalTime from = apart
                ? HoursText.looseTime(view.text(hourLanes.get(0), day.position()))
                : time(start, end, view.text(startLane < 0 ? axis.line() : startLane, day.position()));
        LocalTime to = apart
                ? HoursText.looseTime(view.text(hourLanes.get(1), day.position()))
                : time(end, start, view.text(endLane < 0 ? axis.line() : endLane, day.position()));
        if (from == null || to == null) {
            return null;
        }
        ZoneId zone = start.zone() != null
                ? start.zone()
                : zoneLanes.stream()
                        .map(lane -> view.text(lane, day.position()))
                        .filter(Clocks::isZone)
                        .findFirst()
                        .map(HoursText::zone)
                        .orElse(end.zone());
        LocalDateTime until = last.atTime(to);
        if (zone != null && end.zone() != null) {
            until = until.atZone(end.zone()).withZoneSameInstant(zone).toLocalDateTime();
        }
        LocalDateTime since = day.date().atTime(from);
        return new DailyHours(since, until.isAfter(since) ? until : until.plusDays(1), zone);
    }

    /** A date's midnight is a time of duty only in a table whose dates have other times too. */
    private @Nullable LocalTime time(DayLabel own, DayLabel other, String written) {
        boolean midnight = timed
                && (MIDNIGHT.matcher(written).matches()
                        || (other.time() != null && !view.sheet().name().isEmpty()));
        return own.time() == null && midnight ? LocalTime.MIDNIGHT : own.time();
    }

    /** Whether a row of several days has hours that end the morning after they start. */
    boolean isOvernight(Day day) {
        List<Activity> hours = singleTimes ? hours(day, day.position(), 0, 1) : Activity.PLAIN;
        Hours last = hours.get(hours.size() - 1).hours();
        return last != null && !last.end().isAfter(last.start());
    }

    /** The rota that the row names. */
    List<Activity> rota(int position) {
        List<Activity> all = Activity.PLAIN;
        for (int lane : rotaLanes) {
            all = Activity.within(all, clocks.label(view.text(lane, position), view.place(lane, position)));
        }
        return all;
    }

    boolean hasHours(int position) {
        return !view.text(startLane, position).isEmpty()
                || hourLanes.stream()
                        .anyMatch(lane -> !view.text(lane, position).isEmpty());
    }

    /** Whether the row has anything in its lanes of hours and rotas. */
    boolean isLabelled(int position) {
        return Stream.concat(rotaLanes.stream(), hourLanes.stream())
                .anyMatch(lane -> !view.text(lane, position).isEmpty());
    }

    /** The row's hours for one of its lanes of names, each of which may have its own. */
    List<Activity> hours(Day day, int position, int index, int lanesOfNames) {
        int each = singleTimes ? 2 : 1;
        List<Integer> lanes = lanesOfNames > 1 && hourLanes.size() == each * lanesOfNames
                ? hourLanes.subList(each * index, each * (index + 1))
                : hourLanes;
        LocalTime start = start(day).time();
        List<String> texts = Stream.concat(lanes.stream(), zoneLanes.stream())
                .map(lane -> view.text(lane, position))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.toCollection(ArrayList::new));
        if (start != null && singleTimes && lanes.size() == 1) {
            texts.add(0, start.toString());
        } else if (start != null && texts.isEmpty()) {
            clocks.warnOfUnread(axis.place(day.slot()));
        }
        return texts.isEmpty()
                ? Activity.PLAIN
                : clocks.times(texts, lanes.isEmpty() ? axis.place(day.slot()) : view.place(lanes.get(0), position));
    }
}
