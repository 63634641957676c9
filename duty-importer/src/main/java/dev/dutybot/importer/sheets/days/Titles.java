package dev.dutybot.importer.sheets.days;

import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.sheets.reading.Region;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.MonthTitle;
import dev.dutybot.importer.table.Sheet;
import java.time.Year;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the texts above a table, and its sheet's name, say of its month and year. */
public final class Titles {
    private static final int WHOLE_MONTH = 28;
    private static final int TITLE_ROWS = 20;
    private static final Pattern DATE =
            Pattern.compile("\\d{4}[-./]\\d\\d?[-./]\\d\\d?|(?<!\\d)\\d\\d?([-./])\\d\\d?\\1(?:\\d{4}|\\d\\d)(?!\\d)"
                    + "|(?:\\d{4}[年년] ?)?\\d\\d?[月월] ?\\d\\d?[日일]|(?<!\\d)\\d\\d?(?:st|nd|rd|th|\\.)? \\p{L}{3,12}(?:,? \\d{4})?"
                    + "|\\p{L}{3,9} \\d\\d?(?:st|nd|rd|th)?(?:,? \\d{4})?(?![\\d:./-]| \\p{L}{3})");
    private static final Pattern OF_THE_DOCUMENT =
            Pattern.compile("(?ius).*(?:print|updat|draft|approv|creat|утвер|состав|обновл|\\bот |stand|entwurf).*");

    private final Axis axis;
    private final List<String> texts;
    private final ReadOptions options;
    private final Remarks remarks;
    private final List<MonthTitle> above;
    private final List<MonthTitle> onTab;

    Titles(Axis axis, List<String> texts, ReadOptions options, Remarks remarks) {
        this.axis = axis;
        this.texts = texts;
        this.options = options;
        this.remarks = remarks;
        this.above =
                texts.stream().flatMap(text -> MonthTitle.in(text).stream()).toList();
        this.onTab = MonthTitle.in(axis.view().sheet().name());
    }

    /**
     * The texts over a table's first day, as far up as the table before it.
     *
     * @param tables the regions of the file's tables, which bound the search
     */
    public static List<String> above(Axis axis, List<Region> tables) {
        Region own = axis.view().region();
        int bottom = axis.view().turned() ? axis.first().position() - 1 : Math.max(axis.line(), own.top());
        int top = Math.max(0, bottom - TITLE_ROWS);
        int left = 0;
        int right = own.sheet().width();
        for (Region other : tables) {
            if (!other.sheet().equals(own.sheet()) || other.overlaps(own)) {
                continue;
            }
            if (other.bottomExclusive() <= own.top()) {
                top = Math.max(top, other.bottomExclusive());
            } else if (other.top() < own.bottomExclusive() && other.left() < own.left()) {
                left = own.left();
            } else if (other.top() < own.bottomExclusive()) {
                right = Math.min(right, other.left());
            }
        }
        Set<String> days = axis.slots().stream().map(axis::text).collect(Collectors.toSet());
        Set<String> texts = new LinkedHashSet<>();
        for (int i = 0; i <= bottom - top; i++) {
            int row = axis.view().turned() ? top + i : bottom - i;
            new Region(own.sheet(), row, left, row + 1, right)
                    .texts()
                    .filter(text -> row != axis.line() || axis.view().turned() || !days.contains(text))
                    .forEach(texts::add);
        }
        return List.copyOf(texts);
    }

    /** The dates within a title, unless they are those of the document itself. */
    static Stream<DayLabel> dates(String text, Sheet sheet) {
        return text.length() > 300
                        || text.chars().noneMatch(Character::isDigit)
                        || OF_THE_DOCUMENT.matcher(text).matches()
                ? Stream.empty()
                : DATE.matcher(text)
                        .results()
                        .flatMap(found -> DayLabel.parse(found.group(), sheet.epoch()).stream())
                        .filter(label -> !label.isBare());
    }

    /** Those that are named above the table. */
    Set<Integer> months() {
        return months(above);
    }

