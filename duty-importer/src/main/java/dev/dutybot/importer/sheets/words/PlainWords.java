package dev.dutybot.importer.sheets.words;

import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cells that explain themselves, such as {@code vacation} or {@code duty:night 20:00-08:00 + duty:backup}. */
public final class PlainWords {
    private static final int LONGEST = 2_000;
    private static final Map<String, Meaning> WORDS = words(Map.of(
            Meaning.DUTY, "duty|on duty|on call|on-call|oncall|дежурство|дежурит|дежурный|дежурная|деж",
            Meaning.UNAVAILABLE,
                    "unavailable|not available|away|absent|sick|sick leave|out of office|krank|ooo|недоступен|недоступна|недоступно|недоступность|отсутствует|отсутствие|больничный",
            Meaning.VACATION,
                    "vacation|annual leave|leave|on leave|on vacation|on holiday|pto|отпуск|в отпуске|urlaub|відпустка",
            Meaning.IGNORE, "off|day off|off duty|выходной|-|–|—"));
    private static final Pattern PLUS = Pattern.compile(" \\+ ");
    private static final Pattern ANY_SEPARATOR = Pattern.compile("[,;\r\n]+|\\+(?!\\d\\d?(?::\\d\\d)?(?: |$))| / ");

    /** Words that teams use as marks, in too many senses to read without asking. */
    private static final Pattern SHIFT_WORDS = Pattern.compile(
            "(?:day|night|early|late|morning|evening|afternoon|long|mid|swing|primary|secondary|backup|standby"
                    + "|день|ночь|утро|вечер|сутки|дневная|ночная|резерв|основной|früh|spät|nacht|tag|jour|nuit|matin|soir|mattina|pomeriggio|sera|notte|mañana|manhã|tarde|noche|noite)(?: ?(?:shift|смена|dienst|schicht))?");

    private static final Pattern OTHER_WORDS =
            Pattern.compile("yes|no|true|false|да|нет|ja|nein|work|office|remote|wfh|home|holiday|training|free|rest"
                    + "|отгул|вых|отп|смена|работа|командировка|учёба|учеба|frei|dienst|congé|repos");

    private PlainWords() {}

    private static Map<String, Meaning> words(Map<Meaning, String> lists) {
        Map<String, Meaning> words = new HashMap<>();
        lists.forEach((meaning, list) -> Stream.of(list.split("\\|", -1)).forEach(word -> words.put(word, meaning)));
        return Map.copyOf(words);
    }

    /** All that the cell says, or nothing unless every part of it is plain. */
    public static Optional<List<Activity>> read(String cell) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        return parts(cell, ANY_SEPARATOR)
                .or(() -> parts(cell, PLUS))
                .or(() -> part(cell).map(List::of));
    }

    private static Optional<List<Activity>> parts(String cell, Pattern separator) {
        List<Activity> activities = new ArrayList<>();
        for (String text : separator.split(cell, -1)) {
            Optional<Activity> part = part(text);
            if (part.isEmpty()) {
                return Optional.empty();
            }
            activities.add(part.get());
        }
        return Optional.of(activities);
    }

    private static Optional<Activity> part(String written) {
        String text = Names.tidy(written);
        Optional<HoursText> timed = DayLabel.mayBe(text.substring(Math.max(0, text.length() - 60)))
                ? HoursText.parse(text)
                : Optional.empty();
        Hours hours = timed.map(HoursText::hours).orElse(null);
        String[] words = timed.map(HoursText::before).orElse(text).split(":", 2);
        String word = words[0].strip().toLowerCase(Locale.ROOT);
        Meaning meaning = word.isEmpty() && hours != null
                ? Meaning.DUTY
                : WORDS.get(word.endsWith(".") ? word.substring(0, word.length() - 1) : word);
        if (meaning == null || (meaning.kind() != Kind.DUTY && (hours != null || words.length > 1))) {
            return Optional.empty();
        }
        String rota = words.length > 1 ? words[1].strip() : "";
        // What is left of hours that could not be read must not become a rota's name.
        if (rota.length() > Names.MAX_LENGTH || rota.matches(".*\\d ?[-–—] ?\\d+[:.]\\d\\d.*")) {
            return Optional.empty();
        }
        return Optional.of(new Activity(rota.isEmpty() ? meaning : new Meaning(Kind.DUTY, rota), hours));
    }

    /** What a word or two mean by themselves. */
    public static Optional<Meaning> meaning(String text) {
        return Optional.ofNullable(WORDS.get(text.toLowerCase(Locale.ROOT)));
    }

    public static boolean isShiftWord(String text) {
        return SHIFT_WORDS.matcher(text.toLowerCase(Locale.ROOT)).matches();
    }

    /** Whether a cell is likelier a mark than a name. */
    public static boolean looksLikeMark(String text) {
        boolean shortCode = text.length() <= 3 && !text.matches("\\p{Lu}\\p{Ll}+|\\p{L}{3}|\\p{Lo}{2}");
        return shortCode
                || text.codePoints().noneMatch(Character::isLetter)
                || isShiftWord(text)
                || OTHER_WORDS.matcher(text.toLowerCase(Locale.ROOT)).matches()
                || read(text).isPresent();
    }
}
