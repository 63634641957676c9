package dev.dutybot.importer.sheets.entries;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.reading.Answers;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Placeholders;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.sheets.words.Term;
import dev.dutybot.importer.table.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a file's marks mean. A given answer comes first, then a remembered one, then plain words. The duty-schedule
 * marks count only when the file has no other kind, because В is as often a day off and Н a night.
 */
final class Legend {
    /** One text that cells hold. What it says is known once the legend is settled. */
    static final class Mark {
        private final int id;
        private final String text;
        private final Place first;
        private int count;
        /** Whether it stands beside a name in a list, where the name of a shift can mean only that shift. */
        private boolean listed;

        private List<Activity> activities = List.of();

        private Mark(int id, String text, Place first) {
            this.id = id;
            this.text = text;
            this.first = first;
        }

        int id() {
            return id;
        }
    }

    static final int MOST_MARKS = 1 << 14;

    private static final int LONGEST_ROTA = 40;

    private static final Map<String, Meaning> STANDARD =
            Map.of("В", Meaning.DUTY, "Б", Meaning.DUTY, "Н", Meaning.UNAVAILABLE, "О", Meaning.VACATION);
    private static final String LATIN = "ABCEHKMOPTXY";
    private static final String CYRILLIC = "АВСЕНКМОРТХУ";

    private final Answers answers;
    private final Remarks remarks;
    private final List<Mark> all = new ArrayList<>();
    private final Map<String, Mark> written = new LinkedHashMap<>();
    private final Map<List<Activity>, Mark> fixed = new HashMap<>();
    private final Map<List<Mark>, Mark> combined = new HashMap<>();
    private final Map<String, Meaning> used = new LinkedHashMap<>();

    Legend(Answers answers, Remarks remarks) {
        this.answers = answers;
        this.remarks = remarks;
    }

    /** Counts a cell. */
    Mark mark(String text, View view, int line, int position) {
        Mark mark = written.get(text);
        if (mark == null) {
            mark = add(text, view.place(line, position));
            written.put(text, mark);
        }
        mark.count++;
        return mark;
    }

    Mark listed(String text, View view, int line, int position) {
        Mark mark = mark(text, view, line, position);
        mark.listed = true;
        return mark;
    }

    /** Stands for what a table says without any mark. */
    Mark mark(List<Activity> activities) {
        return fixed.computeIfAbsent(activities, key -> {
            Mark mark = add("", Place.FILE);
            mark.activities = activities;
            return mark;
        });
    }

    /** A mark whose duties take the rota and hours of their row or column unless they have their own. */
    Mark within(List<Activity> around, Mark mark) {
        return around.equals(Activity.PLAIN)
                ? mark
                : combined.computeIfAbsent(List.of(mark(around), mark), key -> add("", Place.FILE));
    }

    private Mark add(String text, Place place) {
        if (all.size() == MOST_MARKS) {
            throw remarks.findings().refuse(Message.TOO_MANY_MARKS, place, MOST_MARKS);
        }
        Mark mark = new Mark(all.size(), text, place);
        all.add(mark);
        return mark;
    }

    /** What a text in the cells came to mean; nothing for any other text. */
    List<Activity> meaningOf(String text) {
        Mark mark = written.get(text);
        return mark == null ? List.of() : mark.activities;
    }

    boolean hasSeen(String text) {
        return written.containsKey(text);
    }

    /** How many cells hold a mark. */
    int cells() {
        return written.values().stream().mapToInt(mark -> mark.count).sum();
    }

    /** How many cells hold a mark that passes the test. */
    int count(Predicate<Activity> test) {
        return written.values().stream()
                .filter(mark -> mark.activities.stream().anyMatch(test))
                .mapToInt(mark -> mark.count)
                .sum();
    }

    List<Activity> activities(int id) {
        return all.get(id).activities;
    }

    /** Shows in the legend how a column of a day list was read. */
    void note(String heading, Meaning meaning) {
        used.put(heading, meaning);
    }

    Map<String, Meaning> used() {
        return used;
    }

