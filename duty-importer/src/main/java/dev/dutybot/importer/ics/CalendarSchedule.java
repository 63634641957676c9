package dev.dutybot.importer.ics;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.importer.names.NameAudit;
import dev.dutybot.importer.reading.Answers;
import dev.dutybot.importer.reading.DailyHours;
import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.reading.Workings;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a roster that is kept in a calendar: an event's title is the person, and its times are the shift. */
public final class CalendarSchedule implements Workings {
    private static final int HEAD_BYTES = 1024;
    private static final Pattern OPENING =
            Pattern.compile("[\\s\\xEF\\xBB\\xBF\\xFE\\xFF]*BEGIN:VCALENDAR", Pattern.CASE_INSENSITIVE);

    private final Bounds bounds;
    private final Answers answers;
    private final Remarks remarks;
    private final NameAudit names;
    private final Levels levels = new Levels();
    private final Findings findings;
    private final Map<String, String> people = new LinkedHashMap<>();
    private final Map<String, String> handles = new LinkedHashMap<>();
    private final Set<String> withTwoHandles = new HashSet<>();
    private final Set<Entry> entries = new LinkedHashSet<>();
    private final List<Problem> warnings = new ArrayList<>();

    /** By the line of the event, so that a series is understood, or warned about, once. */
    private final Map<Integer, List<Title>> titles = new HashMap<>();

    private final Set<Integer> skipped = new HashSet<>();
    private List<Question> otherReadings = List.of();
    private int days;

    public CalendarSchedule(ReadOptions options, Findings findings) {
        this.bounds = new Bounds(options, findings);
        this.findings = findings;
        this.answers = new Answers(options);
        this.remarks = new Remarks(findings);
        this.names = new NameAudit(answers, remarks);
    }

    /** Looks at bytes, in any encoding, because a calendar's text is valid only once its lines are unfolded. */
    public static boolean isCalendar(byte[] file) {
        String head = new String(file, 0, Math.min(file.length, HEAD_BYTES), ISO_8859_1);
        return OPENING.matcher(head.replace("\0", "")).lookingAt();
    }

    public Schedule read(byte[] file) {
        if (bounds.to().isBefore(bounds.from())) {
            throw findings.refuse(
                    Message.BACKWARD_RANGE,
                    Place.FILE,
                    bounds.from().toString(),
                    bounds.to().toString());
        }
        Block calendar = Blocks.read(file, findings);
        if (answers.options().to().isEmpty()) {
            requireEnds(calendar, bounds);
        }
        Events events = Events.read(calendar, bounds.from(), bounds.to(), ZoneOffset.UTC, findings);
        Titles reader = new Titles(events.occurrences(), answers, remarks);
        otherReadings = reader.otherReadings();
        findings.refuseIfAny();
        warnings.addAll(events.warnings());
        // Where no event has a length, each stands for its day. Among others, one with none is a reminder.
        boolean points = events.occurrences().stream().noneMatch(Occurrence::hasLength);
        List<Occurrence> understood = events.occurrences().stream()
                .map(event -> points ? event.asWholeDay() : event)
                .filter(event -> understand(event, points, reader))
                .toList();
        understood.forEach(this::take);
        findings.refuseIfAny();
        names.check(Set.of());
        findings.refuseIfAny();
        answers.unused().forEach(answer -> remarks.warn(Message.UNUSED_ANSWER, Place.FILE, Wording.excerpt(answer)));
        return toSchedule();
    }

    @Override
    public List<Question> otherReadings() {
        return otherReadings;
    }

    private static void requireEnds(Block calendar, Bounds bounds) {
        for (Series series : Series.in(calendar)) {
            for (Block event : series.liveEvents()) {
                if (event.first("RECURRENCE-ID").isEmpty()
                        && event.all("RRULE").stream().anyMatch(Rules::isEndless)) {
                    LocalDate start;
                    try {
                        start = Moment.parse(event.required("DTSTART").value(), ZoneOffset.UTC::getRules)
                                .local()
                                .toLocalDate();
                    } catch (Unreadable e) {
                        // Reading the events gives it a warning.
                        continue;
                    }
                    if (start.getYear() <= Limits.LAST_YEAR) {
                        Place place = new Place(null, event.line(), 1);
                        throw bounds.askForEnd(
                                start,
                                Message.ENDLESS_SERIES,
                                place,
                                Wording.excerpt(series.titleOf(event)),
                                event.line());
                    }
                }
            }
        }
    }

    private void take(Occurrence event) {
        for (Title title : requireNonNull(titles.get(event.line()))) {
            boolean layered = title.meaning().kind() == Kind.DUTY && event.hasLength();
            for (Occurrence piece :
                    layered ? levels.remainder(event, title.meaning().rota(), findings) : List.of(event)) {
                names.meant(
                                title.person(),
                                event.person().isEmpty() ? NameAudit.Source.TEXT : NameAudit.Source.STATED,
                                new Place(null, event.line(), 1))
                        .forEach(name -> add(
                                piece,
                                new Title(name, name.equals(title.person()) ? title.handle() : null, title.meaning())));
            }
        }
    }

