package dev.dutybot.core.schedule;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers to what a file may leave open. Immutable: each method that sets something returns a copy. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(Locale.ENGLISH, Map.of(), null);

    /** The order of day and month in a date such as {@code 01/02/2025}. */
    public enum DateOrder {
        /** Day first. */
        DMY,
        /** Month first. */
        MDY
    }

    private final Locale language;
    private final Map<String, Meaning> codes;
    private final @Nullable DateOrder dateOrder;

    private ReadOptions(Locale language, Map<String, Meaning> codes, @Nullable DateOrder dateOrder) {
        this.language = language;
        this.codes = codes;
        this.dateOrder = dateOrder;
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
        return new ReadOptions(locale, codes, dateOrder);
    }

    /**
     * {@return a copy that knows one more mark}
     *
     * @param mark a cell's text, or {@code *} for every mark that has no other meaning
     * @param meaning what it stands for
     */
    public ReadOptions withCode(String mark, Meaning meaning) {
        Map<String, Meaning> more = new LinkedHashMap<>(codes);
        more.put(Names.tidy(mark), meaning);
        return new ReadOptions(language, Collections.unmodifiableMap(more), dateOrder);
    }

    /**
     * {@return a copy that reads dates in that order where both would fit}
     *
     * @param order day first or month first
     */
    public ReadOptions withDateOrder(DateOrder order) {
        return new ReadOptions(language, codes, order);
    }

    /**
     * {@return a copy with one option set from its text}
     *
     * @param option a {@link Question#option()}
     * @param value a {@link Question.Choice#value()}, or any other value that the option takes
     * @throws IllegalArgumentException when there is no such option, or the value does not fit it
     */
    public ReadOptions answer(String option, String value) {
        return switch (option) {
            case "code" -> {
                int equals = value.lastIndexOf('=');
                if (equals < 1) {
                    throw new IllegalArgumentException("'" + value + "' is not MARK=MEANING, such as X=duty");
                }
                yield withCode(value.substring(0, equals), Meaning.parse(value.substring(equals + 1)));
            }
            case "date-order" ->
                switch (value.strip().toLowerCase(Locale.ROOT)) {
                    case "dmy" -> withDateOrder(DateOrder.DMY);
                    case "mdy" -> withDateOrder(DateOrder.MDY);
                    default -> throw new IllegalArgumentException("'" + value + "' is neither dmy nor mdy");
                };
            default -> throw new IllegalArgumentException("There is no reading option '" + option + "'");
        };
    }

    /** {@return the language of messages} */
    public Locale language() {
        return language;
    }

    /** {@return the marks that were given a meaning} */
    public Map<String, Meaning> codes() {
        return codes;
    }

    /** {@return the order of day and month, if it was given} */
    public Optional<DateOrder> dateOrder() {
        return Optional.ofNullable(dateOrder);
    }
}
