package dev.dutybot.importer.sheets.layout;

import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.importer.reading.Answers;
import dev.dutybot.importer.sheets.days.Slot;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.Placeholders;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.sheets.words.Struck;
import dev.dutybot.importer.sheets.words.Term;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Weighs whether a table's cells are names under the headings of rotas, or marks under the names of people. What needs
 * no language counts most: the team's own people, the owner's answers, and that one person is in one place at a time.
 */
final class Evidence {
    /** Scores that are nearer to 0 than this leave it open. */
    static final double CLEAR = 1.5;

    private static final double DECISIVE = 20;

    private final Frame frame;
    private final Answers answers;
    private final List<Integer> lanes;

    private Evidence(Frame frame, Answers answers) {
        this.frame = frame;
        this.answers = answers;
        this.lanes = frame.lanes().stream().filter(this::mayBePerson).limit(100).toList();
    }

    /** Above 0 for a day list, and below for a grid. */
    static double forList(Frame frame, Answers answers, RoleAnswers roles) {
        Optional<Role> headings = frame.headingAt() < 0
                ? Optional.empty()
                : roles.crossing(
                        frame.view(),
                        frame.headingAt(),
                        frame.view().turned() ? "" : frame.cornerText(frame.headingAt()));
        if (headings.isPresent()) {
            return 100 * (headings.get() == Role.PEOPLE ? -DECISIVE : DECISIVE);
        }
        boolean namesGiven = frame.view().turned()
                && frame.lanes().stream()
                        .anyMatch(lane -> roles.lane(frame.view(), lane, frame.heading(lane))
                                .equals(Optional.of(Role.PEOPLE)));
        return namesGiven || !WeekRows.lanes(frame).isEmpty() ? DECISIVE : new Evidence(frame, answers).score();
    }

    private boolean mayBePerson(int lane) {
        String text = frame.heading(lane);
        if (!frame.view().turned()) {
            return true;
        }
        return lane > frame.axis().line()
                && !text.isEmpty()
                && (answers.knows(text)
                        || (Heading.of(text) == Heading.OTHER
                                && !Term.DAY.fits(text)
                                && !Term.TIME.fits(text)
                                && HoursText.parse(text).isEmpty()));
    }

    private double cells(Predicate<String> test) {
        return Frame.share(frame.axis(), lanes, test);
    }

    private double headings(Predicate<String> test) {
        List<String> texts = lanes.stream()
                .filter(lane -> !frame.axis().across(lane, 1).isEmpty())
                .map(frame::heading)
                .filter(text -> !text.isEmpty())
                .toList();
        return texts.stream().filter(test).count() / Math.max(1.0, texts.size());
    }

    private double score() {
        if (frame.view().turned()
                ? lanes.isEmpty() || hasLaneOfNames()
                : frame.headingAt() < 0 && cells(Evidence::isMark) < 0.5) {
            return DECISIVE;
        }
        Set<String> own =
                frame.view().lines().limit(200).mapToObj(frame::heading).collect(Collectors.toSet());
        if (frame.view().turned()
                && lanes.stream()
                        .anyMatch(lane -> Frame.share(
                                        frame.axis(),
                                        List.of(lane),
                                        text -> own.contains(text) && Mention.mayBeName(text))
                                > 0.8)) {
            return DECISIVE;
        }
        double known = cells(text -> Mention.all(text).stream().anyMatch(it -> answers.knows(it.name())))
                - headings(answers::knows);
        double answered = headings(answers::hasCode) - cells(answers::hasCode);
        if (Math.abs(known) >= 0.5 || Math.abs(answered) >= 0.3) {
            return DECISIVE * Math.signum(Math.abs(known) >= 0.5 ? known : answered);
        }
        // A grid has several rows for a day only where a column tells them apart.
        if (frame.view().turned()
                && frame.axis().size() > 4 * frame.axis().distinctDays()
                && DayParts.in(frame).isEmpty()
                && headings(Mention::isFullName) < 0.5) {
            return DECISIVE;
        }
        double marks = cells(Evidence::isMark);
        double rotas = headings(Heading::suggestsRota);
        if (cells(text -> true) == 0
                || (!frame.view().turned() && frame.corner(frame.headingAt()).isName())) {
            return rotas >= 0.5 && !frame.corner(frame.headingAt()).isName() ? CLEAR : -DECISIVE;
        }
        if (rotas > 0.7 && cells(text -> text.matches("\\d\\d?")) > 0.9 && sharedWithinADay() < 0.1) {
            return 0;
        }
        if (marks >= 0.5 && (rotas < 0.5 || cells(Evidence::isStaffCode) < 0.5)) {
            return -DECISIVE;
        }
        // Wards and clinics look like first names, but nobody puts "vacation" on duty this often.
        boolean absences = lanes.size() > 1
                && cells(text -> PlainWords.meaning(text).map(Meaning::kind).isPresent()) >= 0.05;
        double names = cells(Evidence::isPlainlyNames);
        double twice = sharedWithinADay();
        double people = headings(Mention::isFullName);
        // A list of days down the page is by far the commonest roster, and a grid is the commonest across.
        double usual = frame.view().turned() ? (lanes.size() > 1 && people > 0.5 ? 0 : 3) : -1;
        return usual
                + 8 * rotas
                + 4 * names
                - 4 * cells(Evidence::isNumberedShift)
                + 4 * cells(Placeholders::isDitto)
                - 2 * people * (1 - names)
                - 4 * marks
                - (absences ? 6 : 0)
                - 8 * twice
                + (rotates() && twice == 0 ? 2.5 : 0);
    }

