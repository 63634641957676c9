package dev.dutybot.importer.sheets.entries;

import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.sheets.words.Absences;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Placeholders;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.sheets.words.Term;
import java.util.Collection;
import java.util.Optional;

/** The likeliest meaning of a mark, from the sheet's own legend or from common use. It is offered, never applied. */
final class Suggestions {
    private static final int LONGEST_ROTA = 30;

    private final WrittenLegend legend;
    private final boolean hasNights;

    /** @param marks all that the file has, in upper case */
    Suggestions(WrittenLegend legend, Collection<String> marks) {
        this.legend = legend;
        this.hasNights = marks.stream().anyMatch(mark -> mark.equals("H") || Term.HINTS_NIGHT.fits(mark));
    }

    /** What a legend on the sheet says. */
    Optional<Activity> written(String mark) {
        return legend.explanation(mark).flatMap(Suggestions::senseOf);
    }

    /** Among marks with none for nights, a D is likelier to stand for duty than for days. */
    Optional<Activity> of(String mark, String shown) {
        return written(mark).or(() -> mark.matches("[ДD]") && !hasNights ? Optional.of(Activity.DUTY) : senseOf(shown));
    }

    private static Optional<Activity> senseOf(String text) {
        HoursText.Found timed = HoursText.all(
                text.replaceFirst("^(\\d\\d?(?:[:.]\\d\\d)?)(?:\\s+|/)(?=\\d\\d?(?:[:.]\\d\\d)?$)", "$1-"),
                HoursText.Clock.TWELVE);
        String words = timed.rest().replaceAll("^[\\p{P}\\s]+|[\\p{P}\\s]+$", "");
        Optional<Activity> sense = wordSense(words.isEmpty() ? timed.rest() : words);
        if (timed.hours().isEmpty()) {
            return sense;
        }
        Activity duty = sense.orElse(words.length() > LONGEST_ROTA ? Activity.DUTY : Activity.inRota(words));
        // The option takes one pair of hours. An answer with none gets all those of the mark or the legend.
        return Optional.of(duty.during(timed.hours().size() == 1 ? timed.hours().get(0) : null));
    }

    private static Optional<Activity> wordSense(String text) {
        if (text.matches("\\d\\d?(?:[.,]\\d+)?")) {
            return Optional.of(text.matches("[0.,]+") ? Activity.of(Meaning.IGNORE) : Activity.DUTY);
        }
        return PlainWords.meaning(text)
                .or(() -> Absences.in(text))
                .or(() -> Optional.of(Meaning.IGNORE)
                        .filter(it -> Term.HINTS_OFF.fits(text) || text.matches("\\(?/\\)?")))
                .or(() -> Optional.of(Meaning.VACATION).filter(it -> Term.HINTS_VACATION.fits(text)))
                .or(() -> Optional.of(Meaning.UNAVAILABLE).filter(it -> Term.HINTS_ABSENCE.fits(text)))
                .map(Activity::of)
                .or(() -> Term.HINTS_NIGHT.translated(text, Term.NIGHT_ROTA).map(Activity::inRota))
                .or(() -> Term.HINTS_DAY.translated(text, Term.DAY_ROTA).map(Activity::inRota))
                .or(() -> Term.HINTS_BACKUP.translated(text, Term.BACKUP_ROTA).map(Activity::inRota))
                .or(() -> Optional.of(Activity.inRota(text))
                        .filter(it -> text.length() > 1 && PlainWords.isShiftWord(text)))
                .or(() -> Optional.of(Activity.DUTY)
                        .filter(it ->
                                Term.HINTS_DUTY.fits(text) || Term.ABOUT_DUTY.fits(text) || Placeholders.isTick(text)));
    }
}
