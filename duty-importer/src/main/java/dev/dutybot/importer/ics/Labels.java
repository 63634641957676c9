package dev.dutybot.importer.ics;

import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.PlainWords;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A team's own words beside the name, as in "Triage: Anna" and "Anna - Support". No list knows them, so the side that
 * they stand on is found from all of a calendar's titles.
 *
 * @param nameRotas whether the duties differ in their labels
 */
record Labels(Side side, boolean nameRotas) {
    /** For each value of the option {@code layout}, where the label stands. */
    static final Map<String, Side> SIDES =
            Map.of("name-first", Side.AFTER, "name-last", Side.BEFORE, "whole-title", Side.NEITHER);

    private static final Labels NONE = new Labels(Side.NEITHER, false);

    private static final Pattern PARTS = Pattern.compile("(.+?)( ?: | [-–—|] )(.+)");
    private static final Pattern COUNT =
            Pattern.compile("(?iU)\\b(?:week|wk|w|kw|cw|sprint|неделя|спринт) ?[#№]?\\d+\\b|#\\d+");
    private static final int LEFT = 1;
    private static final int BETWEEN = 2;
    private static final int RIGHT = 3;

    enum Side {
        BEFORE,
        AFTER,
        NEITHER
    }

    /** With the side given. */
    static Labels on(Side side, List<String> texts) {
        List<MatchResult> parted =
                texts.stream().flatMap(text -> PARTS.matcher(text).results()).toList();
        return new Labels(
                side,
                parted.size() < texts.size()
                        || column(parted, side == Side.BEFORE ? LEFT : RIGHT).size() > 1);
    }

    /**
     * @param texts the different titles of duties, without the words that {@link Title} knows
     * @param isPerson whether something else shows a text to be somebody's name
     */
    static Labels in(List<String> texts, Predicate<String> isPerson) {
        List<MatchResult> parted =
                texts.stream().flatMap(text -> PARTS.matcher(text).results()).toList();
        Set<String> whole = texts.stream().map(Names::key).collect(Collectors.toSet());
        Set<String> left = column(parted, LEFT);
        Set<String> right = column(parted, RIGHT);
        boolean some = parted.size() < texts.size();
        boolean mayLead = mayLabel(left, right, whole);
        if (left.size() == 1 && right.size() > 1 && mayLead) {
            return new Labels(Side.BEFORE, some);
        }
        if (right.size() == 1 && left.size() > 1 && mayLabel(right, left, whole)) {
            return new Labels(Side.AFTER, some);
        }
        boolean peopleLeft = left.stream().anyMatch(isPerson);
        if (parted.size() > 1
                && peopleLeft != right.stream().anyMatch(isPerson)
                && (peopleLeft ? mayLabel(right, left, whole) : mayLead)) {
            return on(peopleLeft ? Side.AFTER : Side.BEFORE, texts);
        }
        boolean fullLeft =
                left.stream().allMatch(Mention::isFullName) && right.stream().noneMatch(Mention::isFullName);
        if (parted.size() > 1
                && fullLeft
                && mayLabel(right, left, whole)
                && right.stream().allMatch(Heading::suggestsRota)) {
            return on(Side.AFTER, texts);
        }
        boolean colons = parted.stream().allMatch(it -> it.group(BETWEEN).contains(":"));
        return colons && mayLead && !fullLeft && right.stream().allMatch(it -> it.matches("[\\p{Lu}\\p{Lo}].*"))
                ? new Labels(Side.BEFORE, some || left.size() > 1)
                : NONE;
    }

    static boolean hasParts(String title) {
        return PARTS.matcher(title).matches();
    }

    private static Set<String> column(List<MatchResult> parted, int group) {
        return parted.stream().map(it -> uncounted(it.group(group))).collect(Collectors.toSet());
    }

    /** "Week 1" and "Week 2" are one label, and name no rota. */
    private static String uncounted(String label) {
        return Names.tidy(COUNT.matcher(label).replaceAll(""));
    }

    /** Not in "Anna - morning" or "Anna: from 15:00", nor when Anna is a whole title elsewhere. */
    private static boolean mayLabel(Set<String> labels, Set<String> people, Set<String> whole) {
        return labels.stream().map(Names::key).noneMatch(whole::contains)
                && people.stream().noneMatch(it -> PlainWords.isShiftWord(it) || it.matches("\\p{Ll}+ .*\\d.*|\\d.*"));
    }

    Title strip(Title title) {
        Matcher parts = PARTS.matcher(title.person());
        if (side == Side.NEITHER || !parts.matches()) {
            return title;
        }
        String label = uncounted(parts.group(side == Side.BEFORE ? LEFT : RIGHT));
        Meaning meaning = nameRotas && !label.isEmpty() && title.meaning().equals(Meaning.DUTY)
                ? new Meaning(Kind.DUTY, Names.tidy(Wording.excerpt(label)))
                : title.meaning();
        return new Title(parts.group(side == Side.BEFORE ? RIGHT : LEFT), title.handle(), meaning);
    }
}
