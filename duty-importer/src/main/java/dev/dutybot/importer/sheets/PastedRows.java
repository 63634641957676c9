package dev.dutybot.importer.sheets;

import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.table.Sheet;
import dev.dutybot.importer.table.TextLines;
import java.nio.CharBuffer;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rows that have lost their separators on the way into a chat, such as {@code 4 Jan Anna, Ben}. */
final class PastedRows {
    private static final int LONGEST = 64 * 1024;
    private static final int LIST_IN_PROSE = 5;
    private static final int WORDS_IN_A_DATE = 8;
    private static final Pattern GAP = Pattern.compile("\\h{2,}");
    private static final Pattern AFTER_WORD = Pattern.compile(":?\\h+(?:[-–—:] )?");

    private PastedRows() {}

    /** Nothing unless the lines are cut alike by runs of spaces, or most of them begin with a date. */
    static Optional<Sheet> split(CharBuffer text, Findings findings) {
        List<String> lines = text.length() > LONGEST
                ? List.of()
                : TextLines.of(text)
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .toList();
        // Spaces cannot show an empty cell, so a row that is short of one would put names under the wrong heading.
        Set<Integer> widths =
                lines.stream().map(line -> GAP.split(line, -1).length).collect(Collectors.toSet());
        if (lines.size() > 1 && widths.size() == 1 && !widths.contains(1)) {
            return Optional.of(TextLines.split(text, line -> List.of(GAP.split(line.strip(), -1)), findings));
        }
        long dated = lines.stream().filter(line -> dateFirst(line).size() == 2).count();
        return dated == 0 || (10 * dated < 6L * lines.size() && dated < LIST_IN_PROSE)
                ? Optional.empty()
                : Optional.of(TextLines.split(text, line -> dateFirst(line.strip()), findings));
    }

    private static List<String> dateFirst(String written) {
        String line = written.replaceFirst("^[-•*] ", "");
        if (DayLabel.parse(line, LocalDate.EPOCH).isPresent()) {
            return List.of(line);
        }
        List<MatchResult> gaps =
                AFTER_WORD.matcher(line).results().limit(WORDS_IN_A_DATE).toList();
        for (int i = gaps.size() - 1; i >= 0; i--) {
            String day = line.substring(0, gaps.get(i).start());
            String rest = line.substring(gaps.get(i).end());
            // In "4 Jan Sam Lee", the name begins like a French Saturday.
            String last = day.substring(day.lastIndexOf(' ') + 1);
            boolean mayBeName = i > 0
                    && last.matches("\\p{Lu}\\p{Ll}+")
                    && CalendarWords.weekdays(last) != 0
                    && !last.matches("Mon|Tue|Wed|Thu|Fri|Sat|Sun|.{6,}")
                    && gaps.get(i).group().isBlank();
            if (!mayBeName
                    && DayLabel.parse(day, LocalDate.EPOCH)
                            .filter(label -> !label.isBare())
                            .isPresent()) {
                return List.of(day, GAP.matcher(rest).replaceAll("; "));
            }
        }
        return List.of(line);
    }
}
