package dev.dutybot.importer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Inspection;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.importer.ics.CalendarSchedule;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Jazzer's target for every reader: any bytes must end in a consistent schedule or in a parse error. */
public final class FuzzedReaders {
    private static final LocalDate TODAY = LocalDate.of(2027, 1, 4);
    private static final int ROUNDS_OF_QUESTIONS = 4;

    private FuzzedReaders() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        read(input);
    }

    /** XML is packed as a sheet first, since hardly any mutation of a zip gets past its checksums. */
    static Optional<Schedule> read(byte[] input) throws IOException {
        return read(input, ReadOptions.defaults());
    }

    static Optional<Schedule> read(byte[] input, ReadOptions given) throws IOException {
        String text = new String(input, UTF_8);
        byte[] file = text.startsWith("<office")
                ? Sheets.openDocument(text)
                : text.startsWith("<") ? SheetParts.workbook(input) : input;
        ReadOptions options = given.withToday(TODAY);
        for (int round = 0; round < ROUNDS_OF_QUESTIONS; round++) {
            try {
                if (round == 0 && CalendarSchedule.isCalendar(file)) {
                    HolidayCalendars.parse(file, TODAY, TODAY.plusYears(1), Locale.forLanguageTag("ru"));
                }
                show(file, options);
                return Optional.of(consistent(DutySchedules.parse(file, options)));
            } catch (DutyScheduleParseError e) {
                if (e.questions().isEmpty()) {
                    break;
                }
                for (Question question : e.questions()) {
                    if (!question.choices().isEmpty()) {
                        options = options.answer(
                                question.option(), question.choices().get(0).value());
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Every choice that is offered must be one that can be given back, and so must the reading. */
    private static void show(byte[] file, ReadOptions options) {
        Inspection inspection = DutySchedules.inspect(file, options);
        inspection.sheets(1_000);
        Stream.concat(
                        inspection.otherReadings().stream(),
                        inspection.schedule().map(Schedule::doubts).orElse(inspection.questions()).stream())
                .forEach(question ->
                        question.choices().forEach(choice -> options.answer(question.option(), choice.value())));
        inspection.reading().ifPresent(json -> DutySchedules.inspect(file, options.answer("reading", json)));
    }

    private static Schedule consistent(Schedule schedule) {
        Set<String> people = Set.copyOf(schedule.people());
        for (Entry entry : schedule.entries()) {
            if (!people.contains(entry.person())
                    || entry.date().isBefore(schedule.from())
                    || entry.date().isAfter(schedule.to())) {
                throw new AssertionError(entry + " is outside its schedule's people or days");
            }
        }
        return schedule;
    }
}
