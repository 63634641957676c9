package dev.dutybot.importer.sheets.words;

import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A person as a cell names them.
 *
 * @param hours more than one for a split shift
 * @param rota a shift or a role that is written before the name, as in {@code Night: Anna}; or empty
 */
public record Mention(String name, @Nullable String handle, List<Hours> hours, String rota) {
    /** The words of a name that take no capital. */
    public static final String PARTICLES = "v[ao]n|de[nrl]?|della|d[ao]s?|d[iu]|te[nr]|l[ae]|[ae]l|binti?|bin|zu";

    private static final Pattern LISTED =
            Pattern.compile("['\"][^'\"]{0,40}['\"] ?:|[\\[\\]{}]|(?<!\\p{L})['\"]|['\"](?!\\p{L})");
    private static final Pattern ROTA_FIRST = Pattern.compile("([^:：]{1,40})[:：] ?(.*)");
    private static final Pattern LABEL = Pattern.compile("(?iu)^(?:on[- ]?call|on duty|duty|дежурн(?:ый|ая|ые)): ?");
    private static final Pattern AFTER_INITIALS =
            Pattern.compile("(\\p{Ll} \\p{Lu}\\. ?\\p{Lu}\\.)\\h+(?=\\p{Lu}[\\p{L}-]{1,40} \\p{Lu}\\.)");
    private static final Pattern HANDLE =
            Pattern.compile("(?:\\((?i:telegram|tg):? ?|\\()?(?<![\\w.])@([A-Za-z]\\w{2,31})(?![\\w@(;]|\\.\\w)\\)?");
    /** A username on another service must not link a stranger's Telegram account. */
    private static final Pattern OTHER_ACCOUNT =
            Pattern.compile("(?i) ?\\((?:github|gitlab|slack|discord|twitter|irc):? ?@?[\\w-]{1,40}\\)");

    /** Initials have no spaces in them, so those of several people need nothing else between them. */
    private static final Pattern INITIALS = Pattern.compile("\\p{Lu}\\p{L}\\p{Lu}?(?: +\\p{Lu}\\p{L}\\p{Lu}?){1,30}");

    private static final Pattern EMOJI = Pattern.compile("[\\p{So}\\x{1F000}-\\x{1FAFF}\\uFE0F\\u20E3&&[^№]]\\u200D?");
    private static final Pattern CONTACT =
            Pattern.compile("(?:тел\\.?:?|tel\\.?:?)? ?\\(?\\+?\\d(?:[ ()-]{0,2}\\d){6,14}\\)?"
                    + "|\\((?:ext|доб|вн)\\.? ?\\d{1,6}\\)|(?<=\\p{L} )<[^<> ]{3,80}>");

    /** In "José Ortega y Gasset" it joins two surnames, as the Portuguese "e" may. */
    private static final String SPANISH_AND =
            "\\h[ye]\\h(?:(?<!\\p{L} \\p{L}{1,20}\\h[ye]\\h)|(?=\\p{L}{1,20} \\p{Lu}))";

    private static final String OUTSIDE_BRACKETS = "(?![^()]{0,60}\\))";
    private static final String BETWEEN =
            "[;\r\n，；、/／]|(?<=\\p{IsHan})・(?=\\p{IsHan})|\\h(?:[&+]|and|и|und|et|та|og|och|en)\\h|(?<=\\p{L}{2})[&+](?=\\p{L}{2})|"
                    + SPANISH_AND;
    private static final Pattern SEPARATOR = Pattern.compile("(?:,|" + BETWEEN + ")" + OUTSIDE_BRACKETS);
    private static final Pattern SEPARATOR_BUT_COMMA = Pattern.compile("(?:" + BETWEEN + ")" + OUTSIDE_BRACKETS);
    private static final Pattern SPACE_BETWEEN_NAMES = Pattern.compile(
            "(?<=\\p{IsHan}{2}|\\p{IsHangul}{2})\\h+(?=[\\p{IsHan}\\p{IsHangul}]{2})" + OUTSIDE_BRACKETS);
    private static final Pattern AFTER_HANDLE = Pattern.compile("((?<![\\w.])@\\w{3,32})\\h+(?=[\\p{L}@])");
    private static final Pattern SUFFIX = Pattern.compile("(?:\\p{Lu}\\. ?){1,2}|[JS]r\\.?|MD|PhD");
    private static final Pattern FULL_NAME =
            Pattern.compile("\\p{Lu}[\\p{L}'’-]*[.,]?(?: ?\\p{Lu}\\.| \\p{Lu}[\\p{L}'’-]+){1,3}");
    private static final Pattern REMARK = Pattern.compile("\\([^()]*\\)");
    private static final Pattern PARTICLE = Pattern.compile("(?:" + PARTICLES + ")\\b|\\p{Ll}['’]\\p{Lu}");
    private static final Pattern LONG_NAME =
            Pattern.compile("\\p{Lu}\\p{Ll}+(?:,? (?:\\p{Lu}\\p{Ll}+|" + PARTICLES + "|los)){5,8}");
    private static final int MOST_WORDS = 5;

    /** A cell that is one person, commas and all. */
    public static Mention one(String cell) {
        Matcher handle = HANDLE.matcher(cell);
        if (cell.indexOf('@') < 0 || !handle.find()) {
            return new Mention(cell, null, List.of(), "");
        }
        String username = handle.group(1);
        String name = handle.replaceFirst(" ").strip();
        return new Mention(name.isEmpty() ? "@" + username : name, username, List.of(), "");
    }

    /** Everyone in a cell of a day list; nobody for a placeholder such as {@code TBD}. */
    public static List<Mention> all(String cell) {
        return all(cell, NameStyle.USUAL);
    }

