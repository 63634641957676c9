package dev.dutybot.importer.sheets.entries;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.importer.reading.Answers;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.NameStyle;
import dev.dutybot.importer.sheets.words.Placeholders;
import dev.dutybot.importer.sheets.words.Struck;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Settles whether a file's cells such as {@code Pike, Nora} and {@code 山田 太郎} name one person or two. */
final class NamePairs {
    private static final int SAMPLE = 5_000;
    /** More fixed pairs of full names than this are as likely people with two family names and two given ones. */
    private static final int MOST_CREWS = 6;

    private static final Pattern JAPANESE =
            Pattern.compile("[\\p{IsHiragana}\\p{IsKatakana}]|日付|曜日|氏名|名前|担当|当番|当直|宿直|勤務");
    private static final Pattern PAIR =
            Pattern.compile("([\\p{L}'’ -]{2,60}), ?([\\p{L}'’. -]{1,60})|(\\p{IsHan}+) (\\p{IsHan}+)");
    private static final Pattern BETWEEN = Pattern.compile("[;/\r\n；、]| [&+] ");

    private final Answers answers;
    private final Set<String> segments = new LinkedHashSet<>();
    private final Set<String> alone = new HashSet<>();
    private final boolean japanese;
    private boolean one;

    /**
     * @param cells the different cells of names
     * @param place the first of them
     */
    NamePairs(Set<String> cells, Stream<String> headings, Place place, Answers answers, Remarks remarks) {
        this.answers = answers;
        this.japanese = headings.anyMatch(JAPANESE.asPredicate());
        cells.stream()
                .filter(cell -> cell.length() <= Limits.CELL_LENGTH)
                .limit(SAMPLE)
                .flatMap(cell ->
                        BETWEEN.splitAsStream(HoursText.all(Struck.in(cell).kept(), HoursText.Clock.TWELVE)
                                .rest()))
                .map(Names::tidy)
                .filter(text -> !Placeholders.isNobody(text) && !Placeholders.isDitto(text))
                .forEach(segments::add);
        cells.stream().filter(cell -> cell.length() <= Names.MAX_LENGTH).forEach(cell -> alone.add(Names.key(cell)));
        List<List<String>> pairs = segments.stream()
                .map(PAIR::matcher)
                .filter(Matcher::matches)
                .map(pair -> pair.group(1) == null
                        ? List.of(pair.group(3), pair.group(4))
                        : List.of(pair.group(1), pair.group(2)))
                .toList();
        if (!pairs.isEmpty()) {
            settle(pairs, place, remarks);
        }
    }

    private void settle(List<List<String>> pairs, Place place, Remarks remarks) {
        Optional<String> answer = answers.single("pairs");
        String example =
                segments.stream().filter(PAIR.asMatchPredicate()).findFirst().orElseThrow();
        if (answer.isPresent()) {
            one = answer.get().equals("one");
        } else if (segments.stream().anyMatch(text -> PAIR.matcher(text).matches() && answers.knows(text))) {
            one = true;
        } else if (neverPart(pairs) && (example.contains(",") || !japanese)) {
            List<String> words = pairs.get(0);
            remarks.ask(
                    "pairs",
                    null,
                    List.of(
                            remarks.choice("one", Message.ONE_PERSON),
                            new Question.Choice("two", words.get(0) + " + " + words.get(1))),
                    null,
                    Message.ASK_PAIRS,
                    place,
                    example);
            one = true;
        }
    }

    /** People change partners and sides, and a family name and a given name do not. */
    private boolean neverPart(List<List<String>> pairs) {
        Set<String> left = pairs.stream().map(pair -> pair.get(0)).collect(Collectors.toSet());
        Set<String> right = pairs.stream().map(pair -> pair.get(1)).collect(Collectors.toSet());
        return pairs.size() > 1
                && 10 * pairs.size() >= 6 * segments.size()
                && Collections.disjoint(left, right)
                && 10 * Math.min(left.size(), right.size()) >= 6 * pairs.size()
                && (pairs.size() > MOST_CREWS
                        || pairs.stream().noneMatch(pair -> pair.stream().allMatch(Mention::isFullName)))
                && pairs.stream()
                        .flatMap(List::stream)
                        .noneMatch(word -> segments.contains(word) || answers.knows(word));
    }

    /** Whether it fills a cell by itself somewhere, and so is no job title or part of a name. */
    boolean standsAlone(String name) {
        return alone.contains(Names.key(name));
    }

    /** Japanese, unlike Chinese, puts a space between a family name and a given name. */
    NameStyle style(HoursText.Clock clock) {
        boolean spaced = one || (japanese && answers.options().answers("pairs").isEmpty());
        return new NameStyle(
                words -> spaced && words.size() == 2 && words.stream().noneMatch(this::standsAlone),
                one,
                clock,
                answers::knows);
    }
}
