package dev.dutybot.importer.sheets.entries;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.reading.Answers;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.words.Absences;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Placeholders;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.sheets.words.Struck;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the cells that say in which rota, and from when to when, the duties of their row or column are. */
final class Clocks {
    private final Answers answers;
    private final Remarks remarks;
    private final Map<List<String>, List<Activity>> times = new HashMap<>();
    private final Map<String, List<Activity>> labels = new HashMap<>();

    Clocks(Answers answers, Remarks remarks) {
        this.answers = answers;
        this.remarks = remarks;
    }

    /** The clock that the owner has named for hours such as {@code 9-5}. */
    static HoursText.Clock given(Answers answers) {
        return switch (answers.single("hours").orElse("")) {
            case "12" -> HoursText.Clock.TWELVE;
            case "24" -> HoursText.Clock.TWENTY_FOUR;
            default -> HoursText.Clock.UNKNOWN;
        };
    }

    /** The clock to read a text by. Until the owner has named one that it needs, any will do. */
    HoursText.Clock clockFor(String text, Place place) {
        if (!HoursText.isUnclear(text)) {
            return HoursText.Clock.UNKNOWN;
        }
        if (answers.single("hours").isPresent()) {
            return given(answers);
        }
        List<Question.Choice> choices = Stream.of(
                        new Question.Choice("12", shown(text, HoursText.Clock.TWELVE)),
                        new Question.Choice("24", shown(text, HoursText.Clock.TWENTY_FOUR)))
                .filter(choice ->
                        choice.value().equals("12") || !choice.label().equals(shown(text, HoursText.Clock.TWELVE)))
                .collect(Collectors.toCollection(ArrayList::new));
        choices.add(remarks.choice("ignore", Message.NOT_HOURS));
        remarks.ask("hours", null, choices, "12", Message.ASK_HOURS, place, Wording.excerpt(text));
        return HoursText.Clock.TWELVE;
    }

    private static String shown(String text, HoursText.Clock clock) {
        return HoursText.all(text, clock).hours().stream()
                .limit(3)
                .map(Activity::text)
                .collect(Collectors.joining(", "));
    }

    /** Cells of hours, a start and an end, or a zone. A word such as "off" may stand in their place. */
    List<Activity> times(List<String> texts, Place place) {
        return texts.isEmpty() ? Activity.PLAIN : times.computeIfAbsent(texts, key -> read(texts, place));
    }

    private List<Activity> read(List<String> texts, Place place) {
        List<Hours> hours = new ArrayList<>();
        ZoneId zone = null;
        Deque<String> left = new ArrayDeque<>(texts);
        while (!left.isEmpty()) {
            String text = Struck.in(left.remove()).kept();
            String next = requireNonNullElse(left.peek(), "");
            LocalTime start = HoursText.looseTime(text);
            LocalTime end = HoursText.looseTime(next);
            if (start != null && end != null) {
                text += "-" + left.remove();
            }
            List<Hours> found = HoursText.all(text, clockFor(text, place)).hours();
            Optional<Activity> word =
                    found.isEmpty() && !Placeholders.isNobody(text) ? away(text, place) : Optional.empty();
            hours.addAll(found);
            if (word.isPresent()) {
                return List.of(word.get());
            } else if (found.isEmpty() && start != null && end != null && !HoursText.isUnclear(text)) {
                hours.add(new Hours(start, end, null));
            } else if (found.isEmpty() && isZone(text)) {
                zone = HoursText.zone(text);
            } else if (found.isEmpty() && !Placeholders.isNobody(text) && !HoursText.isUnclear(text)) {
                warnOfUnread(place);
            }
        }
        ZoneId shared = zone;
        return Activity.duties(hours.stream()
                .map(it -> it.zone() == null ? new Hours(it.start(), it.end(), shared) : it)
                .toList());
    }

    static boolean isZone(String text) {
        return !text.isEmpty() && !Character.isDigit(text.charAt(0)) && HoursText.zone(text) != null;
    }

    void warnOfUnread(Place place) {
        remarks.warnOnce(Message.TIMES_NOT_READ, place);
    }

    /** What a label says if its people are not on duty, or if the owner has explained it. */
    private Optional<Activity> away(String text, Place place) {
        Optional<Activity> known = answers.code(Names.tidy(text))
                .or(() -> PlainWords.meaning(text)
                        .filter(it -> it.kind() != Kind.DUTY)
                        .map(Activity::of));
        Optional<Activity> likely =
                known.isPresent() ? Optional.empty() : Absences.under(text).map(Activity::of);
        if (likely.isEmpty() || answers.wildcard().isPresent()) {
            return likely.isEmpty() ? known : answers.wildcard();
        }
        String subject = Names.tidy(text);
        remarks.askMeaning(
                subject, likely.get(), Activity.inRota(subject), Message.ASK_LABEL, place, Wording.excerpt(subject));
        return likely;
    }

    /** A cell that names a rota, perhaps with its hours. */
    List<Activity> label(String written, Place place) {
        return written.isEmpty()
                ? Activity.PLAIN
                : labels.computeIfAbsent(written, text -> {
                    List<Activity> hours = inHeading(text, place);
                    String rota = hours.equals(Activity.PLAIN)
                            ? text
                            : HoursText.all(text, clockFor(text, place)).rest();
                    if (HoursText.time(rota) != null) {
                        warnOfUnread(place);
                    }
                    boolean unnamed =
                            Heading.of(rota).isName() || !rota.codePoints().anyMatch(Character::isLetterOrDigit);
                    Activity own = unnamed
                            ? Activity.DUTY
                            : away(text, place).orElse(Activity.inRota(Wording.excerpt(Names.tidy(rota))));
                    return Activity.within(List.of(own), hours);
                });
    }

    /** The hours in a heading. The numbers in "Wards 1-2" are none. */
    List<Activity> inHeading(String text, Place place) {
        HoursText.Found loose = HoursText.all(text, HoursText.Clock.TWELVE);
        boolean timed = loose.rest().isEmpty()
                || PlainWords.isShiftWord(loose.rest())
                || HoursText.parse(text).isPresent()
                || text.matches("(?is).*\\d(?:[:：.h時点]\\d\\d| ?[ap]m\\b).*");
        return loose.hours().isEmpty() || !timed
                ? Activity.PLAIN
                : Activity.duties(HoursText.all(text, clockFor(text, place)).hours());
    }
}
