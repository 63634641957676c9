package dev.dutybot.core.roster;

import dev.dutybot.core.schedule.Kind;
import java.time.LocalDate;

/**
 * A whole day, in the team's zone, on which a person is away.
 *
 * @param imported false when the person entered it themselves
 */
public record Absence(long id, PersonId person, LocalDate day, Kind kind, boolean imported) {}
