package dev.dutybot.app.cli;

import dev.dutybot.core.schedule.Problem;
import dev.dutybot.web.json.JsonBody;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes text that may come from a file. Nothing in it can move the cursor or reorder a line. */
final class Terminal {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    private Terminal() {}

    static void line(PrintWriter out, String text) {
        out.println(CONTROLS.matcher(text).replaceAll(" "));
    }

    static void json(PrintWriter out, JsonBody body) {
        body.writeTo(out);
        out.println();
    }

    static void problems(PrintWriter out, String label, List<Problem> problems) {
        for (Problem problem : problems) {
            String place = "line " + problem.line() + ", column " + problem.column();
            boolean placed = problem.line() == 0 || problem.message().contains(place);
            String indent = "";
            for (String text : (label + ": " + problem.message() + (placed ? "" : " (" + place + ")"))
                    .lines()
                    .toList()) {
                line(out, text.isEmpty() ? "" : indent + text);
                indent = "  ";
            }
        }
    }

    /** The first row is the header. */
    static void table(PrintWriter out, List<List<String>> rows) {
        int[] widths = new int[rows.getFirst().size()];
        for (List<String> row : rows) {
            Arrays.setAll(widths, column -> Math.max(widths[column], width(row.get(column))));
        }
        for (List<String> row : rows) {
            line(
                    out,
                    IntStream.range(0, widths.length)
                            .mapToObj(column -> row.get(column) + " ".repeat(widths[column] - width(row.get(column))))
                            .collect(Collectors.joining("  "))
                            .stripTrailing());
        }
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
