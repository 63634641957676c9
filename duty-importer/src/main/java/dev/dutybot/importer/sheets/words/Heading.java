package dev.dutybot.importer.sheets.words;

import dev.dutybot.core.schedule.Names;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a row's or column's heading says is in it. The first that fits counts. */
public enum Heading {
    NUMBER(
            "#|№.{0,6}|n|no|nr|n°|п/п|номер|u?id|s/n|таб.*|(?:employee|staff|user) (?:id|no|number)|personalnummer|poste? #"),
    WEEK_NUMBER(
            "(?:week|wk|cw|kw|нед|неделя|недели) ?(?:#|№|no|nr|number)|(?:№|номер) недели|wk|cw|kw|weeknummer|vecka"),
    HANDLE("telegram|tg|телеграм+|username|handle|ник"),
    /** Never names, whatever else the heading says. */
    ASIDE(
            ".*(?:\\bnotes?\\b|comment|remark|phone|\\btel\\b|mobile|e-?mail|signature|\\bsigned|approved|updated|timestamp|description|reason|slack|telegram"
                    + "|примечан|коммент|заметк|телефон|\\bтел\\b|подпис|роспис|почта|bemerk|notiz|telefon|unterschrift|uwagi|примітк|opmerking|remarque|observa[cç]|poznámk|birthday|of birth|рождения|备注|備考|电话|签名).*"),
    TOTAL(
            "(?:итог|всего|сумма|количество|кол-во|total|subtotal|summe|gesamt|headcount|coverage|норма).*|sum|count|staffed"),
    LEGEND("(?:условные обозначения|обозначения|легенда|legende?|key|codes)(?::.*)?"),
    END(
            "(?:end|ends|until|till|to|through|finish|au|по|до|конец|окончание|bis|ende|fin|.*结束时间)(?: (?:date|time|day|дежурства|смены))?|(?:дата|время) (?:окончания|конца).*|week end(?:ing|s)?|enddatum"),
    WEEK("week(?: (?:of|start|starts|starting|beginning|commencing))?|w/c|неделя(?: с)?|начало недели|woche|semaine"),
    DATE(
            "(?:(?:start|shift|duty) )?dates?|start time|start|starts|from|begin|с|от|начало|дата(?: .*)?|даты|число|числа|datum|von|beginn|fecha|data|.{0,2}日期|.*开始时间|日付|날짜"),
    LAST_NAME("last ?name|surname|family name|фамилия|nachname"),
    FIRST_NAME("first ?name|given name|vorname|prénom|отчество"),
    PERSON(
            "(?:(?:full|employee|staff) )?names?|person|people|who|employees?|staff|member|team member|user|assignee|ф\\.? ?и\\.? ?о\\b.*|фамилия.*|имя|кто|сотрудники?|работники?|человек|участник|mitarbeiter(?:in)?|nom|nombre|nome|naam|jméno|namn|employé|collaboratore|agente|піб|姓名|氏名"),
    ROTA("rota|rotation|schedule|layer|ротация|линия"),
    KIND("shift|shift type|type|kind|status|role|смена|тип|вид|статус|роль|schicht|turno|tipo|勤務区分|班次"),
    /** Says "duty" and holds no names. */
    CIRCUMSTANCE("(?:место|время|пост|объект) .*|.* (?:location|place|id)|.*(?:部门|部門|地点|时段|时间|班组)"),
    /** A part that somebody plays, which makes a rota. */
    ROLE(
            ".*(?:on[- ]?call|\\bduty|primary|secondary|tertiary|back-?up|stand-?by|escalation|\\bshadow|\\bcover\\b|responder|engineer|\\blead\\b|\\b(?:l|tier ?|level ?|line ?)[1-4]\\b|\\bshift\\b"
                    + "|дежурн|основн|резерв|запасн|ответственн|\\bсмена\\b|\\bлиния\\b|dienst\\b|bereitschaft|astreinte|guardia|dyżurn|чергов|plantonista|verantwortlich|值班).*"
                    + "|(?:.* )?(?:doctor|nurse|consultant|registrar|врач|медсестра|arzt|m[eé]dico|médecin)s?(?: \\(.*\\))?|(?:1st|2nd|3rd|first|second|third) line|call|am|pm|vertretung|main|first|second|nights?|morning|evening|early|late|ночь|утро|вечер"),
    /** Not a rota, though it may hold words that look like names. */
    DETAIL(
            "day of (?:the )?week|weekday|dow|день недели|д/н|wochentag|month|year|месяц|год|position|title|job title|department|dept|team|location|site|contact|holidays?|events?|hours|days|group|room|place|category|source|tasks?|chores?|topics?|activity|agenda|all day(?: event)?|(?:theme )?colou?r"
                    + "|должность|отдел|подразделение|команда|контакты?|праздник|часы|дней|задач[аи]|тема|мероприятие|aufgabe|место|день тижня|funktion|abteilung|gruppe|thema|reparto|squadra|unidade|fun[cç][aã]o|feiertag|星期"),
    OTHER("(?!)");

    private static final int LONGEST = 80;

    private final String words;

    Heading(String words) {
        this.words = words;
    }

    private static final class Patterns {
        static final List<Pattern> ALL = Stream.of(Heading.values())
                .map(heading -> Pattern.compile(heading.words, Pattern.UNICODE_CHARACTER_CLASS))
                .toList();
    }

    public static Heading of(String written) {
        if (written.isEmpty() || written.length() > LONGEST) {
            return OTHER;
        }
        String text = Names.tidy(written.replace('_', ' ')).toLowerCase(Locale.ROOT);
        String bare = text.endsWith(":") || text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
        Iterator<Pattern> patterns = Patterns.ALL.iterator();
        for (Heading heading : values()) {
            if (patterns.next().matcher(bare).matches()) {
                return heading;
            }
        }
        return OTHER;
    }

    /** "Day" may head day numbers, weekdays or the day shift, so its cells decide. */
    public static boolean saysDay(String text) {
        return text.matches("(?iu)day|день|tag|dag|den|jour|d[ií]a|giorno|dzień");
    }

    public boolean isName() {
        return this == PERSON || this == LAST_NAME || this == FIRST_NAME;
    }

    public boolean isDate() {
        return this == DATE || this == WEEK;
    }
}
