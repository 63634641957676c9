package dev.dutybot.importer.sheets;

import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.sheets.layout.Block;
import dev.dutybot.importer.sheets.words.Absences;
import dev.dutybot.importer.sheets.words.Heading;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A list of names and dates that may be of vacations, though it looks just like one of duties.
 *
 * @param title the words that say so; an answer is kept under them, because other files have a "Name" column too
 */
record AbsenceList(String title, Meaning likely) {
    static Optional<AbsenceList> of(Block block) {
        Set<String> headings = block.lanes().stream().map(block::heading).collect(Collectors.toSet());
        if (block.isGrid()
                || headings.stream().map(Heading::of).anyMatch(Set.of(Heading.ROLE, Heading.KIND)::contains)) {
            return Optional.empty();
        }
        return Stream.concat(
                        Stream.of(block.view().sheet().name()),
                        block.titles().stream().filter(text -> !headings.contains(text)))
                .flatMap(text -> Absences.in(text).stream().map(likely -> new AbsenceList(Names.tidy(text), likely)))
                .findFirst();
    }
}
