package dev.dutybot.core.importing;

import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.RosterViews;
import dev.dutybot.core.schedule.Inspection;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;

/** A file's way into a team: read with the team's earlier answers, imported, and its own answers kept for next time. */
public final class Intake {
    private static final String JSON = "duty-schedule";

    private final ScheduleFiles files;
    private final Imports imports;
    private final EarlierAnswers earlier;
    private final RosterViews views;
    private final HandleLinks handles;
    private final TeamEdits edits;
    private final Access access;

    public Intake(
            ScheduleFiles files,
            Imports imports,
            FileMemory memory,
            RosterViews views,
            HandleLinks handles,
            TeamEdits edits,
            Access access) {
        this.files = files;
        this.imports = imports;
        this.earlier = new EarlierAnswers(memory);
        this.views = views;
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
        ReadOptions options = given.withToday(
                        access.require(actor, team, Role.ADMIN).dayOf(now))
                .withKnownPeople(views.lineup(actor, team).people().values().stream()
                        .filter(person -> !person.removed())
                        .map(Person::name)
                        .toList());
        return files.read(file, afresh ? options : earlier.addTo(options, team));
    }

    /** The given options, and what the team has answered about earlier files. */
    public ReadOptions withEarlierAnswers(Actor actor, TeamId team, ReadOptions given) {
        access.require(actor, team, Role.ADMIN);
        return earlier.addTo(given, team);
    }

    public MissingTimes missingTimes(Actor actor, TeamId team, ImportRequest request) {
        return imports.missingTimes(actor, team, request);
    }

    public ImportSummary preview(Actor actor, TeamId team, ImportRequest request) {
        return imports.preview(actor, team, request);
    }

    /**
     * Imports a file and remembers its answers.
     *
     * @param given the options that the admin gave for this file
     * @param inspection how it was read, which the import confirms
     */
    public ImportSummary apply(
            Actor actor, TeamId team, ImportRequest request, ReadOptions given, Inspection inspection) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            ImportSummary summary = imports.apply(actor, team, request);
            if (needsPreview(request.schedule())) {
                earlier.remember(edit, given, inspection);
            }
            handles.note(actor, team, request.schedule().handles());
            return summary;
        });
    }
}
