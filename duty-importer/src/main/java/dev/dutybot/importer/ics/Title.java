package dev.dutybot.importer.ics;

import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static java.util.regex.Pattern.UNICODE_CHARACTER_CLASS;

import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.sheets.words.Absences;
import dev.dutybot.importer.sheets.words.Aside;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.Placeholders;
import dev.dutybot.importer.sheets.words.PlainWords;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whom an event is about, and what they do. */
record Title(String person, @Nullable String handle, Meaning meaning) {
    private static final String ROLES =
            "primary|secondary|tertiary|back-?up|shadow|основной|резерв(?:ный)?|(?:первая|вторая) линия";
    private static final Pattern ROLE = words(ROLES, "(?:main|day|night|день|ночь)(?!, )");
    private static final Pattern PAGER_DUTY = Pattern.compile("On Call - (.+?) - (.+)");
    private static final Pattern GROUP = words("team|squad|support|schedule|rotation|ops", "(?!)");
    private static final Pattern APPOINTMENT = words(
            "meetings?|lunch|dinner|breakfast|stand-?up|sync|review|retro(?:spective)?|planning|interview|appointment"
                    + "|birthday|dentist|workshop|party|maintenance|deadline|travel|commute|business trip|conference|training"
                    + "|wfh|remote|handover|1[:-]1|(?-i:with)"
                    + "|встреча|совещание|созвон|обед|план[её]рка|собеседование|день рождения|besprechung|termin|geburtstag",
            "(?!)");
    private static final Pattern CANCELLED = words("cancell?ed|declined|отмен(?:а|ено)|abgesagt", "(?!)");
    private static final Pattern OPSGENIE = Pattern.compile("(.+?)(?: \\(user\\))? is on call for schedule ?:.*");
    private static final Pattern AND = Pattern.compile(
            " (?:[&+/]|and|и|und|et|och|og|та) |[;、，] ?|(?<=\\p{L}{2})[/+](?=\\p{Lu}\\p{Ll}|\\p{Lo}{2})");
    private static final Pattern PLURAL = words("дежурные", "(?!)");
    private static final Pattern NAME_LIKE =
            Pattern.compile("\\S+(?: (?:[\\p{Lu}\\p{Lo}(]\\S*|" + Mention.PARTICLES + ")){0,12}");
    private static final Pattern VACATION = words(
            "(?:on )?(?:vacation|annual leave|pto)|on (?:holidays?|leave)|в отпуске|отпуск|urlaub|congés?",
            "holidays?|leave");
    private static final Pattern UNAVAILABLE = words(
            "unavailable|not available|out of (?:the )?office|ooo|days? off|off[ -](?:duty|call)|not on[ -]?(?:duty|call)"
                    + "|(?:on |off )?sick (?:leave|day)|на больничном|больничный|отгул|выходной|недоступ(?:ен|на)"
                    + "|в командировке|командировка|не дежурит|(?-i:krank)",
            "off|out|sick|away|absent");
    private static final Pattern DUTY = words(
            "(?:is )?on[ -]?(?:call|duty)(?: shift| week| rotation)?|дежурн(?:ый|ая|ые)|дежурство|дежурит"
                    + "|(?:ruf)?bereitschaft(?:sdienst)?|astreinte|dyżur|черговий",
            "duty|shift|смена|dienst|guardia");
    private static final Pattern TAG = Pattern.compile("^(?:\\[[^\\]]*] ?|【[^】]*】 ?)+");
    private static final Pattern EDGES = Pattern.compile("^[ :|,/–—\\p{So}\\uFE0F-]+|[ :|,/–—\\p{So}\\uFE0F-]+$");
    private static final Pattern EMPTY_BRACKETS = Pattern.compile("\\( ?\\)|\\[ ?]");
    private static final Pattern LEGIBLE = Pattern.compile("[\\p{L}\\p{N}]");

    /** In "@Anna Orlova" the sign only marks a mention: taken for a handle, it would link a stranger's account. */
    private static final Pattern HANDLE =
            Pattern.compile("(?<![^ (])@(?![A-Z][a-z]+ \\p{L})([A-Za-z][A-Za-z0-9_]{3,31})(?![^ ),])");

    /** Words that may also be a surname count only when punctuation sets them apart. */
    private static Pattern words(String anywhere, String apart) {
        return Pattern.compile(
                "\\b(?:" + anywhere + ")\\b|(?<=^|[(\\[]|[:|,–—] ?| - )(?:" + apart + ")(?=$|[)\\]]| ?[:|,–—]| - )",
                CASE_INSENSITIVE | UNICODE_CHARACTER_CLASS);
    }

    static boolean saysDuty(String title) {
        return DUTY.matcher(title).find();
    }

