package dev.dutybot.core.importing;

import java.time.LocalDate;
import java.util.List;

/** Something doubtful that shows only when a file meets the team's roster. */
public sealed interface ImportWarning {

    /** A new person's name is close to another's. They are not merged. */
    record NearName(String name, String other) implements ImportWarning {}

    /** People who are not in the file and keep duties in its range. */
    record MissingPeople(List<String> names) implements ImportWarning {}

    /** A cover fell away with the duty under it. */
    record CoverLost(String coverer, String planned, LocalDate day) implements ImportWarning {}

    /** The file puts someone on duty on a day that they have marked as away. */
    record DutyWhileAway(String name, LocalDate day) implements ImportWarning {}
}
