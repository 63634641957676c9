package dev.dutybot.importer.table;

import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import java.nio.CharBuffer;
import java.util.BitSet;
import java.util.regex.Pattern;

/** The tables of a Markdown document as one sheet. Any other line is a row of one cell, such as a title. */
public final class MarkdownText {
    private static final Pattern RULE = Pattern.compile("(?=.*\\|)(?=.*-)[-|:+ \\t]{3,}");
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern LINK =
            Pattern.compile("!?\\[([^\\[\\]]{0,200})] ?(?:\\([^()]{0,500}\\)|\\[[^\\[\\]]{0,80}])");
    private static final Pattern BREAK = Pattern.compile("(?i)</?br ?/?>|</(?:li|p)>");
    private static final Pattern STRIKE = Pattern.compile("(?i)</?(?:s|del|strike)>");
    private static final Pattern TAG = Pattern.compile(
            "(?i)</?(?:a|b|i|u|p|em|strong|span|font|sub|sup|small|code|ul|li|div|center|img|mark)\\b[^<>]{0,300}>");
    private static final Pattern EMPHASIS = Pattern.compile(
            "(?<![\\\\\\p{L}\\d])(\\*{1,3}|_{1,2}|`)(?=\\S)(.{1,200}?)(?<=[^\\s\\\\])\\1(?![\\p{L}\\d])");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(\\p{Punct})");
    private static final Pattern MARKUP = Pattern.compile("[\\[<*_`\\\\&]");

    private static final int LONGEST_MARKED_UP = 1_000;
    private static final int LINES_BEFORE_A_TABLE = 2_000;

    private MarkdownText() {}

    /** Whether it has the line of dashes and bars that follows a table's headings. */
    public static boolean hasTable(CharBuffer text) {
        return TextLines.of(text).limit(LINES_BEFORE_A_TABLE).anyMatch(MarkdownText::isRule);
    }

    private static boolean isRule(String line) {
        return line.length() < Limits.COLUMNS
                && line.contains("|")
                && RULE.matcher(line).matches()
                && (line.contains("--") || line.matches("\\|(?: ?:?-:? ?\\|){2,100}"));
    }

    public static Sheet split(CharBuffer text, Findings findings) {
        Cells cells = new Cells(findings);
        int row = 0;
        for (String line : (Iterable<String>) TextLines.of(text).map(String::strip)::iterator) {
            if (!isRule(line)) {
                String[] fields = BAR.split(line.startsWith("|") ? line.substring(1) : line, Limits.COLUMNS + 1);
                for (int column = 0; column < fields.length; column++) {
                    String field = fields.length == 1 ? fields[0].replaceFirst("^#+ ", "") : fields[column];
                    cells.put(row, column, cells.share(plain(field)), Fills.NONE);
                }
                row++;
            }
        }
        return cells.finish(null, new BitSet(), Cells.EPOCH_1900);
    }

    /** What a reader sees. Markdown strikes text through with the same sign as {@link Sheet#STRUCK}. */
    private static String plain(String written) {
        if (written.length() > LONGEST_MARKED_UP || !MARKUP.matcher(written).find()) {
            return written;
        }
        String text = LINK.matcher(written).replaceAll("$1");
        text = STRIKE.matcher(BREAK.matcher(text).replaceAll("\n")).replaceAll(Sheet.STRUCK);
        text = EMPHASIS.matcher(TAG.matcher(text).replaceAll("")).replaceAll("$2");
        return ESCAPE.matcher(text).replaceAll("$1").replace("&nbsp;", " ").replace("&amp;", "&");
    }
}
