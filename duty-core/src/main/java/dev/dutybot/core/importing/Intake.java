package dev.dutybot.core.importing;

import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A file's way into a team: read with the team's earlier answers, imported, and its own answers kept for next time. */
public final class Intake {
    private static final String JSON = "duty-schedule";
    private static final String CODE = "code";
    private static final String DATE_ORDER = "date-order";

    private final ScheduleFiles files;
    private final Imports imports;
    private final FileMemory memory;
    private final HandleLinks handles;
    private final TeamEdits edits;
    private final Access access;

    public Intake(
            ScheduleFiles files,
            Imports imports,
            FileMemory memory,
            HandleLinks handles,
            TeamEdits edits,
            Access access) {
        this.files = files;
        this.imports = imports;
        this.memory = memory;
        this.handles = handles;
        this.edits = edits;
        this.access = access;
    }

    /** Any file but duty-schedule JSON is read by judgement, so somebody should see the reading before it counts. */
    public static boolean needsPreview(Schedule schedule) {
        return !schedule.format().equals(JSON);
    }

    /** With {@code afresh}, whatever the file leaves open is asked again. */
    public ScheduleFiles.Reading read(
            Actor actor, TeamId team, byte[] file, ReadOptions given, boolean afresh, Instant now) {
        ReadOptions options =
                given.withToday(access.require(actor, team, Role.ADMIN).dayOf(now));
        return files.read(file, afresh ? options : recall(actor, team, file, options));
    }

    /** Adds the team's earlier answers to the given ones. */
    public ReadOptions recall(Actor actor, TeamId team, byte[] file, ReadOptions given) {
        access.require(actor, team, Role.ADMIN);
        ReadOptions options = given;
        String order = null;
        for (FileMemory.Answer answer : memory.answers(team)) {
            if (answer.option().equals(CODE)) {
                options = options.withRememberedCode(answer.subject(), Meaning.parse(answer.value()));
            } else if (answer.option().equals(DATE_ORDER)) {
                order = answer.value();
            }
        }
        // The order only ever answers a question, and not for a file that is imported unseen.
        if (order == null
                || !(files.read(file, options) instanceof ScheduleFiles.Unclear unclear)
                || unclear.questions().stream().noneMatch(it -> it.option().equals(DATE_ORDER))) {
            return options;
        }
        ReadOptions ordered = options.answer(DATE_ORDER, order);
        return files.read(file, ordered) instanceof ScheduleFiles.Read read && !needsPreview(read.schedule())
                ? options
                : ordered;
    }

    public ImportSummary preview(Actor actor, TeamId team, ImportRequest request) {
        return imports.preview(actor, team, request);
    }

    /** The options are those that the admin gave for this file. */
    public ImportSummary apply(Actor actor, TeamId team, ImportRequest request, ReadOptions given) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            ImportSummary summary = imports.apply(actor, team, request);
            if (needsPreview(request.schedule())) {
                remember(edit, given);
            }
            handles.note(actor, team, request.schedule().handles());
            return summary;
        });
    }

    /** A sheet, a month and a range belong to one file. So does {@code *}, which would swallow every new mark. */
    private void remember(TeamEdits.Edit edit, ReadOptions given) {
        List<FileMemory.Answer> answers = new ArrayList<>();
        given.codes().forEach((mark, meaning) -> answers.add(new FileMemory.Answer(CODE, mark, meaning.toString())));
        answers.removeIf(it -> it.subject().equals("*"));
        given.dateOrder()
                .ifPresent(order -> answers.add(
                        new FileMemory.Answer(DATE_ORDER, "", order.name().toLowerCase(Locale.ROOT))));
        answers.removeAll(memory.answers(edit.team().id()));
        if (!answers.isEmpty()) {
            answers.forEach(answer -> memory.remember(edit.team().id(), answer));
            edit.record(
                    "remember_answers",
                    Map.of(),
                    answers.stream()
                            .collect(Collectors.toMap(
                                    it -> (it.option() + " " + it.subject()).strip(), FileMemory.Answer::value)));
        }
    }
}
