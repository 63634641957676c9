package dev.dutybot.importer.reading;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.Question;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that one reading has to say about cells. Every message gets its cell's name as the first argument. */
public final class Remarks {
    private static final int MOST_OF_A_KIND = 10;

    private final Findings findings;
    private final List<Problem> warnings = new ArrayList<>();
    private final List<Question> doubts = new ArrayList<>();
    private final Map<Message, Integer> counts = new EnumMap<>(Message.class);
    private final Set<List<String>> asked = new HashSet<>();
    private int unlisted;

    public Remarks(Findings findings) {
        this.findings = findings;
    }

    public Findings findings() {
        return findings;
    }

    public void warn(Message message, Place place, Object... arguments) {

        if (counts.merge(message, 1, Integer::sum) <= MOST_OF_A_KIND) {
            warnings.add(findings.word(message, place, placed(place, arguments)));
        } else {
            unlisted++;
        }
    }

    /** For what holds of the whole file, and is said where it first shows. */
    public void warnOnce(Message message, Place place) {
        if (!counts.containsKey(message)) {
            warn(message, place);
        }
    }

    /** While a question is open the dates are provisional, so what is wrong with them waits for the answer. */
    public void problem(Message message, Place place, Object... arguments) {
        if (asked.isEmpty()) {
            findings.problem(message, place, placed(place, arguments));
        }
    }

    public boolean hasQuestions() {
        return !asked.isEmpty();
    }

    /** Asks once about each option and subject, and leaves what does not fit one round for the next. */
    public void ask(
            String option,
            @Nullable String subject,
            List<Question.Choice> choices,
            @Nullable String suggestion,
            Message message,
            Place place,
            Object... arguments) {
        if (asked.size() < Limits.UNKNOWN_MARKS && asked.add(List.of(option, requireNonNullElse(subject, "")))) {
            Object[] all = placed(place, arguments);
            findings.ambiguity(
                    new Question(option, subject, say(message, all), place.at(), choices, suggestion),
                    message,
                    place,
                    all);
        }
    }

    /** A question that does not stop the reading. It comes with a warning in the same words. Its first choice is what was done. */
    public void doubt(
            String option,
            @Nullable String subject,
            List<Question.Choice> choices,
            Message message,
            Place place,
            Object... arguments) {
        if (doubts.stream().anyMatch(it -> it.option().equals(option) && Objects.equals(it.subject(), subject))) {
            return;
        }
        if (counts.getOrDefault(message, 0) < MOST_OF_A_KIND) {
            doubts.add(new Question(
                    option,
                    subject,
                    say(message, placed(place, arguments)),
                    place.at(),
                    choices,
                    choices.get(0).value()));
        }
        warn(message, place, arguments);
    }

    /**
     * Asks what a mark or a column's heading means.
     *
     * @param offered a further choice, which is not suggested
     */
    public void askMeaning(
            String subject,
            @Nullable Activity likely,
            @Nullable Activity offered,
            Message message,
            Place place,
            Object... arguments) {
        ask(
                "code",
                subject,
                meanings(subject, likely, offered),
                likely == null ? null : subject + "=" + likely,
                message,
                place,
                arguments);
    }

    /** As {@link #askMeaning}, for something that was left out and need not stop the reading. */
    public void doubtMeaning(
            String subject, @Nullable Activity offered, Message message, Place place, Object... arguments) {
        doubt("code", subject, meanings(subject, Activity.of(Meaning.IGNORE), offered), message, place, arguments);
    }

    private List<Question.Choice> meanings(String subject, @Nullable Activity first, @Nullable Activity second) {
        return Stream.concat(
                        Stream.of(first, second).flatMap(Stream::ofNullable),
                        Stream.of(Meaning.DUTY, Meaning.UNAVAILABLE, Meaning.VACATION, Meaning.IGNORE)
                                .map(Activity::of))
                .distinct()
                .map(activity -> new Question.Choice(subject + "=" + activity, label(activity)))
                .toList();
    }

    private String label(Activity activity) {
        Kind kind = activity.meaning().kind();
        return say(kind == null ? Message.IGNORE : Message.valueOf(kind.name()))
                + (activity.meaning().rota() == null
                        ? ""
                        : ": " + activity.meaning().rota())
                + (activity.hours() == null ? "" : " " + Activity.text(activity.hours()));
    }

    public Question.Choice choice(String value, Message label, Object... arguments) {
        return new Question.Choice(value, say(label, arguments));
    }

    public String say(Message message, Object... arguments) {
        return findings.wording().say(message, arguments);
    }

    private static Object[] placed(Place place, Object... arguments) {
        return Stream.concat(
                        Stream.of(String.valueOf(place.at())),
                        Stream.of(arguments)
                                .map(it -> it instanceof String text && text.length() < 400
                                        ? text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]+", " ")
                                        : it))
                .toArray();
    }

    public List<Problem> warnings() {
        List<Problem> all = new ArrayList<>(warnings);
        if (unlisted > 0) {
            all.add(findings.word(Message.MORE_WARNINGS, Place.FILE, unlisted));
        }
        return all;
    }

    public List<Question> doubts() {
        return doubts;
    }
}
