package dev.dutybot.core.reports;

import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;

/** The port that sends a report's CSV file to an account's chat. */
public interface ReportDelivery {
    void send(AccountId to, TeamId team, Report report);
}
