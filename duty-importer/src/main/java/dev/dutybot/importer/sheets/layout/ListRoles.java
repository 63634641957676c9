package dev.dutybot.importer.sheets.layout;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.reading.Answers;
import dev.dutybot.importer.sheets.days.DayLabels;
import dev.dutybot.importer.sheets.reading.Layout;
import dev.dutybot.importer.sheets.reading.Line;
import dev.dutybot.importer.sheets.reading.Period;
import dev.dutybot.importer.sheets.reading.Reason;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.words.Absences;
import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.MonthTitle;
import dev.dutybot.importer.sheets.words.Placeholders;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.sheets.words.Struck;
import dev.dutybot.importer.sheets.words.Term;
import dev.dutybot.importer.sheets.words.Weekdays;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Proposes what each lane of a day list is for, from its cells and its heading. */
final class ListRoles {
    private final Frame frame;
    private final Answers answers;
    private final RoleAnswers given;
    private final LaneHeadings headings;
    private final LaneCells cells;
    private final TimeLanes times;
    private final boolean hasPersons;
    private final NavigableMap<Integer, Line> lines;

    /** Lanes of names whose rota is still to be named. */
    private final Set<Integer> rotas = new TreeSet<>();

    /** Lanes that may hold names: under an unknown heading, under one that says otherwise, or as numbers. */
    private final List<Integer> unknown = new ArrayList<>();

    private final List<Integer> unlikely = new ArrayList<>();
    private final List<Integer> numbered = new ArrayList<>();

    ListRoles(Frame frame, Answers answers, RoleAnswers given, DayLabels labels) {
        this.frame = frame;
        this.answers = answers;
        this.given = given;
        this.headings = new LaneHeadings(frame);
        this.cells = new LaneCells(frame);
        this.times = new TimeLanes(frame, cells, labels);
        this.hasPersons = frame.lanes().stream()
                .anyMatch(lane -> Heading.of(heading(lane)).isName());
        this.lines = frame.dateLanes();
    }

    /**
     * @param absences the title, if it says that the list may be one of absences
     * @param nameRotas whether even a single lane of names fills the rota of its heading, since there are other tables
     */
    Table table(Optional<AbsenceList> absences, boolean nameRotas) {
        List<Integer> weekdays = WeekRows.lanes(frame);
        for (int lane : frame.lanes()) {
            lines.put(lane, Line.ignored(Reason.DETAIL, heading(lane)));
            if (!weekdays.contains(lane)) {
                sort(lane);
            }
        }
        if (weekdays.isEmpty()) {
            settleUnknown();
        }
        boolean marks = !rotas.isEmpty();
        nameRotas(absences, nameRotas);
        for (int lane : weekdays) {
            Line cell = marks ? Line.of(Role.MARKS, heading(lane)) : plain(lane, absences);
            lines.put(lane, cell.on(CalendarWords.weekdays(heading(lane))));
        }
        lines.putAll(times.roles(lanes(Role.PEOPLE).size(), this::heading));
        return new Table(frame.view(), Layout.DAY_LIST, Period.DAY, lines, Crossings.ofList(frame, lines));
    }

    private void sort(int lane) {
        String text = heading(lane);
        Heading heading = Heading.of(text);
        Optional<Role> role = given.lane(frame.view(), lane, text).filter(it -> it != Role.DATES);
        Optional<Line> answer = Stream.of(headings.subject(lane), headings.range(lane))
                .flatMap(subject -> answers.code(subject).map(it -> RoleAnswers.answered(subject, it)).stream())
                .findFirst();
        Optional<Meaning> absence = PlainWords.meaning(text).filter(it -> it.kind() != Kind.DUTY);
        if (role.isPresent()
                && (role.get() != Role.PEOPLE
                        || answer.filter(it -> it.role() == Role.PEOPLE).isEmpty())) {
            lines.put(lane, Line.of(role.get(), text).because(Reason.ANSWER));
            if (role.get() == Role.PEOPLE) {
                rotas.add(lane);
            }
        } else if (answer.isPresent() || absence.isPresent()) {
            lines.put(lane, answer.orElseGet(() -> RoleAnswers.answered(text, Activity.of(absence.orElseThrow()))));
        } else if (headings.isTitle(lane)) {
            ignore(lane, Reason.TITLE);
        } else if (cells.sample(lane).isEmpty()) {
            if (heading == Heading.ROLE) {
                rotas.add(lane);
            }
        } else if (cells.mostly(lane, Placeholders::isError) && heading != Heading.ROLE && !heading.isName()) {
            ignore(lane, Reason.ERROR);
        } else if (heading == Heading.HANDLE) {
            lines.put(lane, Line.of(Role.HANDLES, text));
        } else if (heading.isAside() || heading == Heading.TOTAL) {
            sortAside(lane, heading);
        } else if (heading == Heading.ROLE
                && text.matches("(?iu).*(?:contact|number|контакт).*")
                && holdsContacts(lane)) {
            unlikely.add(lane);
        } else if (lanes(Role.MARKS).isEmpty() && hasPersons && saysWhatEachDoes(lane, heading)) {
            lines.put(lane, Line.of(Role.MARKS, text));
        } else if (Term.DAY.fits(text) && cells.mostly(lane, cell -> CalendarWords.weekdays(cell) != 0)) {
            lines.put(lane, Line.of(Role.HEADINGS));
        } else if (!times.take(lane, text)) {
            sortWords(lane, heading);
        }
    }

