package dev.dutybot.importer.sheets;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.layout.Block;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.MonthTitle;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.table.Sheet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What each lane of a day list is for, from its heading and its cells. */
final class Columns {
    /** A lane of names; more than one line when first and last names stand apart. */
    record People(List<Integer> lines, Meaning meaning) {}

    private final Block block;
    private final Legend legend;
    private final Remarks remarks;
    private final Map<Integer, Meaning> names = new TreeMap<>();
    private final List<Integer> unclear = new ArrayList<>();
    private final List<Integer> unlikely = new ArrayList<>();
    private final List<Integer> times = new ArrayList<>();
    private final Set<Integer> roles = new TreeSet<>();
    private int end = -1;
    private int kind = -1;
    private int rota = -1;
    private int hours = -1;
    private int handle = -1;

    Columns(Block block, Legend legend, Remarks remarks) {
        this.block = block;
        this.legend = legend;
        this.remarks = remarks;
        block.lanes().forEach(this::sort);
        settleUnclear();
        nameRotas();
    }

    private boolean mostly(List<String> cells, Predicate<String> test) {
        List<String> sample = cells.subList(0, Math.min(cells.size(), 200));
        return 10 * sample.stream().filter(test).count() >= 6L * sample.size();
    }

    private void sort(int lane) {
        String text = heading(lane);
        Heading heading = Heading.of(text);
        List<String> cells = block.axis().across(lane);
        Optional<Meaning> answer = legend.answer(subject(lane));
        Optional<Meaning> absence = PlainWords.read(text)
                .map(words -> words.get(0).meaning())
                .filter(it -> it.kind() != null && it.kind() != Kind.DUTY);
        if (answer.isPresent() || absence.isPresent()) {
            take(lane, answer.or(() -> absence).orElseThrow());
        } else if (cells.isEmpty()) {
            if (heading == Heading.ROLE) {
                roles.add(lane);
            }
        } else if (heading == Heading.HANDLE) {
            handle = lane;
        } else if (heading != Heading.ASIDE && heading != Heading.TOTAL && !sortTimes(lane, heading, cells)) {
            sortWords(lane, heading, cells);
        }
    }

