package dev.dutybot.importer.sheets;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.layout.View;
import dev.dutybot.importer.sheets.words.Activity;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.table.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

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

    private static final Map<String, Meaning> STANDARD =
            Map.of("В", Meaning.DUTY, "Б", Meaning.DUTY, "Н", Meaning.UNAVAILABLE, "О", Meaning.VACATION);
    private static final String LATIN = "ABCEHKMOPTXY";
    private static final String CYRILLIC = "АВСЕНКМОРТХУ";
    private static final Pattern ERROR = Pattern.compile("#[\\p{Lu}/0]{3,}[!?]|#N/A|#Н/Д");

    private final ReadOptions options;
    private final Remarks remarks;
    private final List<Mark> all = new ArrayList<>();
    private final Map<String, Mark> written = new LinkedHashMap<>();
    private final Map<Activity, Mark> fixed = new HashMap<>();
    private final Map<List<Mark>, Mark> combined = new HashMap<>();
    private final Map<String, Meaning> used = new LinkedHashMap<>();

    Legend(ReadOptions options, Remarks remarks) {
        this.options = options;
        this.remarks = remarks;
    }

    static boolean isError(String text) {
        return text.startsWith("#") && ERROR.matcher(text).matches();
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

    /** Stands for what a day list says without any mark. */
    Mark mark(Activity activity) {
        return fixed.computeIfAbsent(activity, key -> {
            Mark mark = add("", Place.FILE);
            mark.activities = List.of(activity);
            return mark;
        });
    }

    /** A mark in a day list's row, whose duties take the rota and hours of their column unless they have their own. */
    Mark within(Mark column, Mark mark) {
        return combined.computeIfAbsent(List.of(column, mark), key -> add("", Place.FILE));
    }

    private static Activity fill(Activity own, Activity column) {
        return own.meaning().kind() != Kind.DUTY
                ? own
                : new Activity(
                        own.meaning().rota() == null ? column.meaning() : own.meaning(),
                        own.hours() == null ? column.hours() : own.hours());
    }

    private Mark add(String text, Place place) {
        if (all.size() == MOST_MARKS) {
            throw remarks.findings().refuse(Message.TOO_MANY_MARKS, place, MOST_MARKS);
        }
        Mark mark = new Mark(all.size(), text, place);
        all.add(mark);
        return mark;
    }

    boolean hasSeen(String text) {
        return written.containsKey(text);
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

    /** The answer that was given or remembered for a text, in any letter case. */
    Optional<Meaning> answer(String text) {
        return find(options.codes(), text).or(() -> find(options.rememberedCodes(), text));
    }

    Optional<Meaning> wildcard() {
        return Optional.ofNullable(options.codes().get("*"));
    }

    private static Optional<Meaning> find(Map<String, Meaning> codes, String text) {
        return Optional.ofNullable(codes.get(text))
                .or(() -> codes.entrySet().stream()
                        .filter(code -> code.getKey().equalsIgnoreCase(text))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    void settle(List<Sheet> sheets) {
        Map<Mark, String> keys = new LinkedHashMap<>();
        Map<Mark, List<Activity>> plain = new HashMap<>();
        for (Mark mark : written.values()) {
            keys.put(mark, shown(mark).toUpperCase(Locale.ROOT));
            PlainWords.read(mark.text).ifPresent(activities -> plain.put(mark, activities));
        }
        Set<String> cyrillic = keys.entrySet().stream()
                .filter(key ->
                        !plain.containsKey(key.getKey()) && key.getValue().matches(".*\\p{IsCyrillic}.*"))
                .map(Map.Entry::getValue)
                .collect(Collectors.toSet());
        keys.replaceAll(
                (mark, key) -> cyrillic.isEmpty() || answer(shown(mark)).isPresent() ? key : twin(mark, key, cyrillic));
        Set<String> open = keys.keySet().stream()
                .filter(mark -> !plain.containsKey(mark))
                .map(keys::get)
                .collect(Collectors.toSet());
        Suggestions suggestions = new Suggestions(sheets, open);
        boolean standard = open.stream()
                .allMatch(key -> STANDARD.containsKey(key)
                        && suggestions
                                .written(key)
                                .map(it -> it.kind()
                                        == requireNonNull(STANDARD.get(key)).kind())
                                .orElse(true));
        Map<String, List<Mark>> unknown = new LinkedHashMap<>();
        keys.forEach((mark, key) -> {
            Optional<Meaning> answer = answer(shown(mark)).or(() -> answer(key));
            List<Activity> words = plain.get(mark);
            if (answer.isPresent()) {
                mean(mark, answer.get());
            } else if (words != null) {
                mark.activities = words;
                used.put(shown(mark), words.get(0).meaning());
            } else if (standard) {
                mean(mark, requireNonNull(STANDARD.get(key)));
                if (key.equals("В")
                        && plain.values().stream()
                                .anyMatch(it -> it.get(0).meaning().kind() == Kind.DUTY)) {
                    remarks.warn(Message.PERHAPS_DAY_OFF, mark.first, mark.text);
                }
            } else if (isError(mark.text)) {
                remarks.findings().problem(Message.CELL_ERROR, mark.first, String.valueOf(mark.first.at()), mark.text);
            } else {
                wildcard()
                        .ifPresentOrElse(
                                meaning -> mean(mark, meaning),
                                () -> unknown.computeIfAbsent(key, it -> new ArrayList<>())
                                        .add(mark));
            }
        });
        combined.forEach((pair, mark) -> mark.activities = pair.get(1).activities.stream()
                .map(own -> fill(own, pair.get(0).activities.get(0)))
                .toList());
        unknown.forEach((key, marks) -> {
            Mark first = marks.get(0);
            String subject = shown(first).equalsIgnoreCase(key) ? shown(first) : key;
            remarks.askMeaning(
                    subject,
                    suggestions.of(key, keys.values()).orElse(null),
                    null,
                    Message.ASK_MARK,
                    first.first,
                    Wording.excerpt(subject),
                    marks.stream().mapToInt(mark -> mark.count).sum());
        });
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

    private void mean(Mark mark, Meaning meaning) {
        Hours hours = meaning.kind() == Kind.DUTY
                ? HoursText.parse(shown(mark)).map(HoursText::hours).orElse(null)
                : null;
        mark.activities = List.of(new Activity(meaning, hours));
        used.put(shown(mark), meaning);
    }
}
