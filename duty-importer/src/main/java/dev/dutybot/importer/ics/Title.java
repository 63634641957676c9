package dev.dutybot.importer.ics;

import static java.util.regex.Pattern.CASE_INSENSITIVE;
import static java.util.regex.Pattern.UNICODE_CHARACTER_CLASS;

import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.reading.Message;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Whom an event is about, and what they do. */
record Title(String person, @Nullable String handle, Meaning meaning) {
    private static final Pattern VACATION =
            words("(?:on )?(?:vacation|annual leave|pto)|on (?:holidays?|leave)|в отпуске|отпуск", "holidays?|leave");
    private static final Pattern UNAVAILABLE = words(
            "unavailable|not available|out of (?:the )?office|ooo|days? off|off[ -](?:duty|call)|not on[ -]?(?:duty|call)"
                    + "|(?:on |off )?sick (?:leave|day)|на больничном|больничный|отгул|выходной|недоступ(?:ен|на)"
                    + "|в командировке|командировка|не дежурит",
            "off|sick|away|absent");
    private static final Pattern DUTY =
            words("(?:is )?on[ -]?(?:call|duty)(?: shift)?|дежурн(?:ый|ая|ые)|дежурство|дежурит", "duty|shift|смена");
    private static final Pattern TAG = Pattern.compile("^(?:\\[[^\\]]*] ?)+");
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

    /** Duty's own export names both outright, so that any name comes back as it was. */
    static Title of(Occurrence event) {
        String kind = event.kind();
        Title title = event.person().isEmpty() ? parse(event.title()) : new Title(event.person(), null, Meaning.DUTY);
        try {
            return kind.isEmpty() ? title : new Title(title.person, title.handle, Meaning.parse(kind));
        } catch (IllegalArgumentException e) {
            throw new Unreadable(Message.EVENT_UNCLEAR, kind);
        }
    }

    private static Title parse(String written) {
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
                || HANDLE.matcher(text).find()) {
            throw new Unreadable(Message.EVENT_UNCLEAR, written);
        }
        String name =
                trimmed(TAG.matcher(trimmed(DUTY.matcher(text).replaceAll(""))).replaceFirst(""));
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
