package dev.dutybot.importer.sheets.entries;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.importer.names.NameAudit;
import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.reading.Answers;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.words.Aside;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.Placeholders;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.sheets.words.Struck;
import dev.dutybot.importer.sheets.words.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the people in cells of names, and tells of all else that those cells hold. */
final class NameCells {
    /**
     * One person in a cell.
     *
     * @param activities what the cell itself says that they do
     * @param mark a word that is tied to the name, as in {@code Owen-dayoff}; or empty
     */
    record Named(int person, List<Activity> activities, String mark) {}

    private record Skipped(Message reason, Place place) {}

    private static final Pattern SUFFIX = Pattern.compile("(.+?) ?[-–—] ?([^-–—]+)");
    private static final Pattern HAN_NAMES = Pattern.compile("\\p{IsHan}{2,3}(?:[-－+&]\\p{IsHan}{2,3})+");

    private final Answers answers;
    private final Remarks remarks;
    private final Persons persons;
    private final Clocks clocks;
    private final NamePairs pairs;
    private final Map<List<String>, List<Named>> known = new HashMap<>();
    private final Map<String, Skipped> skipped = new LinkedHashMap<>();

    NameCells(NamePairs pairs, Persons persons, Clocks clocks, Answers answers, Remarks remarks) {
        this.pairs = pairs;
        this.persons = persons;
        this.clocks = clocks;
        this.answers = answers;
        this.remarks = remarks;
    }

    /** @param account a username from another cell of the row, which counts if this one names one person; or empty */
    List<Named> read(String text, String account, Place place) {
        if (Placeholders.isError(text) || text.length() > Limits.CELL_LENGTH) {
            remarks.problem(
                    Placeholders.isError(text) ? Message.CELL_ERROR : Message.CELL_TOO_LONG,
                    place,
                    Placeholders.isError(text) ? text : Limits.CELL_LENGTH);
            return List.of();
        }
        return known.computeIfAbsent(List.of(text, account), key -> parse(text, account, place));
    }

    private List<Named> parse(String written, String account, Place place) {
        Struck struck = Struck.in(written);
        if (!struck.removed().isEmpty()) {
            remarks.warn(Message.STRUCK_OUT, place, Wording.excerpt(struck.removed()));
        }
        String text = struck.kept();
        boolean timed = HoursText.isUnclear(text)
                && !HoursText.all(text, HoursText.Clock.TWELVE).rest().isEmpty();
        List<Mention> mentions = answers.name(Names.tidy(text)).isPresent()
                ? List.of(Mention.one(text))
                : Mention.all(text, pairs.style(timed ? clocks.clockFor(text, place) : HoursText.Clock.UNKNOWN));
        String handle =
                mentions.size() == 1 && account.matches("@?[A-Za-z]\\w{2,31}") ? account.replace("@", "") : null;
        List<Named> people = new ArrayList<>();
        Mention before = null;
        for (Mention mention : mentions.stream().flatMap(this::parted).toList()) {
            boolean vouched = answers.knows(mention.name())
                    || answers.name(mention.name()).isPresent();
            Aside aside = vouched ? new Aside(mention.name(), "") : Aside.of(mention.name());
            Aside marked = vouched ? aside : marked(aside.name());
            String name = marked.name();
            if (!vouched && (Aside.isInDoubt(name) || isNoName(name, mention, before))) {
                skipped.putIfAbsent(
                        mention.name(),
                        new Skipped(Aside.isInDoubt(name) ? Message.NAME_IN_DOUBT : Message.NOT_A_NAME, place));
                continue;
            }
            if (!aside.words().isEmpty() && aside.absence().isEmpty()) {
                remarks.warn(Message.SKIPPED_REMARK, place, Wording.excerpt(mention.name()), Wording.excerpt(name));
            }
            List<Activity> own = aside.absence()
                    .map(it -> List.of(Activity.of(it)))
                    .orElse(Activity.within(
                            List.of(Activity.inRota(mention.rota())), Activity.duties(mention.hours())));
            persons.meant(name, handle == null ? mention.handle() : handle, NameAudit.Source.TEXT, place)
                    .forEach(person -> people.add(new Named(person, own, marked.words())));
            before = mention;
        }
        return people;
    }

    private boolean isNoName(String name, Mention mention, @Nullable Mention before) {
        return (!Mention.mayBeName(name) && name.contains(" "))
                || PlainWords.meaning(name).isPresent()
                || (before != null && mention.describes(before) && !pairs.standsAlone(name));
    }

    /** A Chinese name has no hyphen, so one parts two people. */
    private Stream<Mention> parted(Mention mention) {
        String name = mention.name();
        return HAN_NAMES.matcher(name).matches()
                        && !answers.knows(name)
                        && answers.name(name).isEmpty()
                        && marked(name).words().isEmpty()
                ? Stream.of(name.split("[-－+&]", -1)).map(mention::named)
                : Stream.of(mention);
    }

    private Aside marked(String name) {
        Matcher parts = SUFFIX.matcher(name);
        if (!parts.matches()) {
            return new Aside(name, "");
        }
        String word = parts.group(2);
        boolean isMark = answers.hasCode(word)
                || PlainWords.meaning(word).isPresent()
                || Term.MARK.fits(word)
                || PlainWords.isShiftWord(word);
        // "Day" is a surname too, so the name before it must be known without it.
        return isMark
                        && (pairs.standsAlone(parts.group(1))
                                || answers.knows(parts.group(1))
                                || !Character.isUpperCase(word.charAt(0)))
                ? new Aside(parts.group(1), word)
                : new Aside(name, "");
    }

    /** A skipped text that names some of the file's people may be a duty of theirs. */
    void tellOfSkipped(NameAudit names) {
        skipped.forEach((text, it) -> {
            List<String> people =
                    text.contains("=") || text.length() > Names.MAX_LENGTH ? List.of() : names.within(text);
            if (people.isEmpty()) {
                remarks.warn(it.reason(), it.place(), Wording.excerpt(text));
            } else {
                List<Question.Choice> choices = new ArrayList<>(List.of(names.nobody(text)));
                people.forEach(person -> choices.add(new Question.Choice(text + "=" + person, person)));
                if (people.size() > 1) {
                    choices.add(new Question.Choice(text + "=" + String.join(";", people), String.join(", ", people)));
                }
                remarks.doubt("name", text, choices, it.reason(), it.place(), Wording.excerpt(text));
            }
        });
    }
}
