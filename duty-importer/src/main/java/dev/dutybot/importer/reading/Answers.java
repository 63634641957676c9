package dev.dutybot.importer.reading;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.ReadOptions;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the owner has said about one file, now or for earlier ones. It notes which answers the reading used, so that the
 * reading can be saved with them and the others can be reported.
 */
public final class Answers {
    /** Those whose answers are reported when the file gave no occasion for them. */
    private static final List<String> REPORTED =
            List.of("name", "person", "pairs", "hours", "each", "role", "region", "layout");

    private final ReadOptions options;
    private final Set<String> people;
    private final Map<String, String> givenMarks = new HashMap<>();
    private final Map<String, String> rememberedMarks = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, String> fallbacks = new HashMap<>();
    private final Set<Map.Entry<String, String>> used = new LinkedHashSet<>();

    public Answers(ReadOptions options) {
        this.options = options;
        this.people = options.knownPeople().stream().map(Names::key).collect(Collectors.toSet());
        options.codes().keySet().forEach(mark -> givenMarks.putIfAbsent(folded(mark), mark));
        options.rememberedCodes().keySet().forEach(mark -> rememberedMarks.putIfAbsent(folded(mark), mark));
        Stream.concat(options.rememberedAnswers("name").stream(), options.answers("name").stream())
                .forEach(answer -> names.put(folded(Names.tidy(answer.substring(0, answer.indexOf('=')))), answer));
    }

    private static String folded(String text) {
        return text.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    public ReadOptions options() {
        return options;
    }

    /** Whether the team has somebody of that name. */
    public boolean knows(String name) {
        return !people.isEmpty() && name.length() <= Names.MAX_LENGTH && people.contains(Names.key(name));
    }

    /** Whether there is an answer for the mark or heading. Asking this is no use of it. */
    public boolean hasCode(String text) {
        return givenMarks.containsKey(folded(text)) || rememberedMarks.containsKey(folded(text));
    }

    /** What a mark or a heading means, in any letter case. A given answer goes before a remembered one. */
    public Optional<Activity> code(String text) {
        boolean given = givenMarks.containsKey(folded(text));
        Map<String, Meaning> codes = given ? options.codes() : options.rememberedCodes();
        String mark = codes.containsKey(text) ? text : (given ? givenMarks : rememberedMarks).get(folded(text));
        if (mark == null) {
            return Optional.empty();
        }
        Activity activity = new Activity(
                requireNonNull(codes.get(mark)), options.hoursOf(mark).orElse(null));
        note("code", mark + "=" + activity);
        return Optional.of(activity);
    }

    /** What a mark with no other meaning means. */
    public Optional<Activity> wildcard() {
        return options.codes().containsKey("*") ? code("*") : Optional.empty();
    }

    /** What an empty cell means. It is remembered only with a reading, since it differs from one kind of file to the next. */
    public Optional<Activity> blank() {
        if (options.codes().containsKey("")) {
            return code("");
        }
        return single("blank").map(value -> {
            ReadOptions parsed = ReadOptions.defaults().answer("code", value);
            note("code", value);
            return new Activity(
                    requireNonNull(parsed.codes().get("")), parsed.hoursOf("").orElse(null));
        });
    }

    /** Who is meant by a name as it is written: nobody, one person or several. */
    public Optional<List<String>> name(String written) {
        String answer = names.isEmpty() ? null : names.get(folded(written));
        if (answer == null) {
            return Optional.empty();
        }
        note("name", answer);
        return Optional.of(Stream.of(answer.substring(answer.indexOf('=') + 1).split(";", -1))
                .map(Names::tidy)
                .filter(name -> !name.isEmpty())
                .toList());
    }

    /** The last answer to an option that takes one, or else what a remembered reading says. */
    public Optional<String> single(String option) {
        List<String> given = options.answers(option);
        Optional<String> value =
                given.isEmpty() ? Optional.ofNullable(fallbacks.get(option)) : Optional.of(given.get(given.size() - 1));
        given.forEach(it -> used.remove(Map.entry(option, it)));
        value.filter(it -> !option.equals("blank")).ifPresent(it -> note(option, it));
        return value;
    }

    /** Takes over those answers of a remembered reading that hold for any file of its shape. */
    public void recall(List<Map.Entry<String, String>> earlier) {
        for (Map.Entry<String, String> answer : earlier) {
            if (answer.getKey().matches("pairs|hours")) {
                fallbacks.put(answer.getKey(), answer.getValue());
            } else if (answer.getKey().equals("code")
                    && answer.getValue().matches("=(?:duty|ignore|vacation|unavailable)[^=]*")) {
                fallbacks.put("blank", answer.getValue());
            }
        }
    }

    public void note(String option, String value) {
        used.add(Map.entry(option, value));
    }

    /** Each as an option's name and value. */
    public List<Map.Entry<String, String>> used() {
        return List.copyOf(used);
    }

    /** The given answers that nothing in the file called for, each as the command line has it. */
    public List<String> unused() {
        Set<String> spent =
                used.stream().map(it -> subject(it.getKey(), it.getValue())).collect(Collectors.toSet());
        Stream<Map.Entry<String, String>> codes = options.codes().entrySet().stream()
                .filter(code -> !code.getKey().equals("*"))
                .map(code -> Map.entry("code", code.getKey() + "=" + code.getValue()));
        return Stream.concat(
                        codes,
                        REPORTED.stream()
                                .flatMap(option ->
                                        options.answers(option).stream().map(it -> Map.entry(option, it))))
                .filter(it -> !spent.contains(subject(it.getKey(), it.getValue())))
                .map(it -> it.getKey() + " " + it.getValue())
                .toList();
    }

    /** A later answer on the same subject takes the place of an earlier one, which is then not reported. */
    private static String subject(String option, String value) {
        return option + " "
                + (value.contains("=")
                        ? folded(value.substring(0, value.indexOf('=')))
                        : option.equals("region") ? value : "");
    }
}