    /** "Mobile on-call" and "Phones" may be rotas. The audit asks about notes that hold nothing but the team's names. */
    private void sortAside(int lane, Heading heading) {
        String text = heading(lane);
        boolean names = heading != Heading.SIGNATURE && !holdsContacts(lane) && cells.mostly(lane, this::mayBeNames);
        if (heading == Heading.SIGNATURE) {
            ignore(lane, Reason.SIGNATURE);
        } else if (text.matches("(?iu)reason|причина")
                && hasPersons
                && lanes(Role.MARKS).isEmpty()
                && frame.axis().across(lane).size() == frame.axis().size()) {
            lines.put(lane, Line.of(Role.MARKS, text));
        } else if (text.matches("(?i)e-?mail")) {
            unlikely.add(lane);
        } else if (names
                && heading != Heading.TOTAL
                && Term.ROLE.fits(text)
                && (heading == Heading.CONTACT || cells.holdsPeople(lane))
                && !describesAnother(lane)) {
            rotas.add(lane);
        } else if (names && heading == Heading.CONTACT && cells.holdsPeople(lane) && !describesAnother(lane)) {
            unknown.add(lane);
        }
    }

    private boolean describesAnother(int lane) {
        return cells.sharingPeople(List.of(lane - 1, lane)).isEmpty()
                && !heading(lane - 1).isEmpty()
                && lane - 1 != frame.axis().line()
                && (heading(lane).startsWith(heading(lane - 1))
                        || (!Term.ROLE.fits(heading(lane)) && cells.follows(lane, lane - 1)));
    }

    private boolean holdsContacts(int lane) {
        return cells.mostly(lane, cell -> cell.matches("(?s)[^ ]*@[^ ]+|\\P{L}+|https?:.*|.*\\d{3}.*\\d\\d.*"));
    }

    private boolean mayBeNames(String cell) {
        return Mention.all(Struck.in(cell).kept()).stream().allMatch(it -> Mention.mayBeName(it.name()));
    }

    /** Beside a lane headed "Name", one headed "On call" or "Duty" holds marks and not more names. */
    private boolean saysWhatEachDoes(int lane, Heading heading) {
        if (heading == Heading.ROLE) {
            return cells.isFlag(lane) || heading(lane).matches("(?iu)duty|dienst|дежурство");
        }
        return heading == Heading.OTHER && cells.isFlag(lane) && cells.variesWithinADay(lane);
    }

    private void sortWords(int lane, Heading heading) {
        String text = heading(lane);
        boolean marks = cells.mostly(
                lane,
                cell -> PlainWords.isShiftWord(cell)
                        || (cell.length() > 1
                                && !cell.contains(": ")
                                && PlainWords.read(cell).isPresent()));
        Optional<Meaning> away = Absences.under(text);
        if (cells.mostly(
                lane,
                cell -> !answers.knows(cell)
                        && !Placeholders.isDitto(cell)
                        && cell.codePoints().noneMatch(Character::isLetter))) {
            if (heading != Heading.WEEK_NUMBER
                    && heading != Heading.DETAIL
                    && cells.mostly(lane, cell -> cell.matches("\\d{1,10}(?:[,;/ ]+\\d{1,10}){0,20}"))) {
                numbered.add(lane);
            }
        } else if (cells.mostly(
                        lane,
                        cell -> cell.matches("(?iu)(w|wk|week|kw|неделя) ?\\d+")
                                || (lane < frame.axis().line()
                                        && MonthTitle.alone(cell).isPresent()))
                && heading != Heading.ROLE
                && !heading.isName()) {
            ignore(lane, Reason.DETAIL);
        } else if (heading == Heading.OTHER
                && !hasPersons
                && cells.sample(lane).stream().allMatch(Placeholders::isTick)) {
            ignore(lane, Reason.NOTES);
        } else if (heading == Heading.ROTA) {
            lines.put(lane, Line.of(Role.ROTAS, text));
        } else if (heading != Heading.KIND && (away.isPresent() || Term.EXCHANGE.fits(text))) {
            ask(lane, away.map(Activity::of).orElse(null));
        } else if (lanes(Role.MARKS).isEmpty()
                && (heading == Heading.KIND
                        || (marks
                                && heading != Heading.CIRCUMSTANCE
                                && (heading != Heading.ROLE || cells.mostly(lane, PlainWords::isShiftWord))
                                && 2 * frame.axis().across(lane).size()
                                        > frame.axis().size()))) {
            lines.put(lane, Line.of(Role.MARKS, text));
        } else if (heading == Heading.ROLE
                || heading.isName()
                || PlainWords.isShiftWord(text)
                || (heading == Heading.OTHER
                        && Weekdays.in(text) != Weekdays.ALL
                        && !cells.mostly(lane, PlainWords::looksLikeMark))
                || HoursText.parse(text, HoursText.Clock.TWELVE).isPresent()) {
            rotas.add(lane);
        } else if (!cells.mostly(lane, this::mayBeNames)
                || cells.sample(lane).stream().allMatch(Placeholders::isTick)) {
            ignore(lane, Reason.NOTES);
        } else {
            (heading == Heading.OTHER ? unknown : unlikely).add(lane);
        }
    }

