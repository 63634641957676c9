package dev.dutybot.importer.ics;

import dev.dutybot.importer.reading.Message;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One VEVENT: a single event, a series, or a changed instance of a series. */
final class Event {
    private final Block block;
    private final CalendarZones zones;
    private final Moment start;
    private final Length length;
    private final Line first;
    private final String person;
    private final String kind;
    private final String guest;
    private final String description;
    private final boolean exchangeDay;

    Event(Block block, CalendarZones zones) {
        this.block = block;
        this.zones = zones;
        person = block.shortText("X-DUTY-PERSON");
        kind = block.shortText("X-DUTY-KIND");
        guest = soleGuest(block);
        description = block.shortText("DESCRIPTION");
        exchangeDay = block.text("X-MICROSOFT-CDO-ALLDAYEVENT").equalsIgnoreCase("true");
        first = block.first("DTSTART")
                .or(() -> block.first("RECURRENCE-ID"))
                .orElseGet(() -> block.required("DTSTART"));
        start = moment(first, first.value(), zones.home());
        length = block.first("DTEND")
                .map(end ->
                        Length.between(start, moment(end, end.value(), start.isDate() ? zones.home() : start.zone())))
                .orElseGet(() ->
                        Length.parse(block.first("DURATION").map(Line::value).orElse("P0D")));
        if (length.total().isNegative()) {
            throw new Unreadable(
                    Message.EVENT_BAD_VALUE, block.required("DTEND").toString());
        }
    }

    /** Google lists the organiser among the guests, and Confluence only when they take part. */
    private static String soleGuest(Block block) {
        List<Line> guests = block.all("ATTENDEE");
        if (guests.size() == 2) {
            String organiser = block.text("ORGANIZER");
            guests = guests.stream().filter(it -> !it.text().equals(organiser)).toList();
        }
        return guests.size() == 1 ? guests.get(0).text() : "";
    }

    /** The instances that touch the days, without those that other events replace. */
    List<Occurrence> within(LocalDate from, LocalDate to, Series series, Rules rules) {
        NavigableMap<LocalDateTime, Event> changes = new TreeMap<>();
        Duration reach = length.total();
        for (Block lasting : series.lastingChanges(block)) {
            Line id = lasting.required("RECURRENCE-ID");
            Moment named = asDay(moment(id, id.value(), start.zone()));
            LocalDateTime instance = named.isDate() || start.isDate()
                    ? named.local().with(start.local().toLocalTime())
                    : named.in(start.zone());
            Event change = new Event(lasting, zones);
            changes.put(instance, change);
            reach = Collections.max(List.of(
                    reach,
                    Duration.between(instance, change.start.local()).abs().plus(change.length.total())));
        }
        LocalDateTime earliest = from.minusDays(2).atStartOfDay().minus(reach);
        LocalDateTime latest = to.plusDays(2).atStartOfDay().plus(changes.isEmpty() ? Duration.ZERO : reach);
        NavigableMap<LocalDateTime, Length> starts = new TreeMap<>(Map.of(start.local(), length));
        // A changed instance often repeats its series' rules, which do not apply to it.
        if (block.first("RECURRENCE-ID").isEmpty()) {
            for (Line rule : block.all("RRULE")) {
                rules.expand(rule, start, earliest, latest, this::asDay).forEach(it -> starts.put(it, length));
            }
            block.all("RDATE").forEach(line -> values(line).forEach(it -> add(line, it, starts)));
            for (Line rule : block.all("EXRULE")) {
                rules.expand(rule, start, earliest, latest, this::asDay).forEach(starts::remove);
            }
            Stream.concat(block.all("EXDATE").stream(), series.replaced(block).stream())
                    .forEach(line -> values(line).forEach(it -> remove(line, it, starts)));
        }
        Map<Event, String> titles = new HashMap<>();
        Function<Event, String> title = event -> titles.computeIfAbsent(event, it -> series.titleOf(it.block));
        List<Occurrence> occurrences = new ArrayList<>();
        starts.forEach((at, lasting) -> {
            Map.Entry<LocalDateTime, Event> change = changes.floorEntry(at);
            if (change == null) {
                occurrences.add(occurrence(title.apply(this), start.at(at), lasting));
            } else if (!Series.isCancelled(change.getValue().block)) {
                Event changed = change.getValue();
                LocalDateTime moved = changed.start.local().plus(Duration.between(change.getKey(), at));
                occurrences.add(changed.occurrence(title.apply(changed), changed.start.at(moved), changed.length));
            }
        });
        occurrences.removeIf(it -> it.firstDay().isAfter(to) || it.lastDay().isBefore(from));
        return occurrences;
    }

