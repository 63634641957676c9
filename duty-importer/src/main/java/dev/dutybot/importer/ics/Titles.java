package dev.dutybot.importer.ics;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.reading.Answers;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.words.Absences;
import dev.dutybot.importer.sheets.words.Aside;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.sheets.words.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads each title in the light of the others, since a calendar writes them all one way. */
final class Titles {
    private static final int SAMPLE = 500;
    private static final int LONE_EVENTS = 5;

    /** Titles that say what is done, while the event's one guest is who does it, as in Confluence's calendars. */
    private final Set<String> ofGuests;

    /** Titles that say only that it is a duty, while the description lists who has it. */
    private final Set<String> ofDescriptions;

    private final boolean labelsDuties;
    private final boolean mostlyNames;
    private final boolean personIsLast;
    private final Labels labels;
    private final Answers answers;
    private final Remarks remarks;
    private final @Nullable String owner;
    /** The titles of duties that have a label beside the name. */
    private final List<String> parted;
    /** The names that fill a title, or its side of one, by themselves. */
    private final Set<String> alone;
    /** Whether only the owner could say which part of a title is the name. */
    private boolean unclear;

    Titles(List<Occurrence> events, Answers answers, Remarks remarks) {
        this.answers = answers;
        this.remarks = remarks;
        this.owner = answers.single("person").orElse(null);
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
        ofDescriptions =
                events.stream()
                        .collect(groupingBy(Occurrence::title, mapping(Occurrence::description, toSet())))
                        .entrySet()
                        .stream()
                        .filter(it -> it.getValue().size() > 1
                                && Term.ABOUT_DUTY.fits(it.getKey())
                                && namesNobody(it.getKey())
                                && it.getValue().stream().allMatch(Titles::listsPeople))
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
        List<String> people = owner == null ? people(written) : List.of();
        // Titles that are shifts or hours are somebody's own calendar.
        if (!people.isEmpty() && 2 * people.stream().filter(Titles::isShift).count() > people.size()) {
            remarks.ask("person", null, List.of(), null, Message.ASK_OWNER, Place.FILE, Wording.excerpt(people.get(0)));
            people = List.of();
        } else if (people.size() == 1 && isLone(people.get(0), events)) {
            remarks.doubt(
                    "person",
                    null,
                    List.of(new Question.Choice(people.get(0), Wording.excerpt(people.get(0)))),
                    Message.ONE_TITLE,
                    Place.FILE,
                    Wording.excerpt(people.get(0)));
        }
        parted = people.stream().filter(Labels::hasParts).toList();
        labels = labels(people, written);
        alone = people.stream()
                .map(text -> Names.key(
                        labels.strip(new Title(text, null, Meaning.DUTY)).person()))
                .collect(toSet());
    }

    private static boolean isShift(String title) {
        String words = HoursText.all(title, HoursText.Clock.TWELVE).rest();
        boolean worded = !Labels.hasParts(words)
                && Aside.of(words).words().isEmpty()
                && Stream.of(words.split(" ", -1)).anyMatch(word -> word.length() > 2 && PlainWords.isShiftWord(word));
        return words.isEmpty()
                || (worded && words.split(" ", -1).length > 2)
                || PlainWords.isShiftWord(words)
                || (Term.ABOUT_DUTY.fits(words) && !words.contains(" "));
    }

    /** Many separate events with one word for their title are as likely somebody's shifts at a place of that name. */
    private boolean isLone(String title, List<Occurrence> events) {
        return !answers.knows(title)
                && !Mention.isFullName(title)
                && title.length() <= Names.MAX_LENGTH
                && events.stream()
                                .filter(event -> event.title().equals(title))
                                .mapToInt(Occurrence::line)
                                .distinct()
                                .count()
                        >= LONE_EVENTS;
    }

    /** A label may be a rota or a kind of absence. It is asked about if it sounds like one, or if the titles were unclear at all. */
    private Title explained(Title title) {
        String label = title.meaning().rota();
        if (label == null) {
            return title;
        }
        Optional<Meaning> away = Absences.under(label);
        boolean open = away.isPresent() || (unclear && !Heading.suggestsRota(label) && !Term.ABOUT_DUTY.fits(label));
        Optional<Activity> answer =
                open || answers.options().codes().containsKey(label) ? answers.code(label) : Optional.empty();
        if (open && answer.isEmpty() && answers.wildcard().isEmpty()) {
            remarks.askMeaning(
                    label,
                    Activity.of(away.orElse(title.meaning())),
                    Activity.of(title.meaning()),
                    Message.ASK_TITLE_LABEL,
                    Place.FILE,
                    Wording.excerpt(label));
        }
        return answer.or(() -> open ? answers.wildcard() : Optional.empty())
                .map(it -> new Title(title.person(), title.handle(), it.meaning()))
                .orElse(title);
    }

