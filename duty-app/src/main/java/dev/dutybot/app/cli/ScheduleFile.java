package dev.dutybot.app.cli;

import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.schedule.Inspection;
import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.importer.DutySchedules;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A schedule file with the options for reading it. What the file leaves open is told as options to add. */
final class ScheduleFile {
    private static final Pattern SAFE_IN_SHELL = Pattern.compile("[\\p{L}\\p{N}=:_.-]+");

    @Parameters(paramLabel = "FILE", description = "The schedule.")
    private String name = "";

    @Option(
            names = "--code",
            paramLabel = "MARK=MEANING",
            description =
                    "What a mark, a colour (#FFC000) or a blank means: duty, duty:ROTA, either with hours, unavailable, vacation or ignore. Repeatable; the mark * stands for every other.")
    private List<String> codes = new ArrayList<>();

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "How to read a date such as 01/02/2025.")
    private @Nullable String dateOrder;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet to read; * for every visible one.")
    private @Nullable String sheet;

    @Option(names = "--year", paramLabel = "YYYY", description = "The year of the first day, if the file names none.")
    private @Nullable String year;

    @Option(
            names = "--month",
            paramLabel = "YYYY-MM",
            description = "The month of the first day, if the file has only day numbers.")
    private @Nullable String month;

    @Option(names = "--from", paramLabel = "DATE", description = "The first day to read from a calendar.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "DATE", description = "The last day to read from a calendar.")
    private @Nullable String to;

    @Option(
            names = "--layout",
            paramLabel = "NAME",
            description =
                    "How the file is laid out: grid, day-list or calendar; for ICS titles name-first, name-last or whole-title.")
    private @Nullable String layout;

    @Option(
            names = "--region",
            paramLabel = "A1:H40",
            description =
                    "The cells to read. With =read or =ignore after it, a further table to read or to leave out. Repeatable.")
    private List<String> regions = new ArrayList<>();

    @Option(names = "--each", paramLabel = "day|week", description = "What a date stands for.")
    private @Nullable String each;

    @Option(
            names = "--role",
            paramLabel = "C=ROLE",
            description =
                    "What a column or a row holds: dates, people, rotas, marks, hours, ends, handles, headings or ignore. Repeatable.")
    private List<String> roles = new ArrayList<>();

    @Option(
            names = "--name",
            paramLabel = "WRITTEN=MEANT",
            description = "Who is meant by a name: one person, several with ; between them, or nobody. Repeatable.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--person",
            paramLabel = "NAME",
            description = "Whose it is, for a file that holds one person's shifts.")
    private @Nullable String person;

    @Option(
            names = "--pairs",
            paramLabel = "one|two",
            description = "How many people a cell such as \"Pike, Nora\" names.")
    private @Nullable String pairs;

    @Option(names = "--hours", paramLabel = "12|24|ignore", description = "The clock of hours such as 9-5.")
    private @Nullable String hours;

    @Option(names = "--reading", paramLabel = "FILE", description = "The reading to use, as check --json printed it.")
    private @Nullable String reading;

    Inspection inspect(Context context) {
        ReadOptions options = options(context);
        return DutySchedules.inspect(content(context), options);
    }

    ReadOptions options(Context context) {
        String saved = reading == null
                ? null
                : new String(content(context, reading), StandardCharsets.UTF_8).replace("\uFEFF", "");
        return answer(options(), "reading", saved)
                .withToday(LocalDate.ofInstant(context.clock().instant(), ZoneOffset.UTC));
    }

    /** Fails with what is wrong, or with the options that would settle it. */
    static Schedule schedule(Inspection inspection) {
        List<Problem> problems = inspection.problems();
        List<Question> questions = inspection.questions();
        return inspection
                .schedule()
                .orElseThrow(() -> questions.isEmpty()
                        ? new Failure(Failure.REFUSED, problems)
                        : new Failure(
                                Failure.AMBIGUOUS,
                                IntStream.range(0, problems.size())
                                        .mapToObj(i -> advised(problems.get(i), questions.get(i)))
                                        .toList()));
    }

    byte[] content(Context context) {
        return content(context, name);
    }

    /** At most one byte past the limit, which is enough to refuse it. */
    private static byte[] content(Context context, String name) {
        try (InputStream file = Files.newInputStream(context.workingDirectory().resolve(name))) {
            return file.readNBytes(ScheduleFiles.MAX_BYTES + 1);
        } catch (NoSuchFileException | InvalidPathException e) {
            throw new Failure(Failure.REFUSED, "no_such_file", "There is no file “" + name + "”.");
        } catch (IOException e) {
            String cause = e instanceof AccessDeniedException ? "Permission denied" : e.getMessage();
            throw new Failure(Failure.REFUSED, "unreadable_file", "“" + name + "” cannot be read: " + cause + ".");
        }
    }

    /** Adds to each problem the options that answer the question asked at the same place. */
    static List<Problem> advised(List<Problem> problems, List<Question> questions) {
        return problems.stream()
                .map(problem -> questions.stream()
                        .filter(question -> isAbout(question, problem))
                        .findFirst()
                        .map(question -> advised(problem, question))
                        .orElse(problem))
                .toList();
    }

    private static Problem advised(Problem problem, Question question) {
        return new Problem(
                problem.code(),
                problem.message() + " Add " + advice(question) + ".",
                problem.at(),
                problem.line(),
                problem.column());
    }

    /** A row's cells share one JSON path, so the mark tells its questions apart. */
    private static boolean isAbout(Question question, Problem problem) {
        String message = problem.message();
        return Objects.equals(question.at(), problem.at())
                && (question.subject() == null
                        || message.startsWith("“" + question.subject() + "”", message.indexOf('“')));
    }

    private static String advice(Question question) {
        String suggestion = question.suggestion();
        if (suggestion != null && !question.option().matches("layout|each|role|region|name|pairs|hours")) {
            return option(question, suggestion) + " to read it so";
        }
        if (question.option().equals("month") || question.option().equals("year")) {
            return question.option().equals("month") ? "--month YYYY-MM" : "--year YYYY";
        }
        if (question.choices().isEmpty()) {
            return "--" + question.option() + " NAME";
        }
        return question.choices().stream()
                .map(choice -> option(question, choice.value())
                        + (choice.value().endsWith(choice.label()) ? "" : " for " + choice.label()))
                .collect(Collectors.joining(", or "));
    }

    private static String option(Question question, String value) {
        return "--" + question.option() + " "
                + (SAFE_IN_SHELL.matcher(value).matches() ? value : "'" + value.replace("'", "'\\''") + "'");
    }

    private ReadOptions options() {
        ReadOptions options = ReadOptions.defaults();
        for (String code : codes) {
            options = answer(options, "code", code);
        }
        for (String region : regions) {
            options = answer(options, "region", region);
        }
        for (String role : roles) {
            options = answer(options, "role", role);
        }
        for (String meant : names) {
            options = answer(options, "name", meant);
        }
        options = answer(options, "layout", layout);
        options = answer(options, "each", each);
        options = answer(options, "person", person);
        options = answer(options, "pairs", pairs);
        options = answer(options, "hours", hours);
        options = answer(options, "date-order", dateOrder);
        options = answer(options, "sheet", sheet);
        options = answer(options, "year", year);
        options = answer(options, "from", from);
        options = answer(options, "to", to);
        return answer(options, "month", month);
    }

    private static ReadOptions answer(ReadOptions options, String option, @Nullable String value) {
        try {
            return value == null ? options : options.answer(option, value);
        } catch (IllegalArgumentException e) {
            throw new Failure(Failure.USAGE, "usage", "Invalid value for option '--" + option + "': " + e.getMessage());
        }
    }
}
