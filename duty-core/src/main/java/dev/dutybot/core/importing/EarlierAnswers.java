package dev.dutybot.core.importing;

import dev.dutybot.core.schedule.Inspection;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a team has said about its files, as far as that holds for the next one. */
final class EarlierAnswers {
    private static final String CODE = "code";
    private static final String NAME = "name";
    private static final String READING = "reading";
    private static final int MOST_READINGS = 20;

    /** A longer one has thousands of tables, and would slow every later import. */
    private static final int LONGEST_READING = 200_000;

    private final FileMemory memory;

    EarlierAnswers(FileMemory memory) {
        this.memory = memory;
    }

    ReadOptions addTo(ReadOptions given, TeamId team) {
        ReadOptions options = given;
        for (FileMemory.Answer answer : memory.answers(team)) {
            boolean hasSubject = answer.option().equals(CODE) || answer.option().equals(NAME);
            options = options.withRememberedAnswer(
                    answer.option(), (hasSubject ? answer.subject() + "=" : "") + answer.value());
        }
        return options;
    }

    void remember(TeamEdits.Edit edit, ReadOptions given, Inspection inspection) {
        TeamId team = edit.team().id();
        List<FileMemory.Answer> before = memory.answers(team);
        List<FileMemory.Answer> answers =
                lasting(given).filter(it -> !before.contains(it)).toList();
        answers.forEach(answer -> memory.remember(team, answer));
        if (!answers.isEmpty()) {
            edit.record(
                    "remember_answers",
                    Map.of(),
                    answers.stream()
                            .collect(Collectors.toMap(
                                    it -> (it.option() + " " + it.subject()).strip(),
                                    FileMemory.Answer::value,
                                    (first, last) -> last)));
        }
        inspection.reading().filter(json -> json.length() <= LONGEST_READING).ifPresent(json -> {
            memory.remember(
                    team, new FileMemory.Answer(READING, inspection.shape().orElseThrow(), json));
            List<FileMemory.Answer> readings = memory.answers(team).stream()
                    .filter(it -> it.option().equals(READING))
                    .toList();
            readings.subList(0, Math.max(0, readings.size() - MOST_READINGS)).forEach(old -> memory.forget(team, old));
        });
    }

    /**
     * A sheet, a month and a range belong to one file. So does {@code *}, which would swallow every new mark, and what
     * a blank means is kept with the reading.
     */
    private static Stream<FileMemory.Answer> lasting(ReadOptions given) {
        List<FileMemory.Answer> answers = new ArrayList<>();
        given.codes().forEach((mark, meaning) -> {
            if (!mark.equals("*") && !mark.isEmpty()) {
                String hours = given.hoursOf(mark)
                        .map(it -> " " + it.start() + "-" + it.end()
                                + (it.zone() == null ? "" : " " + it.zone().getId()))
                        .orElse("");
                answers.add(new FileMemory.Answer(CODE, mark, meaning + hours));
            }
        });
        given.dateOrder()
                .ifPresent(order -> answers.add(
                        new FileMemory.Answer("date-order", "", order.name().toLowerCase(Locale.ROOT))));
        for (String name : given.answers(NAME)) {
            String[] parts = name.split("=", 2);
            answers.add(new FileMemory.Answer(NAME, Names.tidy(parts[0]), parts[1]));
        }
        given.answers("layout").stream()
                .filter(layout -> layout.matches("name-first|name-last|whole-title"))
                .forEach(layout -> answers.add(new FileMemory.Answer("layout", "", layout)));
        return answers.stream();
    }
}
