package dev.dutybot.importer.sheets;

import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.layout.Block;
import dev.dutybot.importer.sheets.words.Absences;
import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.MonthTitle;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.sheets.words.RotaWords;
import dev.dutybot.importer.sheets.words.Weekdays;
import dev.dutybot.importer.table.Sheet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each lane of a day list is for, from its heading and its cells. */
final class Columns {
    /**
     * A lane of names; more than one line when first and last names stand apart.
     *
     * @param hours those that its heading gives
     * @param weekdays the part of a week that its heading gives, as in {@link Weekdays#in}
     */
    record People(
            List<Integer> lines, Meaning meaning, @Nullable Hours hours, int weekdays) {}

    private final Block block;
    private final Legend legend;
    private final Remarks remarks;
    private final LaneHeadings headings;
    private final LaneCells contents;
    private final boolean hasPersons;
    private final List<Integer> answered = new ArrayList<>();
    private final Map<Integer, Meaning> names = new TreeMap<>();
    private final List<Integer> unclear = new ArrayList<>();
    private final List<Integer> doubtful = new ArrayList<>();
    private final List<Integer> unlikely = new ArrayList<>();
    private final List<Integer> times = new ArrayList<>();
    private final Set<Integer> roles = new TreeSet<>();
    private int start = -1;
    private int end = -1;
    private int kind = -1;
    private int rota = -1;
    private int hours = -1;
    private int handle = -1;

    Columns(Block block, Legend legend, Remarks remarks) {
        this.block = block;
        this.legend = legend;
        this.remarks = remarks;
        this.headings = new LaneHeadings(block);
        this.contents = new LaneCells(block);
        this.hasPersons = block.lanes().stream()
                .anyMatch(lane -> Heading.of(heading(lane)).isName());
        List<Integer> weekdays = block.weekdayLanes();
        if (weekdays.isEmpty()) {
            block.lanes().forEach(this::sort);
            settleUnclear();
            nameRotas();
        } else {
            Meaning plain = AbsenceList.of(block).map(this::answer).orElse(Meaning.DUTY);
            weekdays.forEach(lane -> names.put(lane, plain));
        }
    }

    private void sort(int lane) {
        String text = heading(lane);
        Heading heading = Heading.of(text);
        List<String> cells = block.axis().across(lane);
        Optional<Meaning> answer = legend.answer(headings.subject(lane));
        Optional<Meaning> absence = PlainWords.meaning(text).filter(it -> it.kind() != Kind.DUTY);
        if (answer.isPresent()) {
            answered.add(lane);
            take(lane, answer.get());
        } else if (absence.isPresent()) {
            take(lane, absence.get());
        } else if (cells.isEmpty()) {
            if (heading == Heading.ROLE) {
                roles.add(lane);
            }
        } else if (heading == Heading.HANDLE) {
            handle = lane;
        } else if (heading == Heading.ASIDE && text.matches("(?i)e-?mail")) {
            unlikely.add(lane);
        } else if (heading == Heading.ROLE
                && text.matches("(?iu).*(?:contact|number|контакт).*")
                && contents.mostly(lane, cell -> cell.matches("[^ @]+@[^ @]+|\\P{L}+"))) {
            unlikely.add(lane);
        } else if (contents.isTally(lane)) {
            skip(lane);
        } else if (kind < 0 && hasPersons && saysWhatEachDoes(lane, heading)) {
            kind = lane;
        } else if (heading != Heading.ASIDE
                && heading != Heading.TOTAL
                && !holdsWeekdays(lane)
                && !sortTimes(lane, heading)) {
            sortWords(lane, heading, cells);
        }
    }

    private boolean holdsWeekdays(int lane) {
        return Heading.saysDay(heading(lane)) && contents.mostly(lane, text -> CalendarWords.weekdays(text) != 0);
    }

    /** Beside a lane headed "Name", one headed "On call" or "Duty" holds marks and not more names. */
    private boolean saysWhatEachDoes(int lane, Heading heading) {
        if (heading == Heading.ROLE) {
            return contents.isFlag(lane) || heading(lane).matches("(?iu)duty|dienst|дежурство");
        }
        if (heading(lane).matches("(?iu)reason|причина")) {
            return block.axis().across(lane).size() == block.axis().size();
        }
        return heading == Heading.OTHER && contents.isFlag(lane) && contents.variesWithinADay(lane);
    }

