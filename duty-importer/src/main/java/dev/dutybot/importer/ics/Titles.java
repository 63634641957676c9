package dev.dutybot.importer.ics;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.importer.reading.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads each title in the light of the others, since a calendar writes them all one way. */
final class Titles {
    private static final int SAMPLE = 500;

    /** Titles that say what is done, while the event's one guest is who does it, as in Confluence's calendars. */
    private final Set<String> ofGuests;

    private final boolean labelsDuties;
    private final boolean mostlyNames;
    private final boolean personIsLast;
    private final Labels labels;

    Titles(List<Occurrence> events) {
        ofGuests =
                events.stream()
                        .collect(groupingBy(Occurrence::title, mapping(Occurrence::guest, toSet())))
                        .entrySet()
                        .stream()
                        .filter(it -> it.getValue().size() > 1
                                && it.getValue().stream().noneMatch(it.getKey()::contains)
                                && !Title.isAppointment(it.getKey())
                                && !Labels.hasParts(it.getKey()))
                        .map(Map.Entry::getKey)
                        .collect(toSet());
        List<String> written = events.stream()
                .filter(event -> event.person().isEmpty())
                .map(this::text)
                .distinct()
                .limit(SAMPLE)
                .toList();
        labelsDuties = written.stream().anyMatch(Title::saysDuty);
        mostlyNames = 5 * written.stream().filter(Title::isNameLike).count() >= 4L * written.size();
        personIsLast = Title.putPersonLast(written);
        labels = Labels.in(people(written));
    }

    private List<String> people(List<String> written) {
        List<String> people = new ArrayList<>();
        for (String text : written) {
            try {
                Title title = Title.parse(text, personIsLast);
                if (title.meaning().kind() == Kind.DUTY && !isOtherBusiness(text, title)) {
                    people.add(title.person());
                }
            } catch (Unreadable e) {
                // Reading its event gives it a warning.
            }
        }
        return people;
    }

    private String text(Occurrence event) {
        return ofGuests.contains(event.title()) ? event.title() + ": " + event.guest() : event.title();
    }

    /** Duty's own export names the person and the kind outright, so that any name comes back as it was. */
    List<Title> of(Occurrence event) {
        List<Title> titles =
                event.person().isEmpty() ? read(text(event)) : List.of(new Title(event.person(), null, Meaning.DUTY));
        if (event.kind().isEmpty()) {
            return titles;
        }
        try {
            Meaning meaning = Meaning.parse(event.kind());
            return titles.stream()
                    .map(it -> new Title(it.person(), it.handle(), meaning))
                    .toList();
        } catch (IllegalArgumentException e) {
            throw new Unreadable(Message.EVENT_UNCLEAR, event.kind());
        }
    }

    private List<Title> read(String text) {
        Title title = Title.parse(text, personIsLast);
        if (isOtherBusiness(text, title)) {
            throw new Unreadable(Message.EVENT_NAMES_NOBODY, text);
        }
        return labels.strip(title).each(text);
    }

    /** Where duties say that they are duties, or are plain names, a phrase is about something else. */
    private boolean isOtherBusiness(String text, Title title) {
        if (!title.equals(new Title(text, null, Meaning.DUTY))) {
            return false;
        }
        if (Title.isAppointment(text)) {
            return true;
        }
        if (Labels.hasParts(text)) {
            return labelsDuties;
        }
        return !Title.isNameLike(text) && (labelsDuties || (mostlyNames && text.split(" ", 3).length > 2));
    }
}
