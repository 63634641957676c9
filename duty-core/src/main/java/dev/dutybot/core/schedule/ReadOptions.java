package dev.dutybot.core.schedule;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers to what a file may leave open. Immutable: each method that sets something returns a copy. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(new Values());

    /** The order of day and month in a date such as {@code 01/02/2025}. */
    public enum DateOrder {
        /** Day first. */
        DMY,
        /** Month first. */
        MDY
    }

    /** Changed only before it is put in the final field, which makes the options safe to share between threads. */
    private static final class Values {
        private Locale language = Locale.ENGLISH;
        private Map<String, Meaning> codes = Map.of();
        private Map<String, Meaning> rememberedCodes = Map.of();
        private Map<String, Hours> codeHours = Map.of();
        private Map<String, Hours> rememberedHours = Map.of();
        private Map<String, List<String>> corrections = Map.of();
        private Map<String, List<String>> remembered = Map.of();
        private List<String> knownPeople = List.of();
        private @Nullable DateOrder dateOrder;
        private @Nullable String sheet;
        private @Nullable Year year;
        private @Nullable YearMonth month;
        private @Nullable LocalDate from;
        private @Nullable LocalDate to;
        private @Nullable LocalDate today;
    }

    private final Values values;

    private ReadOptions(Values values) {
        this.values = values;
    }

    private ReadOptions with(Consumer<Values> change) {
        Values copy = new Values();
        copy.language = values.language;
        copy.codes = values.codes;
        copy.rememberedCodes = values.rememberedCodes;
        copy.codeHours = values.codeHours;
        copy.rememberedHours = values.rememberedHours;
        copy.corrections = values.corrections;
        copy.remembered = values.remembered;
        copy.knownPeople = values.knownPeople;
        copy.dateOrder = values.dateOrder;
        copy.sheet = values.sheet;
        copy.year = values.year;
        copy.month = values.month;
        copy.from = values.from;
        copy.to = values.to;
        copy.today = values.today;
        change.accept(copy);
        return new ReadOptions(copy);
    }

    /** {@return no answers, and messages in English} */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /**
     * {@return a copy whose messages are in that language}
     *
     * @param locale English or Russian; any other gives English
     */
    public ReadOptions withLanguage(Locale locale) {
        return with(copy -> copy.language = locale);
    }

    /**
     * {@return a copy that knows one more mark}
     *
     * @param mark a cell's text, a fill such as {@code #FFC000}, the empty text for a blank cell, or {@code *} for every
     *     mark that has no other meaning
     * @param meaning what it stands for
     */
    public ReadOptions withCode(String mark, Meaning meaning) {
        return withCode(new Code(mark, meaning, null));
    }

    private ReadOptions withCode(Code code) {
        return with(copy -> {
            copy.codes = plus(copy.codes, code.mark(), code.meaning());
            copy.codeHours = plus(copy.codeHours, code.mark(), code.hours());
        });
    }

    /**
     * {@return a copy that knows what a mark meant in earlier spreadsheets} It gives way to {@link #withCode}, and
     * plays no part in duty-schedule JSON. In a calendar it only
     * answers what would be asked about a label.
     *
     * @param mark a cell's text; {@code *} is an ordinary mark here, so that a new mark is always asked about
     * @param meaning what it stood for
     */
    public ReadOptions withRememberedCode(String mark, Meaning meaning) {
        return withRememberedCode(new Code(mark, meaning, null));
    }

    private ReadOptions withRememberedCode(Code code) {
        return with(copy -> {
            copy.rememberedCodes = plus(copy.rememberedCodes, code.mark(), code.meaning());
            copy.rememberedHours = plus(copy.rememberedHours, code.mark(), code.hours());
        });
    }

    /** Null takes the mark's earlier value away. */
    private static <T> Map<String, T> plus(Map<String, T> codes, String mark, @Nullable T value) {
        Map<String, T> more = new LinkedHashMap<>(codes);
        more.compute(Names.tidy(mark), (key, earlier) -> value);
        return Collections.unmodifiableMap(more);
    }

    private static Map<String, List<String>> appended(Map<String, List<String>> answers, String option, String value) {
        Map<String, List<String>> more = new LinkedHashMap<>(answers);
        more.put(
                option,
                Stream.concat(answers.getOrDefault(option, List.of()).stream(), Stream.of(value))
                        .toList());
        return Collections.unmodifiableMap(more);
    }

    /**
     * {@return a copy that knows an answer which was given for an earlier file} It is used only where this file leaves
     * the same thing open, gives way to {@link #answer}, and plays no part in duty-schedule JSON. A reading is used only
     * for a spreadsheet of the same shape.
     *
     * @param option {@code code}, {@code date-order}, {@code name}, {@code layout} (of a calendar) or {@code reading}
     * @param value as for {@link #answer}
     * @throws IllegalArgumentException for another option, or a value that does not fit it
     */
    public ReadOptions withRememberedAnswer(String option, String value) {
        String kept = switch (option) {
            case "code" -> value;
            case "date-order" -> order(value).name().toLowerCase(Locale.ROOT);
            case "name", "layout", "reading" -> Corrections.checked(option, value);
            default -> throw new IllegalArgumentException("An answer to '" + option + "' belongs to one file");
        };
        return option.equals("code")
                ? withRememberedCode(Code.parse(kept))
                : with(copy -> copy.remembered = appended(copy.remembered, option, kept));
    }

    /**
     * {@return a copy that knows the team's people, which helps to tell names from headings and marks}
     *
     * @param names as the team spells them
     */
    public ReadOptions withKnownPeople(Collection<String> names) {
        return with(copy -> copy.knownPeople = List.copyOf(names));
    }

    /**
     * {@return a copy that reads dates in that order where both would fit}
     *
     * @param order day first or month first
     */
    public ReadOptions withDateOrder(DateOrder order) {
        return with(copy -> copy.dateOrder = order);
    }

    /**
     * {@return a copy that reads only that sheet of a workbook, even a hidden one}
     *
     * @param name the sheet's name, or {@code *} for every visible sheet that holds a roster
     */
    public ReadOptions withSheet(String name) {
        return with(copy -> copy.sheet = name);
    }

    /**
     * {@return a copy that knows the year of a spreadsheet which names none}
     *
     * @param year the year of its first day
     */
    public ReadOptions withYear(Year year) {
        return with(copy -> copy.year = year);
    }

    /**
     * {@return a copy that knows the month of a spreadsheet which has only day numbers}
     *
     * @param month the month of its first day
     */
    public ReadOptions withMonth(YearMonth month) {
        return with(copy -> copy.month = month);
    }

    /**
     * {@return a copy that leaves out a calendar's events before that day}
     *
     * @param day the first day to read
     */
    public ReadOptions withFrom(LocalDate day) {
        return with(copy -> copy.from = day);
    }

    /**
     * {@return a copy that leaves out a calendar's events after that day}
     *
     * @param day the last day to read, included
     */
    public ReadOptions withTo(LocalDate day) {
        return with(copy -> copy.to = day);
    }

    /**
     * {@return a copy that knows today's date, from which the nearest year is counted for a file that names none}
     *
     * @param day today; reading never looks at a clock
     */
    public ReadOptions withToday(LocalDate day) {
        return with(copy -> copy.today = day);
    }

    /**
     * {@return a copy with one option set from its text}
     *
     * @param option a {@link Question#option()}: {@code code}, {@code date-order}, {@code sheet}, {@code year},
     *     {@code month}, {@code from}, {@code to}, {@code layout}, {@code region}, {@code each}, {@code role},
     *     {@code name}, {@code person}, {@code pairs}, {@code hours} or {@code reading}
     * @param value a {@link Question.Choice#value()}, or any other value that the option takes
     * @throws IllegalArgumentException when there is no such option, or the value does not fit it
     */
    public ReadOptions answer(String option, String value) {
        return switch (option) {
            case "code" -> withCode(Code.parse(value));
            case "date-order" -> withDateOrder(order(value));
            case "sheet" -> withSheet(value);
            case "year" -> withYear(parse(value, "YYYY", Year::parse));
            case "month" -> withMonth(parse(value, "YYYY-MM", YearMonth::parse));
            case "from" -> withFrom(parse(value, "YYYY-MM-DD", LocalDate::parse));
            case "to" -> withTo(parse(value, "YYYY-MM-DD", LocalDate::parse));
            default -> {
                String checked = Corrections.checked(option, value);
                yield with(copy -> copy.corrections = appended(copy.corrections, option, checked));
            }
        };
    }

    private static DateOrder order(String value) {
        return switch (value.strip().toLowerCase(Locale.ROOT)) {
            case "dmy" -> DateOrder.DMY;
            case "mdy" -> DateOrder.MDY;
            default -> throw new IllegalArgumentException("'" + value + "' is neither dmy nor mdy");
        };
    }

    private static <T> T parse(String value, String shape, Function<String, T> parser) {
        String text = value.strip();
        if (!text.matches(shape.replaceAll("[YMD]", "[0-9]"))) {
            throw new IllegalArgumentException("'" + value + "' is not written as " + shape);
        }
        try {
            return parser.apply(text);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("There is no '" + value + "' in the calendar", e);
        }
    }

    /** {@return the language of messages} */
    public Locale language() {
        return values.language;
    }

    /** {@return the marks that were given a meaning} */
    public Map<String, Meaning> codes() {
        return values.codes;
    }

    /** {@return what marks meant in earlier spreadsheets} */
    public Map<String, Meaning> rememberedCodes() {
        return values.rememberedCodes;
    }

    /**
     * {@return the hours that go with a mark's given meaning, or else with its remembered one}
     *
     * @param mark a key of {@link #codes()} or {@link #rememberedCodes()}
     */
    public Optional<Hours> hoursOf(String mark) {
        return Optional.ofNullable(
                (values.codes.containsKey(mark) ? values.codeHours : values.rememberedHours).get(mark));
    }

    /**
     * {@return the values that were given for an option, oldest first}
     *
     * @param option {@code layout}, {@code region}, {@code each}, {@code role}, {@code name}, {@code person},
     *     {@code pairs}, {@code hours} or {@code reading}; the others have methods of their own
     */
    public List<String> answers(String option) {
        return values.corrections.getOrDefault(option, List.of());
    }

    /**
     * {@return the values that are remembered for an option, oldest first}
     *
     * @param option any that {@link #withRememberedAnswer} takes but {@code code}
     */
    public List<String> rememberedAnswers(String option) {
        return values.remembered.getOrDefault(option, List.of());
    }

    /** {@return the team's people, if they were given} */
    public List<String> knownPeople() {
        return values.knownPeople;
    }

    /** {@return the order of day and month, if it was given} */
    public Optional<DateOrder> dateOrder() {
        return Optional.ofNullable(values.dateOrder);
    }

    /** {@return the sheet to read, if it was given} */
    public Optional<String> sheet() {
        return Optional.ofNullable(values.sheet);
    }

    /** {@return the year of a spreadsheet's first day, if it was given} */
    public Optional<Year> year() {
        return Optional.ofNullable(values.year);
    }

    /** {@return the month of a spreadsheet's first day, if it was given} */
    public Optional<YearMonth> month() {
        return Optional.ofNullable(values.month);
    }

    /** {@return the first day to read from a calendar, if it was given} */
    public Optional<LocalDate> from() {
        return Optional.ofNullable(values.from);
    }

    /** {@return the last day to read from a calendar, if it was given} */
    public Optional<LocalDate> to() {
        return Optional.ofNullable(values.to);
    }

    /** {@return today's date, if it was given} */
    public Optional<LocalDate> today() {
        return Optional.ofNullable(values.today);
    }
}