    /** In "On Call - Billing - Anna" the schedule comes first, which shows in the other titles: only their ends differ. */
    static boolean putPersonLast(List<String> titles) {
        List<MatchResult> paged = titles.stream()
                .flatMap(title -> PAGER_DUTY.matcher(title).results())
                .toList();
        if (paged.isEmpty() || paged.stream().map(it -> it.group(1)).distinct().count() > 1) {
            return false;
        }
        String first = paged.get(0).group(1);
        return GROUP.matcher(first).find()
                || (paged.size() > 1
                        && first.matches("\\p{Lu}[\\p{L}\\d-]*")
                        && paged.stream()
                                .map(it -> it.group(2))
                                .noneMatch(GROUP.asPredicate().or(ROLE.asPredicate())));
    }

    /** For a calendar of one person's shifts, whose titles name nobody. */
    static Meaning meaningOf(String title) {
        if (CANCELLED.matcher(title).find() || isAppointment(title)) {
            throw new Unreadable(Message.EVENT_UNCLEAR, title);
        }
        return PlainWords.meaning(title)
                .or(() -> Optional.of(Meaning.VACATION)
                        .filter(it -> VACATION.matcher(title).find()))
                .or(() -> Optional.of(Meaning.UNAVAILABLE)
                        .filter(it -> UNAVAILABLE.matcher(title).find()))
                .or(() -> Absences.under(title))
                .orElse(Meaning.DUTY);
    }

    static boolean isAppointment(String title) {
        return APPOINTMENT.matcher(title).find();
    }

    /** Such as "Anna", "Anna and Ben" and "Anna (for Ben)". */
    static boolean isNameLike(String title) {
        return Stream.of(AND.split(title, -1))
                .allMatch(part -> NAME_LIKE.matcher(Aside.of(part).name()).matches());
    }

    /** Paging services put the schedule's name after the person's. */
    private static String withoutSchedule(String title, boolean personIsLast) {
        Matcher paged = OPSGENIE.matcher(title);
        if (paged.matches()) {
            return paged.group(1);
        }
        boolean found = paged.usePattern(PAGER_DUTY).matches()
                && !ROLE.matcher(paged.group(1)).matches()
                && !VACATION.matcher(title).find()
                && !UNAVAILABLE.matcher(title).find();
        return found ? paged.group(personIsLast ? 2 : 1) : title;
    }

    /** A comma parts people only where it cannot be that of "Müller, Hans", or where other titles show that it does. */
    List<Title> each(String written, boolean parted) {
        boolean commas = parted
                || PLURAL.matcher(written).find()
                || AND.matcher(person).find()
                || Stream.of(person.split(", ?", -1)).allMatch(Mention::isFullName);
        List<String> names = Stream.of(AND.split(person, -1))
                .flatMap(part -> Stream.of(commas ? part.split(", ?", -1) : new String[] {part}))
                .map(part -> Aside.of(part.strip()).name())
                .filter(name -> !Placeholders.isNobody(name) && (name.equals(person) || !Placeholders.isUnnamed(name)))
                .toList();
        if (names.isEmpty()) {
            throw new Unreadable(Message.EVENT_NAMES_NOBODY, written);
        }
        if ((handle != null && names.size() > 1) || names.stream().anyMatch(Aside::isInDoubt)) {
            throw new Unreadable(Message.EVENT_UNCLEAR, written);
        }
        return names.stream().map(name -> new Title(name, handle, meaning)).toList();
    }

    static Title parse(String title, boolean personIsLast) {
        String written = withoutSchedule(title, personIsLast);
        Matcher mention = HANDLE.matcher(written);
        String handle = mention.find() ? mention.group(1) : null;
        String text = handle == null ? written : mention.replaceFirst("").strip();
        Meaning meaning = null;
        if (UNAVAILABLE.matcher(text).find()) {
            meaning = Meaning.UNAVAILABLE;
            text = UNAVAILABLE.matcher(text).replaceAll("");
        }
        if (VACATION.matcher(text).find()) {
            meaning = Meaning.VACATION;
            text = VACATION.matcher(text).replaceAll("");
        }
        text = TAG.matcher(trimmed(text)).replaceFirst("");
        if ((meaning != null && DUTY.matcher(text).find())
                || CANCELLED.matcher(text).find()
                || HANDLE.matcher(text).find()) {
            throw new Unreadable(Message.EVENT_UNCLEAR, written);
        }
        text = trimmed(DUTY.matcher(text.replaceFirst("['’]s (?=(?i)on[ -]?call)", " "))
                .replaceAll(""));
        Matcher role = ROLE.matcher(text);
        if (meaning == null && role.find()) {
            meaning = new Meaning(Kind.DUTY, role.group());
            text = trimmed(role.replaceFirst(""));
        }
        String name = trimmed(TAG.matcher(text).replaceFirst(""));
        if (!LEGIBLE.matcher(name).find()) {
            if (handle == null) {
                throw new Unreadable(Message.EVENT_NAMES_NOBODY, written);
            }
            return new Title("@" + handle, handle, meaning == null ? Meaning.DUTY : meaning);
        }
        return new Title(
                name.startsWith("@") ? name.substring(1).strip() : name,
                handle,
                meaning == null ? Meaning.DUTY : meaning);
    }

    private static String trimmed(String text) {
        return EDGES.matcher(Names.tidy(EMPTY_BRACKETS.matcher(text).replaceAll("")))
                .replaceAll("");
    }
}
