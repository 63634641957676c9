package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.DESTINATION;
import static dev.dutybot.persistence.jooq.Tables.OUTGOING_NOTICE;
import static dev.dutybot.persistence.jooq.Tables.OUTGOING_TASKS;

import dev.dutybot.core.outgoing.Destination;
import dev.dutybot.core.outgoing.NoticeQueue;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.Optional;
import org.jooq.DSLContext;

/** Adding and removing take turns on the destination's row, so its oldest notice always has a timer. */
final class StoredNoticeQueue implements NoticeQueue {
    static final String TASK = "notice";

    private final DSLContext sql;

    StoredNoticeQueue(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public void add(TeamId team, long destination, String eventId, String body, Instant now) {
        lock(destination);
        sql.insertInto(OUTGOING_NOTICE)
                .set(OUTGOING_NOTICE.TEAM_ID, team.value())
                .set(OUTGOING_NOTICE.DESTINATION_ID, destination)
                .set(OUTGOING_NOTICE.EVENT_ID, eventId)
                .set(OUTGOING_NOTICE.BODY, body)
                .set(OUTGOING_NOTICE.QUEUED_AT, now)
                .execute();
        oldest(destination).ifPresent(id -> OutgoingRunner.start(sql, TASK, id));
    }

    @Override
    public void hurry(long destination) {
        oldest(destination)
                .ifPresent(id -> sql.update(OUTGOING_TASKS)
                        .set(OUTGOING_TASKS.EXECUTION_TIME, Instant.EPOCH)
                        .where(
                                OUTGOING_TASKS.TASK_NAME.eq(TASK),
                                OUTGOING_TASKS.TASK_INSTANCE.eq(id.toString()),
                                OUTGOING_TASKS.PICKED.isFalse())
                        .execute());
    }

    @Override
    public Optional<Waiting> find(long id) {
        return sql.fetchOptional(OUTGOING_NOTICE, OUTGOING_NOTICE.ID.eq(id))
                .flatMap(row -> new StoredDestinations(sql)
                        .where(DESTINATION.ID.eq(row.getDestinationId())).stream()
                                .findFirst()
                                .map(to -> new Waiting(
                                        id,
                                        new TeamId(row.getTeamId()),
                                        to,
                                        row.getEventId(),
                                        row.getBody(),
                                        row.getQueuedAt(),
                                        row.getAttempts())));
    }

    @Override
    public void delivered(Waiting notice, Instant at) {
        sql.update(DESTINATION)
                .set(DESTINATION.DELIVERED_AT, at)
                .setNull(DESTINATION.FAILED_AT)
                .setNull(DESTINATION.LAST_ERROR)
                .where(DESTINATION.ID.eq(notice.to().id()))
                .execute();
    }

    @Override
    public void failed(Waiting notice, Destination.Failure failure) {
        sql.update(DESTINATION)
                .set(DESTINATION.FAILED_AT, failure.at())
                .set(DESTINATION.LAST_ERROR, failure.cause())
                .where(DESTINATION.ID.eq(notice.to().id()))
                .execute();
        sql.update(OUTGOING_NOTICE)
                .set(OUTGOING_NOTICE.ATTEMPTS, OUTGOING_NOTICE.ATTEMPTS.plus(1))
                .where(OUTGOING_NOTICE.ID.eq(notice.id()))
                .execute();
    }

    @Override
    public void remove(Waiting notice) {
        lock(notice.to().id());
        sql.deleteFrom(OUTGOING_NOTICE)
                .where(OUTGOING_NOTICE.ID.eq(notice.id()))
                .execute();
        oldest(notice.to().id()).ifPresent(id -> OutgoingRunner.start(sql, TASK, id));
    }

    @Override
    public void clear(TeamId team) {
        sql.deleteFrom(OUTGOING_NOTICE)
                .where(OUTGOING_NOTICE.TEAM_ID.eq(team.value()))
                .execute();
    }

    private void lock(long destination) {
        sql.selectOne()
                .from(DESTINATION)
                .where(DESTINATION.ID.eq(destination))
                .forUpdate()
                .execute();
    }

    private Optional<Long> oldest(long destination) {
        return sql.select(OUTGOING_NOTICE.ID)
                .from(OUTGOING_NOTICE)
                .where(OUTGOING_NOTICE.DESTINATION_ID.eq(destination))
                .orderBy(OUTGOING_NOTICE.ID)
                .limit(1)
                .fetchOptional(OUTGOING_NOTICE.ID);
    }
}
