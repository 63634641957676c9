package dev.dutybot.core.team;

import java.time.ZoneId;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** An admin's changes to the team itself. Each returns the team as it is afterwards. */
public final class TeamSetup {
    private final TeamEdits edits;
    private final Teams teams;

    public TeamSetup(TeamEdits edits, Teams teams) {
        this.edits = edits;
        this.teams = teams;
    }

    public Team rename(Actor actor, TeamId team, String typed) {
        return change(actor, team, before -> teams.setName(team, TypedName.accept(typed)));
    }

    /** Handovers carry their own zones, so no duty moves. */
    public Team setZone(Actor actor, TeamId team, ZoneId zone) {
        return change(actor, team, before -> teams.setZone(team, zone));
    }

    public Team setLanguage(Actor actor, TeamId team, Language language) {
        return change(actor, team, before -> teams.setLanguage(team, language));
    }

    public Team changeOptions(Actor actor, TeamId team, UnaryOperator<TeamOptions> change) {
        return change(actor, team, before -> teams.setOptions(team, change.apply(before.options())));
    }

    private Team change(Actor actor, TeamId team, Consumer<Team> work) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            work.accept(edit.team());
            Team after = teams.find(team).orElseThrow();
            if (!after.equals(edit.team())) {
                edit.record("set_team", describe(edit.team()), describe(after));
            }
            return teams.find(team).orElseThrow();
        });
    }

    private static Map<String, String> describe(Team team) {
        return Map.of(
                "name",
                team.name(),
                "zone",
                Objects.toString(team.chosenZone(), ""),
                "language",
                team.language().code(),
                "confirm_within",
                Objects.toString(team.options().confirmWithin(), ""),
                "digest_day",
                Objects.toString(team.options().digestDay(), ""),
                "swap_approval",
                String.valueOf(team.options().swapApproval()),
                "gap_warnings",
                String.valueOf(team.options().gapWarnings()));
    }
}
