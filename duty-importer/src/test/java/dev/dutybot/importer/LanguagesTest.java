package dev.dutybot.importer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Schedule;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguagesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"en", "ru", "uk", "de", "fr", "es", "pt", "it", "nl", "pl", "da", "nb", "sv", "zh", "ja", "ko"})
    void everyMonthAndWeekdayIsRead(String language) throws DutyScheduleParseError {
        DateTimeFormatter spelling =
                DateTimeFormatter.ofLocalizedDate(FormatStyle.FULL).withLocale(Locale.forLanguageTag(language));
        List<LocalDate> days =
                LocalDate.of(2027, 1, 1).datesUntil(LocalDate.of(2028, 1, 1)).toList();

        Schedule schedule = Samples.read(
                days.stream().map(day -> spelling.format(day) + ";Anna").collect(Collectors.joining("\n")));

        assertThat(schedule.entries()).extracting(Entry::date).isEqualTo(days);
        assertThat(schedule.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "GBK,日期;值班人员;备注,柳青山",
        "Big5,日期;值班人員;備註,陳小華",
        "windows-31j,日付;担当者;備考,黒川",
        "x-windows-949,날짜;이름;비고,김민수",
        "windows-1250,Dzień;Dyżur;Imię,Michał Wałęsa"
    })
    void aCodePageIsKnownByItsHeadings(String charset, String headings, String name) throws DutyScheduleParseError {
        byte[] file = (headings + "\n2027-01-04;" + name).getBytes(Charset.forName(charset));

        assertThat(DutySchedules.parse(file).people()).containsExactly(name);
    }
}
