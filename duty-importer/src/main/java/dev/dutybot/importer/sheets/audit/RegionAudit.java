package dev.dutybot.importer.sheets.audit;

import dev.dutybot.core.schedule.Question;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.entries.Interpreter;
import dev.dutybot.importer.sheets.layout.Proposal;
import dev.dutybot.importer.sheets.layout.Proposer;
import dev.dutybot.importer.sheets.reading.Layout;
import dev.dutybot.importer.sheets.reading.Region;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.Placeholders;
import java.util.List;
import java.util.Optional;

/** Accounts for what stands outside the tables that were read: other tables of days, tallies, and errors. */
public final class RegionAudit {
    private static final int SAMPLE = 2_000;

    private final Proposer proposer;
    private final Interpreter file;
    private final Remarks remarks;

    public RegionAudit(Proposer proposer, Interpreter file, Remarks remarks) {
        this.proposer = proposer;
        this.file = file;
        this.remarks = remarks;
    }

    public void check(Region region) {
        List<String> texts = region.texts().limit(SAMPLE).toList();
        List<String> names = texts.stream()
                .filter(text -> !Placeholders.isNumber(text) && file.namesItsPeople(text))
                .limit(3)
                .toList();
        // A tally has small numbers everywhere, and some of them may happen to run like days.
        boolean tally = names.size() > 1
                && 10
                                * texts.stream()
                                        .filter(text -> text.matches("\\d{1,3}(?:[.,]\\d)?"))
                                        .count()
                        > 6L * texts.size();
        List<Table> tables = tally || region.bottomExclusive() - region.top() < 2
                ? List.of()
                : proposer.in(region, true).map(Proposal::tables).orElse(List.of());
        List<String> people = Proposal.people(tables, 3);
        Optional<String> error = texts.stream().filter(Placeholders::isError).findFirst();
        if (!people.isEmpty()) {
            ask(region, tables.get(0), people, !names.isEmpty());
        } else if (error.isPresent()) {
            remarks.warn(Message.ERROR_OUTSIDE, region.place(), error.get());
        } else if (names.size() > 1) {
            remarks.warn(
                    region.left() > 0 ? Message.SKIPPED_COLUMN : Message.SKIPPED_ROW,
                    region.place(),
                    Wording.excerpt(names.get(0)));
        }
    }

    /** A table of the same people, or one that is headed as a rota, stops the reading. One of holidays or events does not. */
    private void ask(Region region, Table table, List<String> people, boolean samePeople) {
        String subject = region.name();
        Question.Choice read = remarks.choice(subject + "=read", Message.READ_IT);
        Question.Choice ignore = remarks.choice(subject + "=ignore", Message.AS_IGNORE);
        boolean ofDuties = table.lanes(Role.PEOPLE).stream()
                        .anyMatch(lane -> Heading.suggestsRota(table.lane(lane).heading()))
                || (table.layout() == Layout.GRID
                        && region.texts()
                                .limit(SAMPLE)
                                .filter(text -> !Placeholders.isNumber(text))
                                .anyMatch(file::isMark));
        Object[] arguments = {
            region.range(), Wording.excerpt(region.texts().findFirst().orElse("")), String.join(", ", people)
        };
        if (samePeople || ofDuties) {
            remarks.ask("region", subject, List.of(read, ignore), null, Message.ASK_REGION, region.place(), arguments);
        } else if (!table.lanes(Role.PEOPLE).isEmpty() || table.layout() == Layout.GRID) {
            remarks.doubt("region", subject, List.of(ignore, read), Message.SKIPPED_TABLE, region.place(), arguments);
        } else {
            remarks.warn(Message.SKIPPED_TABLE, region.place(), arguments);
        }
    }
}
