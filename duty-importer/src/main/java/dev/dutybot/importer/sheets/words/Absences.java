package dev.dutybot.importer.sheets.words;

import dev.dutybot.core.schedule.Meaning;
import java.util.Optional;

/** Titles and headings that speak of being away. They are grounds for a question, never for a reading. */
public final class Absences {
    private Absences() {}

    /** The kind of absence, unless the text speaks of duties too. */
    public static Optional<Meaning> in(String text) {
        if (Term.ABOUT_DUTY.fits(text)) {
            return Optional.empty();
        }
        if (Term.ABOUT_ABSENCE.fits(text)) {
            return Optional.of(Meaning.UNAVAILABLE);
        }
        return Term.ABOUT_VACATION.fits(text) ? Optional.of(Meaning.VACATION) : Optional.empty();
    }

    /** As {@link #in}, and for a heading such as "Days off" or "Training", whose people are not on duty either. */
    public static Optional<Meaning> under(String heading) {
        boolean worded = heading.length() > 3 && !Term.ABOUT_DUTY.fits(heading) && !Term.WEEKEND.fits(heading);
        return in(heading)
                .or(() -> Optional.of(Meaning.UNAVAILABLE).filter(it -> worded && Term.HINTS_ABSENCE.fits(heading)))
                .or(() -> Optional.of(Meaning.IGNORE).filter(it -> worded && Term.HINTS_OFF.fits(heading)));
    }
}
