package dev.dutybot.importer.sheets.layout;

import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.sheets.days.Titles;
import dev.dutybot.importer.sheets.reading.Region;
import dev.dutybot.importer.sheets.words.Absences;
import dev.dutybot.importer.sheets.words.Heading;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A list of names and dates that may be of vacations, though it looks just like one of duties.
 *
 * @param title the words that say so; an answer is kept under them, because other files have a "Name" column too
 */
record AbsenceList(String title, Meaning likely) {
    static Optional<AbsenceList> of(Frame frame, List<Region> tables) {
        Set<String> headings = frame.headings();
        if (headings.stream().map(Heading::of).anyMatch(Set.of(Heading.ROLE, Heading.KIND)::contains)) {
            return Optional.empty();
        }
        return Stream.concat(
                        Stream.of(frame.view().sheet().name()),
                        Titles.above(frame.axis(), tables).stream().filter(text -> !headings.contains(text)))
                .flatMap(text -> Absences.in(text).stream().map(likely -> new AbsenceList(Names.tidy(text), likely)))
                .findFirst();
    }
}