    private static Set<Integer> months(List<MonthTitle> titles) {
        return titles.stream()
                .map(MonthTitle::month)
                .filter(month -> month != 0)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    boolean addNothingTo(int month) {
        return Set.of(month).containsAll(months());
    }

    /** The titles that have a year, those with a month first. */
    List<MonthTitle> years(boolean withTab) {
        return Stream.of(above.stream(), withTab ? onTab.stream() : Stream.<MonthTitle>empty(), period().stream())
                .flatMap(titles -> titles)
                .filter(title -> title.year() != 0)
                .sorted(Comparator.comparing(title -> title.month() == 0))
                .toList();
    }

    /**
     * The month of the table's first day, with its year where that is known here; nothing once the reason is noted.
     *
     * @param turns for each day, how many month ends lie before it
     */
    Optional<MonthTitle> start(int[] turns, boolean firstInFile) {
        List<Integer> candidates = candidates(turns, firstInFile);
        if (candidates.size() == 1) {
            return Optional.of(new MonthTitle(0, candidates.get(0)));
        }
        Optional<MonthTitle> given = options.month()
                .filter(month -> firstInFile)
                .map(month -> new MonthTitle(month.getYear(), month.getMonthValue()));
        Optional<MonthTitle> start = given.or(() -> candidates.isEmpty() ? period() : Optional.empty());
        Place place = axis.place(axis.first());
        if (start.isEmpty() && firstInFile) {
            remarks.ask("month", null, choices(candidates), null, Message.ASK_MONTH, place);
        } else if (start.isEmpty()) {
            remarks.problem(Message.TABLE_WITHOUT_MONTH, place);
        }
        return start;
    }

    private List<Integer> candidates(int[] turns, boolean firstInFile) {
        Set<Integer> named = months();
        if (named.isEmpty()
                || (firstInFile && named.size() == 1 && months(onTab).size() == 1)) {
            // A copied sheet often keeps the old title, so the two must agree.
            named.addAll(months(onTab));
        }
        int ends = turns[turns.length - 1];
        if (named.size() > 1) {
            List<Integer> firsts = named.stream()
                    .filter(month -> !named.contains(before(month)))
                    .toList();
            return firsts.size() == 1 && named.size() <= ends + 1 ? firsts : List.copyOf(named);
        }
        long leading = IntStream.of(turns).filter(turn -> turn == 0).count();
        long following = IntStream.of(turns).filter(turn -> turn == 1).count();
        return named.stream()
                .flatMap(month -> {
                    if (following < WHOLE_MONTH / 2 || leading >= WHOLE_MONTH / 2) {
                        return Stream.of(month);
                    }
                    return following >= WHOLE_MONTH && leading < 7
                            ? Stream.of(before(month))
                            : Stream.of(before(month), month);
                })
                .toList();
    }

    private static int before(int month) {
        return (month + 10) % 12 + 1;
    }

    /** A title's period, as in "from 01.02.2027 to 28.02.2027", counts when it starts on the table's first day. */
    private Optional<MonthTitle> period() {
        int day = axis.first().label().day();
        List<MonthTitle> starts = Stream.concat(
                        texts.stream(), Stream.of(axis.view().sheet().name()))
                .flatMap(text -> dates(text, axis.view().sheet()))
                .flatMap(label -> Stream.of(label, label.swapped()))
                .filter(label -> label.day() == day
                        && label.month() <= 12
                        && (axis.first().label().isBare()
                                || label.month() == axis.first().label().month())
                        && label.year() != 0)
                .map(label -> new MonthTitle(label.year(), label.month()))
                .distinct()
                .toList();
        return starts.size() == 1 ? Optional.of(starts.get(0)) : Optional.empty();
    }

    private List<Question.Choice> choices(List<Integer> candidates) {
        Optional<Integer> year = years(true).stream()
                .map(MonthTitle::year)
                .findFirst()
                .or(() -> options.year().map(Year::getValue));
        Optional<YearMonth> now = options.today().map(YearMonth::from);
        Stream<YearMonth> months;
        if (year.isPresent()) {
            months = IntStream.rangeClosed(1, 12).mapToObj(month -> YearMonth.of(year.get(), month));
        } else {
            months = now.stream()
                    .flatMap(month -> (candidates.isEmpty() ? IntStream.rangeClosed(-1, 2) : IntStream.range(-4, 8))
                            .mapToObj(month::plusMonths));
        }
        return months.filter(month -> candidates.isEmpty() || candidates.contains(month.getMonthValue()))
                .map(month -> new Question.Choice(month.toString(), month.toString()))
                .toList();
    }
}