    private boolean sortTimes(int lane, Heading heading) {
        Sheet sheet = block.view().sheet();
        if (contents.mostly(lane, text -> HoursText.time(text) != null)) {
            times.add(lane);
        } else if (contents.mostly(
                lane,
                text -> HoursText.parse(text)
                        .filter(it -> it.before().isEmpty())
                        .isPresent())) {
            hours = lane;
        } else if (contents.mostly(
                lane,
                text -> DayLabel.parse(text, sheet.epoch())
                        .filter(label -> !label.isBare() || heading == Heading.END)
                        .isPresent())) {
            start = heading == Heading.DATE && start < 0 ? lane : start;
            boolean follows = end < 0
                    && !(heading == Heading.DATE && contents.mostly(lane, text -> text.contains(":")))
                    && lane > block.axis().line()
                    && lane <= block.axis().line() + 2;
            end = heading == Heading.END || follows ? lane : end;
        } else {
            return contents.mostly(
                            lane,
                            text -> text.codePoints().noneMatch(Character::isLetter)
                                    || text.matches("(?iu)(w|wk|week|kw|неделя) ?\\d+")
                                    || (lane < block.axis().line()
                                            && MonthTitle.alone(text).isPresent()))
                    && heading != Heading.ROLE
                    && !heading.isName();
        }
        return true;
    }

    private void sortWords(int lane, Heading heading, List<String> cells) {
        boolean marks = contents.mostly(
                lane,
                text -> PlainWords.isShiftWord(text)
                        || (text.length() > 1
                                && !text.contains(": ")
                                && PlainWords.read(text).isPresent()));
        if (heading == Heading.ROTA) {
            rota = lane;
        } else if (heading != Heading.KIND && isExchange(heading(lane))) {
            doubtful.add(lane);
        } else if (kind < 0
                && (heading == Heading.KIND
                        || (marks
                                && heading != Heading.ROLE
                                && 2 * cells.size() > block.axis().size()))) {
            kind = lane;
        } else if (heading == Heading.ROLE
                || heading.isName()
                || PlainWords.isShiftWord(heading(lane))
                || (heading == Heading.OTHER
                        && Weekdays.in(heading(lane)) != Weekdays.ALL
                        && !contents.mostly(lane, PlainWords::looksLikeMark))
                || HoursText.parse(heading(lane)).isPresent()) {
            roles.add(lane);
        } else if (!contents.mostly(
                lane, text -> Mention.all(text).stream().allMatch(it -> Mention.mayBeName(it.name())))) {
            skip(lane);
        } else {
            (heading == Heading.OTHER ? unclear : unlikely).add(lane);
        }
    }

    /** Its people may be on duty in place of others, or not at all. */
    private static boolean isExchange(String heading) {
        return Absences.in(heading).isPresent() || heading.matches("(?iu).*(?:swap|override|замен|tausch).*");
    }

    /** A lane with no telling heading is read unasked only as the sole candidate, or when it is plain that it holds people. */
    private void settleUnclear() {
        boolean headed =
                roles.stream().anyMatch(lane -> !block.axis().across(lane).isEmpty());
        List<Integer> taken = answered.stream().filter(this::isDuty).toList();
        Set<Integer> sharing = contents.sharingPeople(Stream.of(unclear, unlikely, taken, roles)
                .flatMap(Collection::stream)
                .toList());
        int fullest = unclear.stream()
                .mapToInt(lane -> block.axis().across(lane).size())
                .max()
                .orElse(0);
        List<Integer> candidates = new ArrayList<>();
        for (int lane : unclear) {
            boolean full = 2 * block.axis().across(lane).size()
                    >= (headed ? block.axis().size() : fullest);
            if (full || !heading(lane).isEmpty()) {
                candidates.add(lane);
            } else {
                skip(lane);
            }
        }
        boolean weak = !headed && candidates.size() == 1 && !contents.holdsPeople(candidates.get(0));
        List<Integer> rivals = unlikely.stream()
                .filter(lane -> sharing.contains(lane) || (weak && contents.holdsPeople(lane)))
                .toList();
        boolean sole = candidates.size() == 1 && sharing.containsAll(rivals);
        boolean allPeople =
                candidates.stream().allMatch(lane -> RotaWords.mayBeRota(heading(lane)) && contents.holdsPeople(lane));
        for (int lane : candidates) {
            boolean named = RotaWords.isRota(heading(lane)) && !contents.mostly(lane, PlainWords::looksLikeMark);
            if (!headed && (named || sharing.contains(lane) || (taken.isEmpty() && (sole || allPeople)))) {
                roles.add(lane);
            } else {
                boolean likely = sharing.contains(lane) || contents.mostly(lane, Mention::isFullName);
                ask(lane, likely ? ownRota(lane) : null);
            }
        }
        rivals.forEach(lane -> ask(lane, null));
        doubtful.forEach(lane -> ask(lane, Absences.in(heading(lane)).orElse(null)));
        if (!headed && unclear.isEmpty() && names.isEmpty()) {
            settleWithoutNames();
        }
    }

