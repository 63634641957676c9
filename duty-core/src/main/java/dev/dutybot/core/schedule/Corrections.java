package dev.dutybot.core.schedule;

import java.util.Locale;

/** The options that correct a reading, which {@link ReadOptions} keeps as text once their shape is checked. */
final class Corrections {
    private static final int LONGEST = 1_000_000;
    private static final String SHEET = "(?:.{1,200}!)?";
    private static final String LINES = "(?:[a-z]{1,3}(?::[a-z]{1,3})?|[1-9]\\d{0,5}(?::[1-9]\\d{0,5})?)";
    private static final String LAYOUTS =
            "(?:grid|day-list)(?:-across|-down)?|calendar|name-first|name-last|whole-title";
    private static final String ROLES = "dates|people|rotas|marks|hours|ends|handles|headings|ignore";

    private Corrections() {}

    static String checked(String option, String written) {
        String value = written.strip();
        return switch (option) {
            case "layout" ->
                require(
                        value.toLowerCase(Locale.ROOT),
                        LAYOUTS,
                        "grid, day-list or calendar (the first two perhaps with -across or -down), or for an ICS file"
                                + " name-first, name-last or whole-title");
            case "region" ->
                require(
                        value,
                        SHEET + "[a-z]{1,3}[1-9]\\d{0,5}:[a-z]{1,3}[1-9]\\d{0,5}(?:=read|=ignore)?",
                        "a range such as A1:H40");
            case "each" -> require(value.toLowerCase(Locale.ROOT), "day|week", "day or week");
            case "role" ->
                require(
                        value,
                        SHEET + LINES + "(?:," + LINES + "){0,200}=(?:" + ROLES + ")",
                        "ROW=ROLE or COLUMN=ROLE, such as C=people, with one of " + ROLES.replace("|", ", "));
            case "name" -> require(value, "[^=]{1,400}=.{0,2000}", "WRITTEN=MEANT, such as 'Anna O.=Anna Orlova'");
            case "person" -> require(value.length() > 1_000 ? value : Names.tidy(value), ".{1,200}", "a name");
            case "pairs" -> require(value.toLowerCase(Locale.ROOT), "one|two", "one or two");
            case "hours" -> require(value.toLowerCase(Locale.ROOT), "ignore|12|24", "12, 24 or ignore");
            case "reading" ->
                require(value.length() > LONGEST ? "" : value, "\\{.*", "a reading, as check --json prints it");
            default -> throw new IllegalArgumentException("There is no reading option '" + option + "'");
        };
    }

    private static String require(String value, String shape, String wanted) {
        if (!value.matches("(?is)" + shape)) {
            String shown = value.length() > 80 ? value.substring(0, 80) + "…" : value;
            throw new IllegalArgumentException("'" + shown + "' is not " + wanted);
        }
        return value;
    }
}
