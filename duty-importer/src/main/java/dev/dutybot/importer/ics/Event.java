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
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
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

    Event(Block block, CalendarZones zones) {
        this.block = block;
        this.zones = zones;
        person = block.shortText("X-DUTY-PERSON");
        kind = block.shortText("X-DUTY-KIND");
        guest = soleGuest(block);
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
    List<Occurrence> within(LocalDate from, LocalDate to, List<Line> replaced, String title, Rules rules) {
        LocalDateTime earliest = from.minusDays(2).atStartOfDay().minus(length.total());
        LocalDateTime latest = to.plusDays(2).atStartOfDay();
        NavigableMap<LocalDateTime, Length> starts = new TreeMap<>(Map.of(start.local(), length));
        // A changed instance often repeats its series' rules, which do not apply to it.
        if (block.first("RECURRENCE-ID").isEmpty()) {
            for (Line rule : block.all("RRULE")) {
                rules.expand(rule, start, earliest, latest).forEach(it -> starts.put(it, length));
            }
            block.all("RDATE").forEach(line -> values(line).forEach(it -> add(line, it, starts)));
            for (Line rule : block.all("EXRULE")) {
                rules.expand(rule, start, earliest, latest).forEach(starts::remove);
            }
            Stream.concat(block.all("EXDATE").stream(), replaced.stream())
                    .forEach(line -> values(line).forEach(it -> remove(line, it, starts)));
        }
        ZoneRules shown =
                !start.isDate() && start.zone().equals(ZoneOffset.UTC.getRules()) ? zones.home() : start.zone();
        boolean allDay =
                start.isDate() || block.text("X-MICROSOFT-CDO-ALLDAYEVENT").equalsIgnoreCase("true");
        return starts.entrySet().stream()
                .map(it -> occurrence(title, start.at(it.getKey()), it.getValue(), shown, allDay))
                .filter(it -> !it.firstDay().isAfter(to) && !it.lastDay().isBefore(from))
                .toList();
    }

    private Occurrence occurrence(String title, Moment at, Length lasting, ZoneRules shown, boolean allDay) {
        Instant begin = at.instant();
        // Some writers end a whole day on the day itself.
        Instant end = at.isDate() && lasting.total().isZero() ? begin.plus(Duration.ofDays(1)) : lasting.after(at);
        return new Occurrence(
                title,
                person,
                kind,
                guest,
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
        Moment added = moment(line, period[0], start.zone());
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

    /** Where either side is a date, the day as written decides: Exchange names a whole day by its local midnight. */
    private void remove(Line line, String value, NavigableMap<LocalDateTime, Length> starts) {
        Moment removed = moment(line, value, start.zone());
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
