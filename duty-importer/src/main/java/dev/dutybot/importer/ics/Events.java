package dev.dutybot.importer.ics;

import dev.dutybot.core.schedule.Problem;
import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Wording;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A calendar's occurrences within a range, by their start, with a warning for each event that had to be skipped. */
public record Events(List<Occurrence> occurrences, List<Problem> warnings) {

    /**
     * Reads those that touch the days, both ends included.
     *
     * @param zone for times that have none, unless the calendar names its own
     */
    public static Events read(byte[] file, LocalDate from, LocalDate to, ZoneId zone, Findings findings) {
        return read(Blocks.read(file, findings), from, to, zone, findings);
    }

    static Events read(Block calendar, LocalDate from, LocalDate to, ZoneId zone, Findings findings) {
        Rules rules = new Rules(findings);
        CalendarZones zones = new CalendarZones(calendar, zone, to, rules);
        List<Occurrence> occurrences = new ArrayList<>();
        List<Problem> warnings = new ArrayList<>();
        for (Series series : Series.in(calendar)) {
            for (Block block : series.liveEvents()) {
                String title = series.titleOf(block);
                try {
                    occurrences.addAll(new Event(block, zones).within(from, to, series, rules));
                } catch (Unreadable e) {
                    if (warnings.size() < Limits.PROBLEMS) {
                        Place place = new Place(null, block.line(), 1);
                        warnings.add(findings.word(e.reason(), place, Wording.excerpt(title), block.line(), e.quote()));
                    }
                }
                if (occurrences.size() > Limits.OCCURRENCES) {
                    throw findings.refuse(Message.TOO_MANY_EVENTS, Place.FILE, Limits.OCCURRENCES);
                }
            }
        }
        occurrences.sort(Comparator.comparing(it -> it.start().toInstant()));
        return new Events(List.copyOf(occurrences), List.copyOf(warnings));
    }
}
