package dev.dutybot.app.importing;

import dev.dutybot.app.settings.TeamSettings;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.importing.ImportSummary;
import dev.dutybot.core.importing.Undo;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Owners;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.persistence.database.Database;
import dev.dutybot.persistence.database.TestDatabases;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A team on real PostgreSQL. Day 1 is 1 February 2025. */
final class StoredTeam implements AutoCloseable {
    static final LocalDate FIRST = LocalDate.of(2025, 2, 1);
    static final Instant NOW = Instant.parse("2025-01-20T12:00:00Z");

    final Installation duty = Installation.on(
            Database.external(TestDatabases.fresh()),
            new Owners(Set.of(), Set.of(), Set.of()),
            TeamSettings.DEFAULT,
            Clock.fixed(NOW, ZoneOffset.UTC));
    TeamId id;

    StoredTeam() {
        startOver(Team.MAIN);
    }

    /** Goes on with a new, empty team. */
    void startOver(String slug) {
        id = duty.storage().ofTeams().teams().ensure(slug, null, Language.EN).id();
    }

    /** Rows such as {@code Ann:D.UV}: a duty, nothing, unavailable, vacation. */
    static Schedule file(Schedule.Scope scope, int firstDay, String... rows) {
        LocalDate from = FIRST.plusDays(firstDay - 1L);
        Map<Character, Kind> kinds = Map.of('D', Kind.DUTY, 'U', Kind.UNAVAILABLE, 'V', Kind.VACATION);
        List<String> people = new ArrayList<>();
        List<Entry> entries = new ArrayList<>();
        int length = 0;
        for (String row : rows) {
            String[] parts = row.split(":", -1);
            people.add(parts[0]);
            length = Math.max(length, parts[1].length());
            for (int day = 0; day < parts[1].length(); day++) {
                Kind kind = kinds.get(parts[1].charAt(day));
                if (kind != null) {
                    entries.add(new Entry(parts[0], from.plusDays(day), kind));
                }
            }
        }
        return new Schedule(
                "test",
                scope,
                from,
                from.plusDays(length - 1L),
                people,
                entries,
                Map.of(),
                Map.of(),
                List.of(),
                List.of());
    }

    static Schedule file(int firstDay, String... rows) {
        return file(Schedule.Scope.PEOPLE, firstDay, rows);
    }

    ImportSummary take(int firstDay, String... rows) {
        return take(new ImportRequest(file(firstDay, rows), null, null, false));
    }

    ImportSummary take(String handover, int firstDay, String... rows) {
        return take(new ImportRequest(file(firstDay, rows), null, TypedHandover.parse(handover), false));
    }

    ImportSummary take(ImportRequest request) {
        return duty.roster().imports().apply(Actor.OPERATOR, id, request);
    }

    Undo.Undone undo() {
        return duty.roster().undo().last(Actor.OPERATOR, id);
    }

    Undo.Undone undo(ImportSummary summary) {
        return duty.roster().undo().of(Actor.OPERATOR, id, summary.change());
    }

    List<Shift> shifts() {
        return duty.roster().views().shifts(Actor.OPERATOR, id, new Days(FIRST, FIRST.plusDays(300)), null);
    }

    /** Such as {@code 1 Ann} for a duty and {@code 2 Ann vacation}. */
    List<String> days() {
        return shifts().stream()
                .map(it -> it.date().getDayOfMonth() + " " + it.person().name()
                        + (it.kind() == Kind.DUTY ? "" : " " + it.kind().code()))
                .toList();
    }

    Lineup lineup() {
        return duty.roster().views().lineup(Actor.OPERATOR, id);
    }

    Team team() {
        return duty.storage().ofTeams().teams().find(id).orElseThrow();
    }

    void cover(int day, String name) {
        sql("insert into cover (team_id, duty_id, person_id) select d.team_id, d.id, p.id from duty d, person p"
                + " where removed_by is null and extract(day from day) = " + day + " and name = '" + name + "'");
    }

    /** The first column of the result, if there is one. */
    List<String> sql(String sql) {
        try (Connection connection = duty.database().dataSource().getConnection();
                Statement statement = connection.createStatement()) {
            List<String> values = new ArrayList<>();
            if (statement.execute(sql)) {
                ResultSet rows = statement.getResultSet();
                while (rows.next()) {
                    values.add(rows.getString(1));
                }
            }
            return values;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        duty.close();
    }
}