    void settle(List<Sheet> sheets, List<Table> tables) {
        Map<Mark, String> keys = new LinkedHashMap<>();
        Map<Mark, List<Activity>> plain = new HashMap<>();
        for (Mark mark : written.values()) {
            keys.put(mark, shown(mark).toUpperCase(Locale.ROOT));
            plain(mark).ifPresent(activities -> plain.put(mark, activities));
        }
        Set<String> cyrillic = keys.entrySet().stream()
                .filter(key ->
                        !plain.containsKey(key.getKey()) && key.getValue().matches(".*\\p{IsCyrillic}.*"))
                .map(Map.Entry::getValue)
                .collect(Collectors.toSet());
        keys.replaceAll(
                (mark, key) -> cyrillic.isEmpty() || answers.hasCode(shown(mark)) ? key : twin(mark, key, cyrillic));
        Set<String> open = keys.keySet().stream()
                .filter(mark -> !plain.containsKey(mark))
                .map(keys::get)
                .collect(Collectors.toSet());
        WrittenLegend explained = new WrittenLegend(sheets, tables, open);
        Suggestions suggestions = new Suggestions(explained, keys.values());
        keys.forEach((mark, key) -> explained.plainColour(key).ifPresent(activities -> plain.put(mark, activities)));
        // "Late" by itself may be a complaint. Beside "Early", and no other kind of mark, it is a shift.
        boolean shifts =
                open.size() > 1 && open.stream().allMatch(key -> !shiftWord(key).isEmpty());
        boolean standard = open.stream()
                .allMatch(key -> STANDARD.containsKey(key)
                        && suggestions
                                .written(key)
                                .map(it -> it.meaning().kind()
                                        == requireNonNull(STANDARD.get(key)).kind())
                                .orElse(true));
        Map<String, List<Mark>> unknown = new LinkedHashMap<>();
        keys.forEach((mark, key) -> {
            Optional<Activity> answer = answers.code(shown(mark)).or(() -> answers.code(key));
            String explanation = explained.explanation(key).orElse("");
            List<Activity> words = plain.get(mark);
            if (answer.isPresent()) {
                mean(mark, answer.get(), explanation);
            } else if (words != null) {
                mark.activities = words;
                used.put(shown(mark), words.get(0).meaning());
            } else if (standard) {
                mean(mark, Activity.of(requireNonNull(STANDARD.get(key))), explanation);
                if (key.equals("В")
                        && plain.values().stream().anyMatch(it -> it.get(0).isDuty())) {
                    remarks.warn(Message.PERHAPS_DAY_OFF, mark.first, mark.text);
                }
            } else if (Placeholders.isError(mark.text)) {
                remarks.findings().problem(Message.CELL_ERROR, mark.first, String.valueOf(mark.first.at()), mark.text);
            } else {
                answers.wildcard()
                        .or(() -> Optional.of(shiftWord(shown(mark)))
                                .filter(word -> !word.isEmpty() && (shifts || mark.listed))
                                .map(Activity::inRota))
                        .ifPresentOrElse(
                                activity -> mean(mark, activity, explanation),
                                () -> unknown.computeIfAbsent(key, it -> new ArrayList<>())
                                        .add(mark));
            }
        });
        combined.forEach(
                (pair, mark) -> mark.activities = Activity.within(pair.get(1).activities, pair.get(0).activities));
        unknown.forEach((key, marks) -> ask(key, marks, suggestions));
    }

    /** Hours such as {@code 9-5} are plain once the owner has named the clock. */
    private Optional<List<Activity>> plain(Mark mark) {
        return PlainWords.read(mark.text).or(() -> {
            HoursText.Found timed = hoursIn(mark.text);
            return Optional.of(Activity.duties(timed.hours()))
                    .filter(it -> !timed.hours().isEmpty() && timed.rest().isEmpty());
        });
    }

    /** The answer about the clock counts as used only where a text needs it. */
    private HoursText.Found hoursIn(String text) {
        return HoursText.all(text, HoursText.isUnclear(text) ? Clocks.given(answers) : HoursText.Clock.UNKNOWN);
    }

    /** The text without its hours, if that is the name of a shift; otherwise empty. */
    private static String shiftWord(String text) {
        String words = HoursText.all(text, HoursText.Clock.UNKNOWN).rest();
        return words.length() > 1 && PlainWords.isShiftWord(words) ? words : "";
    }

    private void ask(String key, List<Mark> marks, Suggestions suggestions) {
        Mark first = marks.get(0);
        String subject = shown(first).equalsIgnoreCase(key) ? shown(first) : key;
        Activity own = Sheet.isFill(subject) || subject.length() > LONGEST_ROTA ? null : Activity.inRota(subject);
        remarks.askMeaning(
                subject,
                suggestions
                        .of(key, subject)
                        .map(it -> first.listed
                                        && it.meaning().kind() == null
                                        && Term.MARK.fits(subject)
                                        && !Placeholders.isFlag(subject)
                                ? Activity.of(Meaning.UNAVAILABLE)
                                : it)
                        .orElse(first.listed && subject.length() > 3 ? own : null),
                first.listed ? own : null,
                Sheet.isFill(subject) ? Message.ASK_COLOUR : Message.ASK_MARK,
                first.first,
                Wording.excerpt(subject),
                marks.stream().mapToInt(mark -> mark.count).sum());
    }

    private static String shown(Mark mark) {
        return Names.tidy(mark.text.substring(0, Math.min(mark.text.length(), Names.MAX_LENGTH)));
    }

    private String twin(Mark mark, String key, Set<String> cyrillic) {
        StringBuilder letters = new StringBuilder();
        key.chars().forEach(c -> letters.append(LATIN.indexOf(c) < 0 ? (char) c : CYRILLIC.charAt(LATIN.indexOf(c))));
        String twin = letters.toString();
        if (twin.equals(key) || !(STANDARD.containsKey(twin) || cyrillic.contains(twin))) {
            return key;
        }
        remarks.warn(Message.LATIN_TWIN, mark.first, Wording.excerpt(mark.text), mark.count, Wording.excerpt(twin));
        return twin;
    }

    /** A duty has the hours of the answer, or else of the mark itself, or else of the sheet's legend. */
    private void mean(Mark mark, Activity activity, String explanation) {
        List<Hours> hours = Stream.of(shown(mark), explanation)
                .map(text -> hoursIn(text).hours())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        mark.activities = Activity.within(List.of(activity), Activity.duties(hours));
        used.put(shown(mark), activity.meaning());
    }
}