    public static List<Mention> all(String cell, NameStyle style) {
        if (style.known().test(cell)) {
            return List.of(one(Names.tidy(cell)));
        }
        if (isNobody(cell)) {
            return List.of();
        }
        List<Mention> mentions = new ArrayList<>();
        // What stands before any name holds for the names after it.
        List<Hours> ahead = List.of();
        String rota = "";
        int sinceHours = 0;
        for (String written : split(prepared(cell), style)) {
            String part = Names.tidy(written);
            Matcher labelled = ROTA_FIRST.matcher(part);
            if (labelled.matches()
                    && !labelled.group(1).matches(".*\\d")
                    && Heading.suggestsRota(labelled.group(1).strip())) {
                rota = labelled.group(1).strip();
                part = labelled.group(2);
            }
            HoursText.Found timed = HoursText.all(part, style.clock());
            Mention named = one(CONTACT.matcher(timed.rest()).replaceAll("").strip());
            int end = mentions.size() - 1;
            Mention last = mentions.isEmpty() ? null : mentions.get(end);
            boolean onlyHandle = named.name.equals("@" + named.handle);
            if (last != null && SUFFIX.matcher(part).matches()) {
                mentions.set(end, new Mention(last.name + ", " + part, last.handle, last.hours, last.rota));
            } else if (named.name.isEmpty() && !timed.hours().isEmpty() && (last == null || !ahead.isEmpty())) {
                ahead = timed.hours();
            } else if (named.name.isEmpty() && !timed.hours().isEmpty()) {
                for (int i = Math.min(sinceHours, end); i <= end; i++) {
                    Mention it = mentions.get(i);
                    mentions.set(
                            i,
                            new Mention(
                                    it.name,
                                    it.handle,
                                    Stream.concat(it.hours.stream(), timed.hours().stream())
                                            .toList(),
                                    it.rota));
                }
                sinceHours = mentions.size();
            } else if (last != null && onlyHandle && last.handle == null && cell.matches("(?s)[^,;]*\n[^,;]*")) {
                mentions.set(end, new Mention(last.name, named.handle, last.hours, last.rota));
            } else if (!isNobody(named.name) || style.known().test(named.name)) {
                mentions.add(new Mention(
                        Names.tidy(named.name), named.handle, timed.hours().isEmpty() ? ahead : timed.hours(), rota));
                sinceHours = timed.hours().isEmpty() ? sinceHours : mentions.size();
            }
        }
        return mentions;
    }

    /** The cell without its decoration, and with a separator between people who have none. */
    private static String prepared(String cell) {
        String text = EMOJI.matcher(OTHER_ACCOUNT.matcher(cell).replaceAll("")).replaceAll(" ");
        if (text.matches("(?s)[\\[{]['\"].*[\\]}]")) {
            // A script that saves a list as a cell leaves its brackets and quotes.
            text = LISTED.matcher(text).replaceAll("");
        }
        text = AFTER_INITIALS.matcher(LABEL.matcher(text).replaceFirst("")).replaceAll("$1;");
        return !text.startsWith("@") || text.indexOf('@', 1) > 0
                ? AFTER_HANDLE.matcher(text).replaceAll("$1;")
                : text;
    }

    private static List<String> split(String text, NameStyle style) {
        List<String> parts = new ArrayList<>();
        for (String part : (style.lastNameFirst() ? SEPARATOR_BUT_COMMA : SEPARATOR).split(text, -1)) {
            boolean initials = INITIALS.matcher(part.strip()).matches()
                    && part.replaceAll("\\P{Ll}", "").length() * 6
                            < part.strip().length();
            List<String> words = List.of(initials ? part.strip().split(" +", -1) : SPACE_BETWEEN_NAMES.split(part, -1));
            if (initials && words.size() == 2 && words.stream().anyMatch(word -> word.length() > 2)) {
                // "LI WEI" is one person in capitals.
                words = List.of(part);
            }
            parts.addAll(
                    words.size() > 1
                                    && (style.isOneName().test(words)
                                            || style.known().test(part))
                            ? List.of(part)
                            : words);
        }
        return parts;
    }

    private static boolean isNobody(String text) {
        return Placeholders.isNobody(text) || PlainWords.meaning(text).equals(Optional.of(Meaning.IGNORE));
    }

    public Mention named(String other) {
        return new Mention(other, handle, hours, rota);
    }

    /** Whether it may be a job title after a name, as in {@code Орлова А.В., директор} and {@code Ann + trainee}. */
    public boolean describes(Mention before) {
        return handle == null
                && (Placeholders.isUnnamed(name)
                        || (isFullName(before.name)
                                && name.matches("\\p{Ll}[^@]*")
                                && !PARTICLE.matcher(name).lookingAt()
                                && !name.matches("[a-z]+[._\\d][\\w.]+|[a-z]+\\d")));
    }

    /** Whether the text has letters and is not a sentence, a legend or a line to sign on. */
    public static boolean mayBeName(String text) {
        String name = text.length() > Names.MAX_LENGTH
                ? ""
                : REMARK.matcher(text).replaceAll("").strip();
        return name.codePoints().anyMatch(Character::isLetter)
                && (name.split("\\s+", -1).length <= MOST_WORDS
                        || LONG_NAME.matcher(name).matches())
                && Stream.of("=", ":", "__", " - ", " – ", " — ").noneMatch(name::contains);
    }

    /** Such as {@code Ann Lee} or {@code Орлова А.В.} */
    public static boolean isFullName(String text) {
        return text.length() <= Names.MAX_LENGTH && FULL_NAME.matcher(text).matches();
    }
}
