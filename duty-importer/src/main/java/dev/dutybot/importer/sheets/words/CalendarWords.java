package dev.dutybot.importer.sheets.words;

import dev.dutybot.importer.table.Sheet;
import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Month and weekday names in lower case. They are listed here because the JDK's differ by version and may be absent. */
public final class CalendarWords {
    private static final String MONTH_NAMES = """
            january январь января январе januar jänner janvier enero gennaio janeiro januari styczeń stycznia січень січня
            february февраль февраля феврале februar février febrero febbraio fevereiro februari luty lutego лютий лютого
            march март марта марте märz mrz mär mars marzo março maart mrt marzec marca березень березня
            april апрель апреля апреле avril abril aprile kwiecień kwietnia квітень квітня
            may май мая мае mai mayo maggio maio mei maj maja травень травня
            june июнь июня июне juni juin junio giugno junho czerwiec czerwca червень червня
            july июль июля июле juli juillet julio luglio julho lipiec lipca липень липня
            august август августа августе août agosto augustus augusti sierpień sierpnia серпень серпня
            september сентябрь сентября сентябре septembre septiembre settembre setembro wrzesień września вересень вересня
            october октябрь октября октябре oktober octobre octubre ottobre outubro październik października жовтень жовтня
            november ноябрь ноября ноябре нояб novembre noviembre novembro listopad listopada листопад листопада
            december декабрь декабря декабре dezember décembre diciembre dicembre dezembro grudzień grudnia грудень грудня
            """;
    private static final String WEEKDAY_NAMES = """
            monday mon mo m понедельник пн пнд пон п montag lundi lun lu lunes lunedì maandag ma segunda poniedziałek pon pn понеділок segunda-feira pondělí måndag mandag maanantai hétfő luni 月 周一 星期一
            tuesday tue tues tu t вторник вт втр в dienstag di d mardi ma martes martedì dinsdag terça wtorek wt вівторок mar terça-feira úterý tisdag tirsdag tiistai kedd marți 火 周二 星期二
            wednesday wed weds we w среда ср срд с mittwoch mi m mercredi mer me miércoles mié mercoledì woensdag wo quarta środa śr середа quarta-feira středa onsdag keskiviikko szerda miercuri 水 周三 星期三
            thursday thu thur thurs th t четверг чт чтв ч donnerstag do d jeudi jeu je jueves jue giovedì gio donderdag quinta czwartek czw четвер quinta-feira čtvrtek torsdag torstai csütörtök joi 木 周四 星期四
            friday fri fr f пятница пт птн п freitag vendredi ven ve viernes vie venerdì vrijdag vr sexta piątek pt п'ятниця п’ятниця sexta-feira pátek fredag perjantai péntek vineri 金 周五 星期五
            saturday sat sa s суббота сб суб с samstag samedi sam sábado sáb sabato sab zaterdag za sobota sob субота lördag lørdag lauantai szombat sâmbătă 土 周六 星期六
            sunday sun su s воскресенье вс вск в sonntag so dimanche dim di domingo dom domenica zondag zo niedziela nd неділя neděle söndag søndag sunnuntai vasárnap duminică нд 日 周日 星期日
            """;
    private static final String ROMANCE_INITIALS = "l\nm\nm x\nj g\nv\ns\nd";
    private static final int LONGEST = 16;
    private static final Map<String, Integer> MONTHS = table(MONTH_NAMES, false);
    private static final Map<String, Integer> SHORT_MONTHS = table(MONTH_NAMES, true);
    private static final Map<String, Integer> WEEKDAYS = table(WEEKDAY_NAMES, false);

    private static final Map<String, Integer> INITIALS = table(ROMANCE_INITIALS, false);

    private CalendarWords() {}

    /** For each word, a bit for every line that it is on. */
    private static Map<String, Integer> table(String names, boolean shortened) {
        Map<String, Integer> table = new HashMap<>();
        List<String> lines = names.lines().toList();
        for (int line = 0; line < lines.size(); line++) {
            for (String name : lines.get(line).split(" ", -1)) {
                for (int length : shortened ? new int[] {3, 4} : new int[] {LONGEST}) {
                    table.merge(name.substring(0, Math.min(length, name.length())), 1 << line, (a, b) -> a | b);
                }
            }
        }
        return Map.copyOf(table);
    }

    /** From 1, or 0 for any other word. */
    static int fullMonth(String word) {
        return only(MONTHS.getOrDefault(word, 0));
    }

    /** As {@link #fullMonth}, and for the first three or four letters too. */
    static int month(String word) {
        return only(MONTHS.getOrDefault(word, SHORT_MONTHS.getOrDefault(word, 0)));
    }

    private static int only(int bits) {
        return Integer.bitCount(bits) == 1 ? Integer.numberOfTrailingZeros(bits) + 1 : 0;
    }

    /** A bit for each weekday that the text may name, since {@code T} and {@code di} name two; 0 for other text. */
    public static int weekdays(String text) {
        return text.length() > LONGEST
                ? 0
                : WEEKDAYS.getOrDefault(
                        text.toLowerCase(Locale.ROOT).replace(".", "").replace(Sheet.STRUCK, ""), 0);
    }

    /** As {@link #weekdays}, for a word beside a day's number. More letters count there, since it cannot be a mark. */
    static int weekdaysInLabel(String word) {
        return weekdays(word) | INITIALS.getOrDefault(word, 0);
    }

    public static boolean fits(int weekdays, DayOfWeek day) {
        return (weekdays & 1 << (day.getValue() - 1)) != 0;
    }
}
