package dev.dutybot.core.leaving;

import dev.dutybot.core.cover.Swap;
import dev.dutybot.core.exporting.Export;
import dev.dutybot.core.groups.Group;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.AuditLog;
import dev.dutybot.core.team.Team;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/** Everything that a team may take with it. The long parts are read a piece at a time, so none is ever held whole. */
public interface Archive {
    Team team();

    Instant madeAt();

    Lineup lineup();

    TeamRecords.Setup setup();

    List<Access.Member> members();

    List<Group> groups();

    /** Oldest first. Each fits one schedule file, and together they hold every duty and absence. */
    List<Days> periods();

    Roster roster(Days period);

    Export file(Days period);

    /** Oldest first. */
    void eachSwap(Consumer<Swap> reader);

    /** Newest first. */
    void eachAuditLine(Consumer<AuditLog.Numbered> reader);
}