    private Labels labels(List<String> people, List<String> written) {
        Labels found = Labels.in(people, name -> answers.knows(name) || isAway(name, written));
        Optional<String> given =
                parted.isEmpty() ? Optional.empty() : answers.single("layout").filter(Labels.SIDES::containsKey);
        boolean open = found.side() == Labels.Side.NEITHER
                && parted.size() > 1
                && 2 * parted.size() > people.size()
                && parted.stream()
                        .noneMatch(text ->
                                answers.knows(text) || !Aside.of(text).words().isEmpty());
        Optional<String> layout = given.or(() -> answers.options().rememberedAnswers("layout").stream()
                .filter(it -> open && Labels.SIDES.containsKey(it))
                .reduce((first, last) -> last));
        unclear = open;
        if (layout.isEmpty() && open) {
            remarks.ask(
                    "layout",
                    null,
                    choices(null),
                    null,
                    Message.ASK_TITLES,
                    Place.FILE,
                    Wording.excerpt(parted.get(0)));
        }
        return layout.map(it -> Labels.on(requireNonNull(Labels.SIDES.get(it)), people))
                .orElse(found);
    }

    /** Only people go on vacation. */
    private boolean isAway(String name, List<String> written) {
        return written.stream().filter(text -> text.contains(name)).anyMatch(text -> {
            try {
                Title title = Title.parse(text, personIsLast);
                return title.meaning().kind() != Kind.DUTY && title.person().equals(name);
            } catch (Unreadable e) {
                return false;
            }
        });
    }

    /** Each way to part the titles but one, put as the people that it gives. */
    private List<Question.Choice> choices(Labels.@Nullable Side without) {
        return Stream.of("name-first", "name-last", "whole-title")
                .filter(layout -> Labels.SIDES.get(layout) != without)
                .map(layout -> {
                    Labels other = new Labels(requireNonNull(Labels.SIDES.get(layout)), false);
                    return new Question.Choice(
                            layout,
                            parted.stream()
                                    .map(text -> Wording.excerpt(other.strip(new Title(text, null, Meaning.DUTY))
                                            .person()))
                                    .distinct()
                                    .limit(3)
                                    .collect(Collectors.joining(", ")));
                })
                .toList();
    }

    List<Question> otherReadings() {
        return parted.isEmpty()
                ? List.of()
                : List.of(new Question(
                        "layout", null, remarks.say(Message.OTHER_PEOPLE), null, choices(labels.side()), null));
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

    private static boolean namesNobody(String title) {
        try {
            return Title.parse(title, false).person().equals(title) && !Labels.hasParts(title) && !title.contains(" ");
        } catch (Unreadable e) {
            return e.reason() == Message.EVENT_NAMES_NOBODY;
        }
    }

    private static boolean listsPeople(String text) {
        List<Mention> all = Mention.all(text);
        return !all.isEmpty()
                && all.stream()
                        .allMatch(it ->
                                Mention.isFullName(it.name()) || it.name().matches("\\p{Lu}\\p{Ll}+|\\p{Lo}{2,4}"));
    }

    private String text(Occurrence event) {
        if (ofDescriptions.contains(event.title()) && !ofGuests.contains(event.title())) {
            return Mention.all(event.description()).stream().map(Mention::name).collect(Collectors.joining("; "));
        }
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
        if (owner != null) {
            return List.of(new Title(
                    owner, null, answers.code(text).map(Activity::meaning).orElseGet(() -> Title.meaningOf(text))));
        }
        if (answers.name(Names.tidy(text)).isPresent()) {
            return List.of(new Title(text, null, Meaning.DUTY));
        }
        Title title = Title.parse(text, personIsLast);
        if (isOtherBusiness(text, title)) {
            throw new Unreadable(Message.EVENT_NAMES_NOBODY, text);
        }
        Title stripped = labels.strip(title);
        Title named = stripped.meaning().equals(title.meaning()) ? stripped : explained(stripped);
        return answers.knows(named.person()) || answers.name(named.person()).isPresent()
                ? List.of(named)
                : named.each(text, isList(named.person()));
    }

    /** "Nora, Owen" is two people if either is on duty alone at another time. */
    private boolean isList(String names) {
        List<String> parts = List.of(names.split(", ?", -1));
        return parts.size() > 1
                && answers.single("pairs")
                        .map("two"::equals)
                        .orElseGet(() ->
                                parts.stream().anyMatch(name -> alone.contains(Names.key(name)) || answers.knows(name))
                                        || parts.stream()
                                                        .filter(name -> name.matches("\\p{Lu}\\p{Ll}+"))
                                                        .count()
                                                > 2);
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