    /** In a series of whole days, Exchange names a day by its local midnight, written in UTC. */
    private Moment asDay(Moment moment) {
        if (!start.isDate() || moment.isDate() || !moment.zone().equals(ZoneOffset.UTC.getRules())) {
            return moment;
        }
        // With no zone to go by, a round time after noon is a midnight east of Greenwich.
        boolean eastern = exchangeDay
                && moment.local().getHour() >= 12
                && moment.local().toLocalTime().toSecondOfDay() % 900 == 0;
        return zones.midnightAt(moment.instant())
                .or(() -> Optional.of(moment.local().toLocalDate().plusDays(1)).filter(next -> eastern))
                .map(day -> new Moment(day.atStartOfDay(), moment.zone(), true))
                .orElse(moment);
    }

    private Occurrence occurrence(String title, Moment at, Length lasting) {
        ZoneRules shown =
                !start.isDate() && start.zone().equals(ZoneOffset.UTC.getRules()) ? zones.home() : start.zone();
        boolean allDay = start.isDate() || exchangeDay;
        Instant begin = at.instant();
        // Some writers end a whole day on the day itself.
        Instant end = at.isDate() && lasting.total().isZero() ? begin.plus(Duration.ofDays(1)) : lasting.after(at);
        return new Occurrence(
                title,
                person,
                kind,
                guest,
                description,
                begin.atOffset(shown.getOffset(begin)),
                end.atOffset(shown.getOffset(end)),
                zone(shown.getOffset(begin)),
                allDay,
                block.line());
    }

    private @Nullable ZoneId zone(ZoneOffset otherwise) {
        String name = first.zone();
        boolean utc = first.value().endsWith("Z") || first.value().endsWith("z");
        if (!utc && (name == null || name.isEmpty())) {
            return null;
        }
        boolean atHome = start.zone().equals(ZoneOffset.UTC.getRules());
        return (name == null || atHome ? zones.homeId() : zones.id(name)).orElse(otherwise);
    }

    private void add(Line line, String value, Map<LocalDateTime, Length> starts) {
        String[] period = value.split("/", 2);
        Moment added = asDay(moment(line, period[0], start.zone()));
        Length lasting = length;
        if (period.length == 2) {
            lasting = period[1].contains("P")
                    ? Length.parse(period[1])
                    : Length.between(added, moment(line, period[1], start.zone()));
        }
        if (lasting.total().isNegative()) {
            throw new Unreadable(Message.EVENT_BAD_VALUE, value);
        }
        starts.put(
                added.isDate() || start.isDate()
                        ? added.local().with(start.local().toLocalTime())
                        : added.in(start.zone()),
                lasting);
    }

    /** Where either side is a date, the day as written decides. */
    private void remove(Line line, String value, NavigableMap<LocalDateTime, Length> starts) {
        Moment removed = asDay(moment(line, value, start.zone()));
        if (removed.isDate() || start.isDate()) {
            LocalDateTime day = removed.local().truncatedTo(ChronoUnit.DAYS);
            starts.subMap(day, day.plusDays(1)).clear();
            return;
        }
        // By instant, since a time that the clocks skip has two spellings.
        LocalDateTime near = removed.in(start.zone());
        starts.subMap(near.minusHours(2), near.plusHours(2))
                .keySet()
                .removeIf(it -> start.at(it).instant().equals(removed.instant()));
    }

    private Moment moment(Line line, String value, ZoneRules otherwise) {
        return Moment.parse(value, () -> zones.of(line, otherwise));
    }

    private static Stream<String> values(Line line) {
        return Stream.of(line.value().split(",", -1)).filter(it -> !it.isBlank());
    }
}
