package dev.dutybot.web.json;

import dev.dutybot.core.Refused;
import dev.dutybot.core.importing.ImportSummary;
import dev.dutybot.core.importing.ImportWarning;
import dev.dutybot.core.schedule.Problem;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Core's refusals and warnings as problems: a fixed code for programs and a sentence for people. */
public final class English {
    private static final int MOST_LISTED = 30;
    private static final ResourceBundle REFUSALS =
            ResourceBundle.getBundle("dev.dutybot.web.json.refusals", Locale.ROOT);

    /** One of a refusal's details by its number, or all of them. */
    private static final Pattern DETAIL = Pattern.compile("\\{(\\d|\\*)}");

    private English() {}

    public static Problem problem(String code, String message) {
        return new Problem(code, message, null, 0, 0);
    }

    public static Problem refusal(Refused refused) {
        String code = refused.refusal().code();
        List<String> details = refused.details();
        return problem(
                code,
                DETAIL.matcher(REFUSALS.getString(code))
                        .replaceAll(it -> Matcher.quoteReplacement(
                                it.group(1).equals("*")
                                        ? listed(details)
                                        : details.get(Integer.parseInt(it.group(1))))));
    }

    /** The file's own warnings, then those from meeting the roster. */
    public static List<Problem> warnings(ImportSummary summary) {
        return Stream.concat(
                        summary.fileWarnings().stream(),
                        summary.warnings().stream().map(English::warning))
                .toList();
    }

    public static Problem warning(ImportWarning warning) {
        return switch (warning) {
            case ImportWarning.NearName it ->
                problem(
                        "near_name",
                        "“" + it.name() + "” is a new person, though the name is close to “" + it.other() + "”.");
            case ImportWarning.MissingPeople it ->
                problem(
                        "missing_people",
                        "Not in the file, but still on duty in its range: " + listed(it.names()) + ".");
            case ImportWarning.CoverLost it ->
                problem(
                        "cover_lost",
                        it.coverer() + " no longer covers for " + it.planned() + " on " + it.day()
                                + ": the file takes that duty away.");
            case ImportWarning.DutyWhileAway it ->
                problem(
                        "duty_while_away",
                        it.name() + " is on duty on " + it.day() + ", but has marked that day as away.");
        };
    }

    /** A long list ends with a count of the rest. */
    public static String listed(List<String> items) {
        return items.size() <= MOST_LISTED
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, MOST_LISTED)) + " and " + (items.size() - MOST_LISTED) + " more";
    }
}
