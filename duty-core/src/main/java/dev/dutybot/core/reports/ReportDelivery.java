package dev.dutybot.core.reports;

import dev.dutybot.core.team.AccountId;

/** The port that sends a report's CSV file to an account's chat. */
public interface ReportDelivery {
    void send(AccountId to, Report report);
}
