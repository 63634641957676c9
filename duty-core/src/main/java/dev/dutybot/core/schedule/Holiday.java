package dev.dutybot.core.schedule;

import java.time.LocalDate;

/**
 * One day of a holiday calendar. An event of several days gives one for each.
 *
 * @param date the day
 * @param summary the event's title on one line, which may be empty
 */
public record Holiday(LocalDate date, String summary) {}
