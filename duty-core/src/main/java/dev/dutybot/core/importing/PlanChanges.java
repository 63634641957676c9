package dev.dutybot.core.importing;

import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.team.Hosting;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The port to editing the stored plan in steps that can be taken back. */
public interface PlanChanges {

    ChangeId open(TeamId team, PlanChange change);

    /** Takes duties and absences out of the roster by their ids. Their covers go with them. */
    void remove(TeamId team, ChangeId change, List<Long> entries);

    void add(TeamId team, ChangeId change, List<NewEntry> entries);

    Optional<Stored> find(TeamId team, ChangeId id);

    /** The newest that is not undone and can be. */
    Optional<Stored> last(TeamId team);

    /** Those made after the given one and not undone, oldest first. */
    List<Stored> after(TeamId team, ChangeId id);

    /** Replaces what the change remembers of one rota's handovers. */
    void setRetiming(TeamId team, ChangeId id, RotaId rota, PlanChange.Retiming timing);

    /** Every entry that the change added or removed. */
    List<Touched> touched(TeamId team, ChangeId id);

    /** Deletes what the change added, brings back what it removed, and marks it undone. */
    void revert(TeamId team, ChangeId id);

    /** Drops the oldest changes' replaced entries until that many are left. Those changes can then not be undone. */
    void forgetBeyond(TeamId team, int entries, ChangeId spared);

    /** Bounds what a team other than {@code main} keeps for undoing. */
    default void trimHistory(Team team, ChangeId newest) {
        if (!team.isMain()) {
            forgetBeyond(team.id(), Hosting.REPLACED_ENTRIES, newest);
        }
    }

    /** The rota is null for an absence. */
    record NewEntry(PersonId person, @Nullable RotaId rota, Entry entry) {}

    record Stored(ChangeId id, PlanChange change, boolean undone) {}

    record Touched(@Nullable RotaId rota, PersonId person, LocalDate day, boolean added, boolean covered) {}

    /** How many duties and absences the team has, without those that were replaced. */
    int size(TeamId team);
}