    /** A lane with no telling heading is read unasked only as the sole candidate, or when it is plain that it holds people. */
    private void settleUnknown() {
        boolean headed = rotas.stream().anyMatch(lane -> !cells.sample(lane).isEmpty());
        List<Integer> taken = lanes(Role.PEOPLE).stream()
                .filter(lane -> !rotas.contains(lane) && isDuty(lane))
                .toList();
        Set<Integer> sharing = cells.sharingPeople(Stream.of(unknown, unlikely, taken, rotas)
                .flatMap(Collection::stream)
                .toList());
        int fullest = unknown.stream()
                .mapToInt(lane -> frame.axis().across(lane).size())
                .max()
                .orElse(0);
        List<Integer> candidates = new ArrayList<>();
        for (int lane : unknown) {
            boolean full = 2 * frame.axis().across(lane).size()
                    >= (headed ? frame.axis().size() : fullest);
            if (full || !heading(lane).isEmpty() || (!headed && sharing.contains(lane))) {
                candidates.add(lane);
            } else {
                ignore(lane, Reason.NOTES);
            }
        }
        boolean weak = !headed && candidates.size() == 1 && !cells.holdsPeople(candidates.get(0));
        List<Integer> rivals = unlikely.stream()
                .filter(lane -> sharing.contains(lane)
                        || (weak && cells.holdsPeople(lane))
                        || (!headed && numbersOthers(lane, candidates)))
                .toList();
        boolean sole = candidates.size() == 1 && sharing.containsAll(rivals);
        boolean allPeople = rivals.stream().noneMatch(lane -> numbersOthers(lane, candidates))
                && candidates.stream()
                        .allMatch(lane ->
                                !heading(lane).isEmpty() && !Term.THING.fits(heading(lane)) && cells.holdsPeople(lane));
        for (int lane : candidates) {
            boolean named = Term.ROTA_HINT.fits(heading(lane)) && !cells.mostly(lane, PlainWords::looksLikeMark);
            boolean plain = sharing.contains(lane)
                    && (Term.ROTA_HINT.fits(heading(lane)) || Heading.of(heading(lane)) == Heading.CONTACT);
            if (plain || (!headed && (named || sharing.contains(lane) || (taken.isEmpty() && (sole || allPeople))))) {
                rotas.add(lane);
            } else {
                boolean likely = sharing.contains(lane)
                        || cells.mostly(lane, Mention::isFullName)
                        || cells.names(lane, answers::knows);
                ask(lane, likely && !heading(lane).isEmpty() ? Activity.inRota(heading(lane)) : null);
            }
        }
        rivals.forEach(lane -> ask(lane, null));
        if (!headed
                && candidates.isEmpty()
                && lanes(Role.PEOPLE).isEmpty()
                && answers.options().answers("person").isEmpty()) {
            settleWithoutNames();
        } else {
            numbered.stream()
                    .filter(lane -> Heading.of(heading(lane)) == Heading.ROLE
                            && cells.mostly(lane, Evidence::isStaffCode)
                            && rotas.stream().allMatch(other -> cells.mostly(other, Evidence::isStaffCode)))
                    .forEach(rotas::add);
        }
    }

    /** Whether it has staff numbers, and too many for any of the other lanes to hold those people's names. */
    private boolean numbersOthers(int lane, List<Integer> others) {
        int numbers = Set.copyOf(cells.sample(lane)).size();
        return Heading.isNumberOfAPerson(heading(lane))
                && !others.isEmpty()
                && others.stream()
                        .allMatch(other -> 2 * Set.copyOf(cells.sample(other)).size() < numbers);
    }

