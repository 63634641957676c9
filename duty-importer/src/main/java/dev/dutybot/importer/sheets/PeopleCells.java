package dev.dutybot.importer.sheets;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.layout.Block;
import dev.dutybot.importer.sheets.words.Aside;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.table.Sheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the people in a day list's cells, and warns of all else that they hold. */
final class PeopleCells {
    private static final Pattern JAPANESE =
            Pattern.compile("[\\p{IsHiragana}\\p{IsKatakana}]|日付|曜日|氏名|名前|担当|当番|当直|宿直|勤務");
    private static final Pattern PAIR = Pattern.compile("[\\p{L}-]+, [\\p{L}-]+|\\p{IsHan}+\\h\\p{IsHan}+");

    private final Remarks remarks;
    private final Map<String, List<Mention>> mentions = new LinkedHashMap<>();

    private final Set<String> alone;
    private final boolean japanese;

    /** @param texts every cell of names, since a word that fills a cell by itself is no job title in another */
    PeopleCells(Block block, Stream<String> texts, Remarks remarks) {
        this.remarks = remarks;
        this.japanese = Stream.concat(Stream.of(block.axis().line()), block.lanes().stream())
                .map(block::heading)
                .anyMatch(JAPANESE.asPredicate());
        this.alone = texts.filter(text -> text.length() <= Names.MAX_LENGTH)
                .distinct()
                .map(Names::key)
                .collect(Collectors.toSet());
    }

    List<Mention> read(String text, Place place) {
        if (text.startsWith(Sheet.STRUCK)) {
            remarks.warn(Message.STRUCK_OUT, place, Wording.excerpt(text.replace(Sheet.STRUCK, "")));
            return List.of();
        }
        List<Mention> people = new ArrayList<>();
        for (Mention mention : mentions.computeIfAbsent(text, cell -> Mention.all(cell, this::isOneName))) {
            Aside aside = Aside.of(mention.name());
            String name = aside.name();
            if (Aside.isInDoubt(name)) {
                remarks.warn(Message.NAME_IN_DOUBT, place, Wording.excerpt(mention.name()));
            } else if ((!Mention.mayBeName(name) && name.contains(" "))
                    || PlainWords.meaning(name).isPresent()
                    || (!people.isEmpty()
                            && mention.describes(people.get(people.size() - 1))
                            && !alone.contains(Names.key(name)))) {
                remarks.warn(Message.NOT_A_NAME, place, Wording.excerpt(mention.name()));
            } else {
                if (!aside.words().isEmpty() && aside.absence().isEmpty()) {
                    remarks.warn(Message.SKIPPED_REMARK, place, Wording.excerpt(mention.name()), Wording.excerpt(name));
                }
                people.add(mention);
            }
        }
        return people;
    }

    /** Japanese, unlike Chinese, puts a space between a family name and a given name. */
    private boolean isOneName(List<String> words) {
        return japanese && words.size() == 2 && words.stream().map(Names::key).noneMatch(alone::contains);
    }

    /** Pairs of single words that never part may each be one "Last, First". */
    void checkPairs(Place heading) {
        Set<String> cells = mentions.keySet();
        long different = mentions.values().stream()
                .flatMap(List::stream)
                .map(Mention::name)
                .distinct()
                .count();
        if (cells.size() > 1 && different == 2L * cells.size() && cells.stream().allMatch(PAIR.asMatchPredicate())) {
            remarks.warn(
                    Message.SPLIT_NAME,
                    heading,
                    Wording.excerpt(cells.iterator().next()));
        }
    }
}