    private void settleWithoutNames() {
        if (handle >= 0) {
            roles.add(handle);
            return;
        }
        unlikely.forEach(lane -> ask(lane, null));
        if (unlikely.isEmpty() && kind >= 0) {
            ask(kind, null);
            kind = -1;
        }
    }

    private @Nullable Meaning ownRota(int lane) {
        return heading(lane).isEmpty() ? null : new Meaning(Kind.DUTY, heading(lane));
    }

    private boolean isDuty(int lane) {
        return names.getOrDefault(lane, Meaning.IGNORE).kind() == Kind.DUTY;
    }

    private void ask(int lane, @Nullable Meaning likely) {
        legend.wildcard()
                .ifPresentOrElse(
                        meaning -> take(lane, meaning),
                        () -> remarks.askMeaning(
                                headings.subject(lane),
                                likely,
                                ownRota(lane),
                                Message.ASK_COLUMN,
                                block.headingPlace(lane),
                                Wording.excerpt(headings.subject(lane)),
                                Wording.excerpt(block.axis().across(lane).get(0))));
    }

    private void skip(int lane) {
        remarks.warn(
                block.view().turned() ? Message.SKIPPED_COLUMN : Message.SKIPPED_ROW,
                block.headingPlace(lane),
                Wording.excerpt(block.axis().across(lane).get(0)));
    }

    private void take(int lane, Meaning meaning) {
        legend.note(headings.subject(lane), meaning);
        if (meaning.kind() != null) {
            names.put(lane, meaning);
        }
    }

    /** One lane of names fills the default rota; of several, each fills the rota that its heading names. */
    private void nameRotas() {
        long different = Stream.concat(roles.stream(), names.keySet().stream().filter(this::isDuty))
                .map(lane -> Names.key(heading(lane)))
                .distinct()
                .count();
        Meaning plain = AbsenceList.of(block).map(this::answer).orElse(Meaning.DUTY);
        for (int lane : roles) {
            String heading = heading(lane);
            if (different == 1
                    || HoursText.parse(heading)
                            .map(HoursText::before)
                            .orElse(heading)
                            .isEmpty()
                    || Heading.of(heading).isName()) {
                names.put(lane, plain);
            } else {
                take(lane, new Meaning(Kind.DUTY, heading));
            }
        }
    }

    private Meaning answer(AbsenceList list) {
        Optional<Meaning> answer = legend.answer(list.title());
        answer.ifPresentOrElse(
                meaning -> legend.note(list.title(), meaning),
                () -> remarks.askMeaning(
                        list.title(),
                        list.likely(),
                        null,
                        Message.ASK_LIST,
                        block.axis().place(block.axis().first()),
                        Wording.excerpt(list.title())));
        return answer.orElse(list.likely());
    }

    private String heading(int lane) {
        return headings.of(lane);
    }

    List<People> people() {
        return names.entrySet().stream()
                .map(lane -> new People(
                        NameCells.around(
                                lane.getKey(),
                                line -> names.containsKey(line) ? Heading.of(heading(line)) : Heading.OTHER),
                        lane.getValue(),
                        HoursText.parse(heading(lane.getKey()))
                                .filter(it -> !it.before().matches(".*\\d[:.]\\d\\d.*"))
                                .map(HoursText::hours)
                                .orElse(null),
                        Weekdays.in(heading(lane.getKey()))))
                .distinct()
                .toList();
    }

    /** This and the other lanes are -1 where the list has none. */
    int end() {
        return end;
    }

    /** A start with its time, beside the row's date. */
    int start() {
        return start;
    }

    int kind() {
        return kind;
    }

    int rota() {
        return rota;
    }

    int handle() {
        return handle;
    }

    int hours() {
        return hours;
    }

    List<Integer> times() {
        return times;
    }
}