    private boolean understand(Occurrence event, boolean points, Titles reader) {
        if (skipped.contains(event.line())) {
            return false;
        }
        try {
            if (!event.hasLength() && !points) {
                throw new Unreadable(Message.EVENT_HAS_NO_LENGTH, "");
            }
            titles.computeIfAbsent(event.line(), line -> reader.of(event)).stream()
                    .filter(title -> title.meaning().kind() == Kind.DUTY)
                    .forEach(title -> levels.add(event, title.meaning().rota()));
            return true;
        } catch (Unreadable e) {
            // An instance that falls into the hour that the clocks skip must not cost the rest of its series.
            if (!titles.containsKey(event.line())) {
                skipped.add(event.line());
            }
            warn(e.reason(), event, e.quote());
            return false;
        }
    }

    private void warn(Message reason, Occurrence event, String quote) {
        if (warnings.size() < Limits.PROBLEMS) {
            Place place = new Place(null, event.line(), 1);
            warnings.add(findings.word(reason, place, Wording.excerpt(event.title()), event.line(), quote));
        }
    }

    private void add(Occurrence event, Title title) {
        Kind kind = title.meaning().kind();
        if (kind == null) {
            return;
        }
        DailyHours hours = event.allDay() || kind != Kind.DUTY
                ? null
                : DailyHours.of(event.start(), event.endExclusive(), event.zone());
        LocalDate first = event.firstDay().isBefore(bounds.from()) ? bounds.from() : event.firstDay();
        LocalDate last = hours == null ? event.lastDay() : hours.lastDay();
        LocalDate end = (last.isAfter(bounds.to()) ? bounds.to() : last).plusDays(1);
        if (!first.isBefore(end)) {
            return;
        }
        String person = person(title, event);
        for (LocalDate day = first; day.isBefore(end); day = day.plusDays(1)) {
            if (++days > Limits.OCCURRENCES) {
                throw findings.refuse(Message.TOO_MANY_EVENTS, Place.FILE, Limits.OCCURRENCES);
            }
            entries.add(new Entry(person, day, kind, title.meaning().rota(), hours == null ? null : hours.on(day)));
        }
    }

    private String person(Title title, Occurrence event) {
        String name = title.person();
        // A title past the limit was cut short, and ends in an ellipsis.
        if (name.codePointCount(0, name.length()) > Names.MAX_LENGTH) {
            throw findings.refuse(
                    Message.NAME_TOO_LONG, new Place(null, event.line(), 1), Wording.excerpt(name), Names.MAX_LENGTH);
        }
        String person = people.computeIfAbsent(Names.key(name), key -> name);
        if (people.size() > Limits.PEOPLE) {
            throw findings.refuse(Message.TOO_MANY_PEOPLE, Place.FILE, Limits.PEOPLE);
        }
        String handle = title.handle();
        if (handle != null
                && !handles.computeIfAbsent(person, it -> handle).equalsIgnoreCase(handle)
                && withTwoHandles.add(person)) {
            warn(Message.EVENT_OTHER_HANDLE, event, handle);
        }
        return person;
    }

    private void warnOfDutiesWhileAway(List<Entry> byDay) {
        byDay.stream()
                .filter(it -> it.kind() == Kind.DUTY)
                .filter(it -> entries.contains(new Entry(it.person(), it.date(), Kind.VACATION))
                        || entries.contains(new Entry(it.person(), it.date(), Kind.UNAVAILABLE)))
                .limit(Limits.PROBLEMS)
                .map(it -> findings.word(
                        Message.EVENT_DURING_ABSENCE,
                        Place.FILE,
                        it.person(),
                        it.date().toString()))
                .distinct()
                .forEach(warnings::add);
    }

    private void warnOfDaysWithNobody(List<Entry> byDay) {
        TreeSet<LocalDate> staffed = byDay.stream()
                .filter(it -> it.kind() == Kind.DUTY)
                .map(Entry::date)
                .collect(Collectors.toCollection(TreeSet::new));
        List<LocalDate> empty = staffed.isEmpty()
                ? List.of()
                : staffed.first()
                        .datesUntil(staffed.last())
                        .filter(day -> !staffed.contains(day))
                        .toList();
        if (!empty.isEmpty()) {
            warnings.add(findings.word(Message.DAYS_WITHOUT_EVENTS, Place.FILE, Wording.days(empty), empty.size()));
        }
    }

    private Schedule toSchedule() {
        List<Entry> byDay =
                entries.stream().sorted(Comparator.comparing(Entry::date)).toList();
        if (byDay.isEmpty()) {
            String cause = warnings.isEmpty() ? "" : " " + warnings.get(0).message();
            throw findings.refuse(Message.EMPTY_CALENDAR, Place.FILE, cause);
        }
        LocalDate first = byDay.get(0).date();
        LocalDate last = byDay.get(byDay.size() - 1).date();
        bounds.requireWithinLimit(first, last);
        warnings.addAll(remarks.warnings());
        warnOfDutiesWhileAway(byDay);
        warnOfDaysWithNobody(byDay);
        handles.keySet().removeAll(withTwoHandles);
        return new Schedule(
                "ics",
                Schedule.Scope.EVENTS,
                first,
                last,
                List.copyOf(people.values()),
                byDay,
                handles,
                Map.of(),
                warnings,
                remarks.doubts());
    }
}
