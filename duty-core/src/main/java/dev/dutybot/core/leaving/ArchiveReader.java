package dev.dutybot.core.leaving;

import dev.dutybot.core.cover.Swap;
import dev.dutybot.core.exporting.Export;
import dev.dutybot.core.exporting.Exports;
import dev.dutybot.core.groups.Group;
import dev.dutybot.core.groups.Groups;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.schedule.FileFormat;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.AuditLog;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Team;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Consumer;

/** Reads an {@link Archive} from the stores. The caller holds the team's lock, which makes the pieces belong together. */
public record ArchiveReader(
        Access access, Rosters rosters, Exports exports, Groups groups, AuditLog audit, TeamRecords records) {
    private static final int PAGE = 1000;

    Archive open(Team team, Instant now, long mostEntries) {
        SortedMap<LocalDate, Integer> entries = records.entriesPerDay(team.id());
        if (entries.values().stream().mapToLong(Integer::longValue).sum() > mostEntries) {
            throw Archives.tooLarge();
        }
        return new Reading(this, team, now, rosters.lineup(team.id()), Periods.of(entries));
    }

    private record Reading(ArchiveReader from, Team team, Instant madeAt, Lineup lineup, List<Days> periods)
            implements Archive {
        @Override
        public TeamRecords.Setup setup() {
            return from.records.setup(team.id());
        }

        @Override
        public List<Access.Member> members() {
            return from.access.members(team.id());
        }

        @Override
        public List<Group> groups() {
            return from.groups.of(team.id());
        }

        @Override
        public Roster roster(Days period) {
            return from.rosters.load(team.id(), period);
        }

        @Override
        public Export file(Days period) {
            return from.exports.write(roster(period), new Exports.Request(period, null, FileFormat.CSV, Language.EN));
        }

        @Override
        public void eachSwap(Consumer<Swap> reader) {
            List<Swap> page = from.records.swapsAfter(team.id(), 0, PAGE);
            while (!page.isEmpty()) {
                page.forEach(reader);
                page = from.records.swapsAfter(
                        team.id(), page.get(page.size() - 1).id(), PAGE);
            }
        }

        @Override
        public void eachAuditLine(Consumer<AuditLog.Numbered> reader) {
            List<AuditLog.Numbered> page = from.audit.before(team.id(), Long.MAX_VALUE, PAGE);
            while (!page.isEmpty()) {
                page.forEach(reader);
                page = from.audit.before(team.id(), page.get(page.size() - 1).id(), PAGE);
            }
        }
    }
}