    private boolean sortTimes(int lane, Heading heading, List<String> cells) {
        Sheet sheet = block.view().sheet();
        if (mostly(cells, text -> HoursText.time(text) != null)) {
            times.add(lane);
        } else if (mostly(
                cells,
                text -> HoursText.parse(text)
                        .filter(it -> it.before().isEmpty())
                        .isPresent())) {
            hours = lane;
        } else if (mostly(
                cells,
                text -> DayLabel.parse(text, sheet.epoch())
                        .filter(label -> !label.isBare() || heading == Heading.END)
                        .isPresent())) {
            boolean follows = end < 0
                    && lane > block.axis().line()
                    && lane <= block.axis().line() + 2;
            end = heading == Heading.END || follows ? lane : end;
        } else {
            return mostly(
                            cells,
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
        boolean marks = mostly(
                cells,
                text -> PlainWords.isShiftWord(text)
                        || (text.length() > 1 && PlainWords.read(text).isPresent()));
        if (heading == Heading.ROTA) {
            rota = lane;
        } else if (kind < 0
                && (heading == Heading.KIND
                        || (marks
                                && heading != Heading.ROLE
                                && 2 * cells.size() > block.axis().size()))) {
            kind = lane;
        } else if (heading == Heading.ROLE
                || heading.isName()
                || PlainWords.isShiftWord(heading(lane))
                || HoursText.parse(heading(lane)).isPresent()) {
            roles.add(lane);
        } else if (!mostly(cells, text -> Mention.all(text).stream().allMatch(it -> Mention.mayBeName(it.name())))) {
            skip(lane);
        } else {
            (heading == Heading.OTHER ? unclear : unlikely).add(lane);
        }
    }

    private void settleUnclear() {
        boolean headed =
                roles.stream().anyMatch(lane -> !block.axis().across(lane).isEmpty())
                        || names.values().stream().anyMatch(it -> it.kind() == Kind.DUTY);
        int fullest = unclear.stream()
                .mapToInt(lane -> block.axis().across(lane).size())
                .max()
                .orElse(0);
        Set<String> known = new HashSet<>();
        for (int lane : unclear) {
            List<String> cells = block.axis().across(lane);
            boolean full = 2 * cells.size() >= (headed ? block.axis().size() : fullest);
            boolean unnamed = heading(lane).isEmpty();
            boolean sameFolk =
                    !headed && (known.isEmpty() || !unnamed || cells.stream().anyMatch(known::contains));
            if (full && sameFolk) {
                roles.add(lane);
                known.addAll(cells);
            } else if (!full && unnamed) {
                skip(lane);
            } else {
                ask(lane);
            }
        }
        if (!headed && unclear.isEmpty() && names.isEmpty()) {
            unlikely.forEach(this::ask);
            if (unlikely.isEmpty() && kind >= 0) {
                ask(kind);
                kind = -1;
            }
        }
    }

    private void ask(int lane) {
        legend.wildcard()
                .ifPresentOrElse(
                        meaning -> take(lane, meaning),
                        () -> remarks.askMeaning(
                                subject(lane),
                                heading(lane).isEmpty() ? null : new Meaning(Kind.DUTY, heading(lane)),
                                Message.ASK_COLUMN,
                                block.headingPlace(lane),
                                Wording.excerpt(subject(lane)),
                                Wording.excerpt(block.axis().across(lane).get(0))));
    }

    private void skip(int lane) {
        remarks.warn(
                block.view().turned() ? Message.SKIPPED_COLUMN : Message.SKIPPED_ROW,
                block.headingPlace(lane),
                Wording.excerpt(block.axis().across(lane).get(0)));
    }

    private void take(int lane, Meaning meaning) {
        legend.note(subject(lane), meaning);
        if (meaning.kind() != null) {
            names.put(lane, meaning);
        }
    }

    /** One lane of names fills the default rota; of several, each fills the rota that its heading names. */
    private void nameRotas() {
        long headings = Stream.concat(
                        roles.stream(),
                        names.keySet().stream()
                                .filter(lane -> requireNonNull(names.get(lane)).kind() == Kind.DUTY))
                .map(lane -> Names.key(heading(lane)))
                .distinct()
                .count();
        for (int lane : roles) {
            if (headings == 1
                    || heading(lane).isEmpty()
                    || Heading.of(heading(lane)).isName()) {
                names.put(lane, Meaning.DUTY);
            } else {
                take(lane, new Meaning(Kind.DUTY, heading(lane)));
            }
        }
    }

    /** In a header of two rows, "Name" says less than the "Backup" above it. */
    private String heading(int lane) {
        String own = block.heading(lane);
        String above = block.view().text(lane, block.headingAt() - 1);
        boolean inherits = block.view().turned()
                && (own.isEmpty() || Heading.of(own) == Heading.PERSON)
                && Heading.of(above) == Heading.ROLE
                && !above.equals(block.view().text(block.axis().line(), block.headingAt() - 1));
        String text = inherits ? above : own;
        return Names.tidy(text.substring(0, Math.min(text.length(), Names.MAX_LENGTH)));
    }

    /** What an answer calls the lane: its heading, or a range such as {@code C:C}. */
    private String subject(int lane) {
        String index = block.view().turned() ? Sheet.letters(lane) : String.valueOf(lane + 1);
        return heading(lane).isEmpty() ? index + ":" + index : heading(lane);
    }

    List<People> people() {
        return names.entrySet().stream()
                .map(lane -> new People(
                        NameCells.around(
                                lane.getKey(),
                                line -> names.containsKey(line) ? Heading.of(heading(line)) : Heading.OTHER),
                        lane.getValue()))
                .distinct()
                .toList();
    }

    /** This and the other lanes are -1 where the list has none. */
    int end() {
        return end;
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
