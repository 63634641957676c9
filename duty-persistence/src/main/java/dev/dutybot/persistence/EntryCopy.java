package dev.dutybot.persistence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.importing.ChangeId;
import dev.dutybot.core.importing.PlanChanges;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.team.TeamId;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/** Streams new duties and absences in with COPY. No field is free text, so none needs escaping. */
final class EntryCopy {
    private EntryCopy() {}

    static void write(Connection connection, TeamId team, ChangeId change, List<PlanChanges.NewEntry> entries)
            throws SQLException, IOException {
        PGConnection postgres = connection.unwrap(PGConnection.class);
        String start = team.value() + "," + change.value() + ",";
        try (Writer rows =
                open(postgres, "duty (team_id, added_by, person_id, day, rota_id, start_time, end_time, zone)")) {
            for (PlanChanges.NewEntry it : entries) {
                RotaId rota = it.rota();
                if (rota != null) {
                    rows.write(start + it.person().value() + "," + it.entry().date() + "," + rota.value() + ","
                            + hours(it.entry().hours()) + "\n");
                }
            }
        }
        try (Writer rows = open(postgres, "absence (team_id, added_by, person_id, day, kind)")) {
            for (PlanChanges.NewEntry it : entries) {
                if (it.rota() == null) {
                    rows.write(start + it.person().value() + "," + it.entry().date() + ","
                            + it.entry().kind().code() + "\n");
                }
            }
        }
    }

    private static Writer open(PGConnection postgres, String target) throws SQLException {
        return new BufferedWriter(new OutputStreamWriter(
                new PGCopyOutputStream(postgres, "copy " + target + " from stdin (format csv)"), UTF_8));
    }

    private static String hours(@Nullable Hours hours) {
        return hours == null
                ? ",,"
                : hours.start() + "," + hours.end() + "," + requireNonNullElse(Columns.zoneId(hours.zone()), "");
    }
}
