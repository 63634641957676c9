package dev.dutybot.importer.sheets;

import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.sheets.layout.Block;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.MonthTitle;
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
final class Titles {
    private static final int WHOLE_MONTH = 28;

    private final Block block;
    private final ReadOptions options;
    private final Remarks remarks;
    private final List<MonthTitle> above;
    private final List<MonthTitle> onTab;

    Titles(Block block, ReadOptions options, Remarks remarks) {
        this.block = block;
        this.options = options;
        this.remarks = remarks;
        this.above = block.titles().stream()
                .flatMap(text -> MonthTitle.in(text).stream())
                .toList();
        this.onTab = MonthTitle.in(block.view().sheet().name());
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
        return Stream.concat(above.stream(), withTab ? onTab.stream() : Stream.empty())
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
        Place place = block.axis().place(block.axis().first());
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
        int day = block.axis().first().label().day();
        Pattern date = Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d\\d?\\.\\d\\d\\.\\d{4}|\\d\\d? \\p{L}{3,9} \\d{4}");
        List<MonthTitle> starts = block.titles().stream()
                .filter(text -> !text.matches(
                        "(?iu).*(?:print|updat|draft|approv|creat|утвер|состав|обновл|\\bот |stand|entwurf).*"))
                .flatMap(text -> date.matcher(text).results())
                .flatMap(found ->
                        DayLabel.parse(found.group(), block.view().sheet().epoch()).stream())
                .filter(label -> label.day() == day && label.year() != 0)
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