    /** People may be known by their usernames or their staff numbers alone. */
    private void settleWithoutNames() {
        List<Integer> headed = Stream.concat(numbered.stream(), unlikely.stream())
                .filter(lane -> {
                    String text = heading(lane);
                    return Heading.of(text).isName()
                            || Heading.isNumberOfAPerson(text)
                            || (numbered.contains(lane)
                                    && Heading.suggestsRota(text)
                                    && (numbered.size() == 1 || cells.mostly(lane, Evidence::isStaffCode)));
                })
                .toList();
        List<Integer> staff = numbered.stream()
                .filter(lane -> cells.mostly(lane, Evidence::isStaffCode) || Heading.suggestsRota(heading(lane)))
                .toList();
        if (!lanes(Role.HANDLES).isEmpty() || !headed.isEmpty()) {
            rotas.addAll(lanes(Role.HANDLES).isEmpty() ? headed : lanes(Role.HANDLES));
        } else if (unlikely.isEmpty()
                && !staff.isEmpty()
                && staff.stream()
                        .allMatch(lane -> heading(lane).isEmpty()
                                && Set.copyOf(cells.sample(lane)).size()
                                        < cells.sample(lane).size())) {
            rotas.addAll(staff);
        } else {
            Stream.concat(unlikely.stream(), staff.stream()).forEach(lane -> ask(lane, null));
            if (unlikely.isEmpty() && staff.isEmpty()) {
                // Marks with nobody to have them are one person's, if they are marks at all.
                lanes(Role.MARKS).stream()
                        .filter(lane -> !cells.mostly(lane, PlainWords::looksLikeMark)
                                || answers.wildcard().isPresent())
                        .forEach(lane -> ask(lane, null));
            }
        }
    }

    private List<Integer> lanes(Role role) {
        return lines.entrySet().stream()
                .filter(it -> it.getValue().role() == role)
                .map(Map.Entry::getKey)
                .toList();
    }

    private boolean isDuty(int lane) {
        Activity activity = requireNonNull(lines.get(lane)).activity();
        return activity == null || activity.isDuty();
    }

    private void ask(int lane, @Nullable Activity likely) {
        String subject = headings.subject(lane);
        lines.put(
                lane,
                answers.wildcard()
                        .map(it -> RoleAnswers.answered(subject, it))
                        .orElse(new Line(Role.UNCLEAR, Reason.EVIDENT, subject, likely, 0)));
    }

    private void ignore(int lane, Reason reason) {
        lines.put(lane, Line.ignored(reason, heading(lane)));
    }

    /** One lane of names fills the default rota; of several, each fills the rota that its heading names. */
    private void nameRotas(Optional<AbsenceList> absences, boolean always) {
        long different = Stream.concat(
                        rotas.stream(), lanes(Role.PEOPLE).stream().filter(this::isDuty))
                .map(lane -> Names.key(heading(lane)))
                .distinct()
                .count();
        for (int lane : rotas) {
            String text = heading(lane);
            boolean unnamed = (different == 1 && !always)
                    || HoursText.all(text, HoursText.Clock.TWELVE).rest().isEmpty()
                    || Heading.of(text).isName();
            Line line = unnamed ? plain(lane, absences) : Line.people(text, Activity.inRota(text));
            lines.put(
                    lane,
                    requireNonNull(lines.get(lane)).reason() == Reason.ANSWER ? line.because(Reason.ANSWER) : line);
        }
        Set<Integer> people = Set.copyOf(lanes(Role.PEOPLE));
        for (int lane : people) {
            int days = Weekdays.in(heading(lane));
            Line line = requireNonNull(lines.get(lane)).on(days == Weekdays.ALL ? 0 : days);
            boolean first =
                    NameParts.around(lane, other -> people.contains(other) ? Heading.of(heading(other)) : Heading.OTHER)
                                    .get(0)
                            == lane;
            lines.put(lane, first ? line : line.because(Reason.NAME_PART));
        }
    }

    /** The answer about a list of absences is kept under its title, because other files have a "Name" column too. */
    private Line plain(int lane, Optional<AbsenceList> absences) {
        return absences.map(list -> answers.code(list.title())
                        .map(it -> RoleAnswers.answered(list.title(), it))
                        .orElse(new Line(Role.UNCLEAR, Reason.TITLE, list.title(), Activity.of(list.likely()), 0)))
                .orElse(Line.people(heading(lane), Activity.DUTY));
    }

    private String heading(int lane) {
        return headings.of(lane);
    }
}
