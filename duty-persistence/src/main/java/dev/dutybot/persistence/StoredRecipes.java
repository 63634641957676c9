package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.PLAN_CHANGE;
import static dev.dutybot.persistence.jooq.Tables.PLAN_EXTENSION;
import static dev.dutybot.persistence.jooq.Tables.PLAN_RECIPE;

import dev.dutybot.core.importing.ChangeId;
import dev.dutybot.core.planning.PlanRules;
import dev.dutybot.core.planning.Recipes;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.team.TeamId;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

final class StoredRecipes implements Recipes {
    private final DSLContext sql;

    StoredRecipes(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public void remember(TeamId team, ChangeId change, Recipe recipe) {
        PlanRules rules = recipe.rules();
        sql.insertInto(PLAN_RECIPE)
                .set(PLAN_RECIPE.TEAM_ID, team.value())
                .set(PLAN_RECIPE.CHANGE_ID, change.value())
                .set(PLAN_RECIPE.TURNS, rules.turns().name())
                .set(PLAN_RECIPE.WEEK_START, rules.weekStart().getValue())
                .set(PLAN_RECIPE.CADENCE, rules.cadence().name())
                .set(PLAN_RECIPE.REST_DAYS, rules.restDays())
                .set(PLAN_RECIPE.HISTORY_DAYS, rules.historyDays())
                .set(PLAN_RECIPE.PEOPLE, Columns.ids(recipe.people(), PersonId::value))
                .execute();
    }

    @Override
    public Optional<Recipe> latest(TeamId team, RotaId rota) {
        return sql.selectFrom(PLAN_RECIPE)
                .where(PLAN_RECIPE.CHANGE_ID.in(DSL.select(PLAN_CHANGE.ID)
                        .from(PLAN_CHANGE)
                        .where(about(team, rota), PLAN_CHANGE.UNDONE.isFalse())))
                .orderBy(PLAN_RECIPE.CHANGE_ID.desc())
                .limit(1)
                .fetchOptional(row -> new Recipe(
                        new PlanRules(
                                PlanRules.Turns.valueOf(row.getTurns()),
                                DayOfWeek.of(row.getWeekStart()),
                                PlanRules.Cadence.valueOf(row.getCadence()),
                                row.getRestDays(),
                                row.getHistoryDays()),
                        Stream.of(row.getPeople()).map(PersonId::new).collect(Collectors.toSet())));
    }

    @Override
    public int weeksAhead(TeamId team) {
        return sql.fetchOptional(PLAN_EXTENSION, PLAN_EXTENSION.TEAM_ID.eq(team.value()))
                .map(row -> row.getWeeksAhead())
                .orElse(0);
    }

    @Override
    public void setWeeksAhead(TeamId team, int weeks) {
        Long[] undone = sql.select(PLAN_CHANGE.ID)
                .from(PLAN_CHANGE)
                .where(PLAN_CHANGE.TEAM_ID.eq(team.value()), PLAN_CHANGE.UNDONE.isTrue())
                .fetchArray(PLAN_CHANGE.ID);
        sql.insertInto(PLAN_EXTENSION, PLAN_EXTENSION.TEAM_ID, PLAN_EXTENSION.WEEKS_AHEAD, PLAN_EXTENSION.UNDONE_BEFORE)
                .values(team.value(), weeks, undone)
                .onConflict(PLAN_EXTENSION.TEAM_ID)
                .doUpdate()
                .setAllToExcluded()
                .execute();
    }

    @Override
    public Optional<LocalDate> undoneUntil(TeamId team, RotaId rota) {
        return sql.select(DSL.max(PLAN_CHANGE.LAST_DAY))
                .from(PLAN_CHANGE)
                .join(PLAN_EXTENSION)
                .on(PLAN_EXTENSION.TEAM_ID.eq(PLAN_CHANGE.TEAM_ID))
                .where(
                        about(team, rota),
                        PLAN_CHANGE.UNDONE.isTrue(),
                        PLAN_CHANGE.ID.ne(DSL.all(PLAN_EXTENSION.UNDONE_BEFORE)))
                .fetchOptional(row -> row.value1());
    }

    private static Condition about(TeamId team, RotaId rota) {
        return PLAN_CHANGE.TEAM_ID.eq(team.value()).and(DSL.val(rota.value()).eq(DSL.any(PLAN_CHANGE.ROTAS)));
    }
}
