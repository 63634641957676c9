package dev.dutybot.importer.sheets;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.words.Aside;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.table.Sheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the people in a day list's cells, and warns of all else that they hold. */
final class PeopleCells {
    private final Remarks remarks;
    private final Map<String, List<Mention>> mentions = new LinkedHashMap<>();

    private final Set<String> alone;

    /** @param texts every cell of names, since a word that fills a cell by itself is no job title in another */
    PeopleCells(Stream<String> texts, Remarks remarks) {
        this.remarks = remarks;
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
        for (Mention mention : mentions.computeIfAbsent(text, Mention::all)) {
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

    /** Pairs of single words that never part may each be one "Last, First". */
    void checkCommas(Place heading) {
        Set<String> cells = mentions.keySet();
        long different = mentions.values().stream()
                .flatMap(List::stream)
                .map(Mention::name)
                .distinct()
                .count();
        if (cells.size() > 1
                && different == 2L * cells.size()
                && cells.stream().allMatch(cell -> cell.matches("[\\p{L}-]+, [\\p{L}-]+"))) {
            remarks.warn(
                    Message.SPLIT_AT_COMMA,
                    heading,
                    Wording.excerpt(cells.iterator().next()));
        }
    }
}
