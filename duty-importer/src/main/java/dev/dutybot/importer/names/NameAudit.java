package dev.dutybot.importer.names;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.importer.reading.Answers;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.Placeholders;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.sheets.words.Term;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Applies the owner's answers about names, and asks about each "person" who may be something else. */
public final class NameAudit {
    /** Where a name stands, which says how far it can be trusted. */
    public enum Source {
        /** At the head of its own row or column. */
        HEADING,
        /** In a field that holds nothing but a person's name. */
        STATED,
        /** In a cell or a title, perhaps beside others. */
        TEXT
    }

    private record Seen(String name, Source source, Place place) {}

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+(?:['’][\\p{L}]+)?");
    private static final Pattern SPACE_IN_A_WORD = Pattern.compile("(?<!\\p{L}) | (?!\\p{L})");
    /** A version, or a text with several numbers in it. */
    private static final Pattern CODE = Pattern.compile("(?i)v?\\d+(?:[.,]\\d+)+|(?:\\d{1,2}\\p{L}{1,2} ?){3,}");

    private static final int MOST_WORDS = 12;
    private static final int SHORTEST_WEEKDAY = 6;

    private final Answers answers;
    private final Remarks remarks;
    private final Map<String, Seen> seen = new LinkedHashMap<>();
    private final Map<String, String> byKey = new HashMap<>();
    private final Map<String, List<String>> meanings = new HashMap<>();

    public NameAudit(Answers answers, Remarks remarks) {
        this.answers = answers;
        this.remarks = remarks;
    }

    /** The people that a name stands for: itself, unless the owner has said otherwise. */
    public List<String> meant(String written, Source source, Place place) {
        return meanings.computeIfAbsent(written, text -> {
            String name = Names.tidy(text);
            Optional<List<String>> answer = answers.name(name);
            if (answer.isEmpty() && source != Source.STATED && name.length() <= Names.MAX_LENGTH) {
                seen.putIfAbsent(name, new Seen(name, source, place));
            }
            List<String> people = answer.orElse(List.of(name));
            people.forEach(person -> byKey.putIfAbsent(Names.key(person), person));
            return people;
        });
    }

    public boolean has(String name) {
        return name.length() <= Names.MAX_LENGTH && byKey.containsKey(Names.key(name));
    }

    /** The file's people who are named within a longer text, from left to right. */
    public List<String> within(String text) {
        List<MatchResult> words = WORD.matcher(text).results().limit(MOST_WORDS).toList();
        List<String> found = new ArrayList<>();
        int from = 0;
        while (from < words.size()) {
            int to = words.size();
            String person = null;
            for (; to > from && person == null; to--) {
                String part = text.substring(
                        words.get(from).start(), words.get(to - 1).end());
                person = byKey.getOrDefault(Names.key(part), byKey.get(Names.key(part + ".")));
                person = person != null && Names.key(person).equals(Names.key(text)) ? null : person;
            }
            if (person != null && !found.contains(person)) {
                found.add(person);
            }
            from = person == null ? from + 1 : to + 1;
        }
        return found;
    }

    /**
     * Asks about each name in doubt.
     *
     * @param headings those of the file's rows and columns, as {@link Names#key} has them */
    public void check(Set<String> headings) {
        boolean weekdays = seen.keySet().stream()
                        .filter(name -> CalendarWords.weekdays(name) != 0)
                        .count()
                > 3;
        for (Seen it : seen.values()) {
            String first = requireNonNull(byKey.get(Names.key(it.name())));
            // An answer cannot be written for a name with an equals sign.
            boolean open = !answers.knows(it.name()) && !it.name().contains("=");
            if (!first.equals(it.name()) && mayBeAnother(it, first)) {
                ask(
                        it,
                        null,
                        Message.ASK_SAME_PERSON,
                        first,
                        remarks.choice(it.name() + "=" + first, Message.SAME_PERSON),
                        remarks.choice(
                                it.name() + "=" + it.name() + " (2)", Message.ANOTHER_PERSON, it.name() + " (2)"));
            } else if (open && (isNoName(it.name(), weekdays) || headings.contains(Names.key(it.name())))) {
                ask(it, null, Message.ASK_IS_PERSON, "", itself(it), nobody(it.name()));
            } else if (open && it.source() == Source.TEXT) {
                checkParts(it);
            }
        }
    }

    /** "Li Na" and "Lina" have one key, as "A. B." and "A.B." do, but they need not be one person. */
    private boolean mayBeAnother(Seen it, String first) {
        String one = SPACE_IN_A_WORD.matcher(it.name()).replaceAll("");
        String other = SPACE_IN_A_WORD.matcher(first).replaceAll("");
        return one.split(" ", -1).length != other.split(" ", -1).length
                && !one.replace(" ", "").equals(other.replace(" ", ""))
                && !it.name().contains("=")
                && seen.containsKey(first);
    }

    /**
     * Whether the text reads as a heading, a day, a shift or a placeholder.
     *
     * @param weekdays whether a short form such as "Di" counts as a weekday */
    public static boolean isNoName(String name, boolean weekdays) {
        // Initials may spell a short heading in some language.
        Heading heading = name.matches("\\p{Lu}{1,3}") ? Heading.OTHER : Heading.of(name);
        return heading.isName()
                || heading.isDate()
                || (heading == Heading.TOTAL && !Mention.isFullName(name))
                || (heading == Heading.NOTE && !name.contains(" "))
                || (Placeholders.isNobody(name) && !name.matches("(?i)x+|х+|0"))
                || PlainWords.isShiftWord(name)
                || Term.WEEKEND.fits(name)
                || Term.WORKDAYS.fits(name)
                || PlainWords.meaning(name).isPresent()
                || HoursText.parse(name).filter(it -> it.before().isEmpty()).isPresent()
                || (CalendarWords.weekdays(name) != 0 && (weekdays || name.length() >= SHORTEST_WEEKDAY))
                || (!Placeholders.isNumber(name)
                        && DayLabel.parse(name, LocalDate.EPOCH)
                                .filter(day -> !day.isBare())
                                .isPresent())
                || CODE.matcher(name).matches()
                || HoursText.time(name) != null;
    }

    /** A name that holds two others is likely both of them. One that holds one may be a second Anna, so it stops nothing. */
    private void checkParts(Seen it) {
        List<String> parts = within(it.name());
        if (parts.size() > 1) {
            String all = it.name() + "=" + String.join(";", parts);
            ask(
                    it,
                    all,
                    Message.ASK_SEVERAL_PEOPLE,
                    String.join(", ", parts),
                    new Question.Choice(all, String.join(", ", parts)),
                    itself(it),
                    nobody(it.name()));
        } else if (parts.size() == 1) {
            String part = parts.get(0);
            boolean shortForm = Mention.isFullName(it.name());
            if (shortForm && (answers.knows(part) || answers.name(part).isPresent())) {
                return;
            }
            String subject = shortForm ? part : it.name();
            String other = shortForm ? it.name() : part;
            remarks.doubt(
                    "name",
                    subject,
                    Stream.of(
                                    remarks.choice(subject + "=" + subject, Message.TWO_PEOPLE),
                                    remarks.choice(subject + "=" + other, Message.SAME_PERSON),
                                    nobody(subject))
                            .limit(shortForm ? 2 : 3)
                            .toList(),
                    Message.ASK_SAME_PERSON,
                    it.place(),
                    subject,
                    other);
        }
    }

    private Question.Choice itself(Seen it) {
        return remarks.choice(it.name() + "=" + it.name(), Message.ONE_PERSON);
    }

    public Question.Choice nobody(String name) {
        return remarks.choice(name + "=", Message.NOBODY);
    }

    private void ask(Seen it, @Nullable String suggestion, Message message, String other, Question.Choice... choices) {
        remarks.ask("name", it.name(), List.of(choices), suggestion, message, it.place(), it.name(), other);
    }
}
