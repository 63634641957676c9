package dev.dutybot.core.planning;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.Refused;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.watch.Scene;
import dev.dutybot.core.watch.Watcher;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps a roster planned some weeks ahead, each rota in the way that an admin last planned it. */
public final class Extension implements Watcher {
    public static final List<Integer> WEEKS = List.of(2, 4, 8, 12);

    private static final System.Logger LOG = System.getLogger(Extension.class.getName());

    private final TeamEdits edits;
    private final Planner planner;
    private final Recipes recipes;

    public Extension(TeamEdits edits, Planner planner, Recipes recipes) {
        this.edits = edits;
        this.planner = planner;
        this.recipes = recipes;
    }

    /** 0 when the roster is not extended. */
    public int weeksAhead(Actor actor, TeamId team) {
        return edits.call(actor, team, Role.ADMIN, edit -> recipes.weeksAhead(team));
    }

    /** Takes one of {@link #WEEKS}, or 0. A new value also lets days that were undone be filled again. */
    public void setWeeksAhead(Actor actor, TeamId team, int weeks) {
        edits.run(actor, team, Role.ADMIN, edit -> {
            int before = recipes.weeksAhead(team);
            if (before != weeks) {
                recipes.setWeeksAhead(team, weeks);
                edit.record(
                        "set_team",
                        Map.of("weeks_ahead", String.valueOf(before)),
                        Map.of("weeks_ahead", String.valueOf(weeks)));
            }
        });
    }

    private record Batch(Recipes.Recipe recipe, Days days) {}

    @Override
    public void look(Scene scene) {
        TeamId team = scene.team().id();
        int weeks = scene.isMorning() || scene.teamChanged() ? recipes.weeksAhead(team) : 0;
        if (weeks == 0) {
            return;
        }
        LocalDate today = scene.team().dayOf(scene.now());
        Map<Batch, List<String>> batches = new LinkedHashMap<>();
        for (Lineup.Line line : scene.lineup().linesInUse()) {
            RotaId rota = line.rota().id();
            LocalDate planned = requireNonNull(line.lastPlanned());
            LocalDate settled =
                    recipes.undoneUntil(team, rota).filter(planned::isBefore).orElse(planned);
            Recipes.Recipe recipe =
                    recipes.latest(team, rota).orElse(new Recipes.Recipe(PlanRules.usual(DayOfWeek.MONDAY), Set.of()));
            Days days = new Days(
                    (settled.isAfter(today) ? settled : today).plusDays(1),
                    today.plusWeeks(weeks)
                            .with(TemporalAdjusters.nextOrSame(
                                    recipe.rules().weekStart().minus(1))));
            // A rota that ended weeks ago was meant to.
            if (!days.isEmpty() && settled.plusWeeks(2).isAfter(today)) {
                batches.computeIfAbsent(new Batch(recipe, days), it -> new ArrayList<>())
                        .add(line.rota().name());
            }
        }
        batches.forEach((batch, rotas) -> extend(scene, batch, rotas));
    }

    private void extend(Scene scene, Batch batch, List<String> rotas) {
        Set<PersonId> chosen = batch.recipe().people();
        List<String> names = scene.lineup().people().values().stream()
                .filter(it -> !it.removed() && (chosen.isEmpty() || chosen.contains(it.id())))
                .map(Person::name)
                .toList();
        if (names.isEmpty()) {
            return;
        }
        try {
            planner.extend(
                    scene.team().id(),
                    new PlanRequest(batch.days(), names, rotas, batch.recipe().rules(), null, false));
        } catch (Refused refused) {
            // The look must go on: pins and reminders depend on it.
            LOG.log(
                    System.Logger.Level.WARNING,
                    "The roster of " + scene.team().slug() + " was not extended: "
                            + refused.refusal().code());
        }
    }
}