    /** A lane beside the days that plainly holds the people, so that the others cannot. */
    private boolean hasLaneOfNames() {
        return frame.lanes().stream().limit(100).anyMatch(lane -> {
            Heading heading = Heading.of(frame.heading(lane));
            List<Integer> own = List.of(lane);
            if (Heading.isNumberOfAPerson(frame.heading(lane))
                    && Frame.share(frame.axis(), own, Evidence::isStaffCode) > 0.5) {
                return true;
            }
            if (heading == Heading.ROLE || heading == Heading.HANDLE || heading.isName()) {
                return Frame.share(
                                frame.axis(),
                                own,
                                text -> (Mention.mayBeName(text) || isStaffCode(text))
                                        && (heading.isName()
                                                || PlainWords.read(text).isEmpty()))
                        > 0.5;
            }
            boolean before = lane < frame.axis().line()
                    && lanes.size() == 1
                    && Set.copyOf(frame.axis().across(lane, 50)).size() > 1;
            return !heading.isAside()
                    && Frame.share(
                                    frame.axis(),
                                    own,
                                    text -> before
                                            ? Mention.mayBeName(text) || isStaffCode(text)
                                            : Mention.isFullName(text)
                                                    && !PlainWords.looksLikeMark(text)
                                                    && !answers.hasCode(text))
                            > 0.5
                    && (before || lanes.size() <= 2 || cells(Evidence::isMark) < 0.5 || !lanes.contains(lane))
                    && headings(answers::knows) < 0.5;
        });
    }

    private static boolean isMark(String text) {
        return (PlainWords.looksLikeMark(Struck.in(text).kept())
                        && !Placeholders.isDitto(text)
                        && !text.matches("[-–—]"))
                || (HoursText.isUnclear(text) && !Mention.mayBeName(text));
    }

    /** Such as {@code Early2 (08:00-14:00)}. */
    private static boolean isNumberedShift(String text) {
        HoursText.Found timed = HoursText.all(text, HoursText.Clock.TWELVE);
        return !timed.hours().isEmpty()
                && (timed.rest().matches("\\p{L}+ ?\\d") || PlainWords.looksLikeMark(timed.rest()));
    }

    /** Initials or a staff number. */
    static boolean isStaffCode(String text) {
        return text.matches("\\d{3,10}|\\p{Lu}{2,3}|\\p{Lu}{1,3}-?\\d{2,8}")
                && PlainWords.read(text).isEmpty()
                && !Placeholders.isFlag(text);
    }

    /** A full name, a username, or several people in one cell. */
    private static boolean isPlainlyNames(String text) {
        List<Mention> people = Mention.all(text);
        return !people.isEmpty()
                && people.stream().noneMatch(it -> PlainWords.looksLikeMark(it.name()) || !Mention.mayBeName(it.name()))
                && (people.size() > 1
                        || people.get(0).handle() != null
                        || Mention.isFullName(people.get(0).name()));
    }

    /** The share of cells whose text is in another lane on the same day too. Marks often are, and people seldom. */
    private double sharedWithinADay() {
        int filled = 0;
        int shared = 0;
        for (Slot slot : frame.axis().slots().subList(0, Math.min(frame.axis().size(), 50))) {
            Set<String> seen = new HashSet<>();
            for (int lane : lanes) {
                String text = frame.view().text(lane, slot.position());
                if (!Placeholders.isNobody(text) && !Placeholders.isDitto(text)) {
                    filled++;
                    shared += seen.add(text) ? 0 : 1;
                }
            }
        }
        return shared / Math.max(1.0, filled);
    }

    /** Whether the same capitalised words go round several lanes. */
    private boolean rotates() {
        return lanes.size() > 1
                && frame.axis().size() > 2
                && cells(text -> text.matches("[\\p{Lu}\\p{Lo}][\\p{L}'’. -]+")) > 0.8
                && new LaneCells(frame).sharingPeople(lanes).size() > 1;
    }
}
