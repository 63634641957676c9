package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.sheets.days.Axis;
import dev.dutybot.importer.sheets.reading.Line;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the lanes of a grid that divide its days: into shifts such as AM and PM, into hours, or into a start and an end. */
final class DayParts {
    private DayParts() {}

    static Map<Integer, Line> in(Frame frame) {
        Map<Integer, Line> parts = new HashMap<>();
        for (int lane : frame.lanes().subList(0, Math.min(frame.lanes().size(), Axis.HEADER_DEPTH))) {
            (frame.view().turned() ? headed(frame, lane) : underEachDay(frame, lane))
                    .ifPresent(
                            role -> parts.put(lane, Line.of(role, frame.view().turned() ? frame.heading(lane) : "")));
        }
        return parts;
    }

    private static Optional<Role> headed(Frame frame, int lane) {
        String heading = frame.heading(lane);
        boolean clock = Heading.of(heading) == Heading.DATE || Heading.of(heading) == Heading.END;
        if (Term.TIME.fits(heading)
                || (clock && Frame.share(frame.axis(), List.of(lane), text -> HoursText.time(text) != null) > 0.5)) {
            return Optional.of(Role.HOURS)
                    .filter(role ->
                            Frame.share(frame.axis(), List.of(lane), text -> text.matches("\\d+(?:[.,]\\d)?")) < 0.5);
        }
        return Optional.of(Role.ROTAS).filter(role -> Term.SHIFTS.fits(heading));
    }

    /** The same few headings come under day after day. */
    private static Optional<Role> underEachDay(Frame frame, int lane) {
        Axis axis = frame.axis();
        List<String> texts = axis.across(lane);
        Set<String> different = Set.copyOf(texts);
        String heading = frame.heading(lane);
        if (different.size() < 2
                || different.size() > 8
                || texts.size() < 2 * axis.distinctDays() - 2
                || axis.distinctDays() == axis.size()) {
            return Optional.empty();
        }
        if (different.stream().anyMatch(DayParts::isClock)) {
            return Optional.of(Role.HEADINGS);
        }
        if (different.stream()
                .allMatch(text ->
                        Heading.suggestsRota(text) && HoursText.parse(text).isEmpty())) {
            return Optional.of(Role.ROTAS)
                    .filter(role -> heading.isEmpty()
                            || Heading.of(heading) != Heading.OTHER
                            || lane == frame.lanes().get(0));
        }
        if (!heading.isEmpty() && Heading.of(heading) == Heading.OTHER) {
            return Optional.empty();
        }
        return Optional.of(
                different.stream()
                                .allMatch(text -> HoursText.parse(text, HoursText.Clock.TWELVE)
                                        .isPresent())
                        ? Role.HOURS
                        : Role.UNCLEAR);
    }

    private static boolean isClock(String text) {
        return Heading.of(text) == Heading.END && text.length() > 1;
    }

    /** Whether a heading under a day is that of a count of hours, a break or a note. */
    static boolean isBeside(String text) {
        Heading heading = Heading.of(text);
        return heading == Heading.TOTAL
                || heading.isAside()
                || text.matches("(?iu)hrs?|hours|h|std\\.?|stunden|часы|ч|break|pause|перерыв|horas|ore|uren|timer");
    }
}
