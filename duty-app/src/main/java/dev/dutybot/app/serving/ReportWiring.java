package dev.dutybot.app.serving;

import dev.dutybot.app.wiring.CalendarParts;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.reports.Report;
import dev.dutybot.core.reports.Reports;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.reports.Stats;
import dev.dutybot.web.api.StatsRoutes;

/** Puts the reports together. */
record ReportWiring(Installation duty, Post post) {
    Stats command() {
        return new Stats(reports(), this::send);
    }

    StatsRoutes routes() {
        return new StatsRoutes(reports(), this::send);
    }

    private Reports reports() {
        return new Reports(
                duty.team().access(),
                duty.storage().ofRosters().rosters(),
                CalendarParts.of(duty).holidays());
    }

    private void send(AccountId to, TeamId team, Report report) {
        post.file(to, team, report.fileName(), report.csv());
    }
}
