package dev.dutybot.core.roster;

import dev.dutybot.core.team.TeamId;
import java.time.LocalDate;
import java.util.Set;

/** The port to stored rosters. */
public interface Rosters {

    /** Never a mix of two revisions, whatever commits meanwhile. */
    Roster load(TeamId team, Days days);

    Lineup lineup(TeamId team);

    Set<LocalDate> plannedDaysAfter(TeamId team, RotaId rota, LocalDate day);

    Rota addRota(TeamId team, String name);

    /** Stores its name and working days. */
    void updateRota(TeamId team, Rota rota);

    void setHandovers(TeamId team, RotaId rota, Handovers handovers);

    /** Deletes those of the rotas that hold no duty, present or replaced. */
    void dropUnusedRotas(TeamId team, Set<RotaId> rotas);
}
