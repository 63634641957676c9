package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.TEAM_GROUP;

import dev.dutybot.core.groups.Group;
import dev.dutybot.core.groups.Groups;
import dev.dutybot.core.groups.Pin;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.persistence.jooq.tables.records.TeamGroupRecord;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jooq.DSLContext;

final class StoredGroups implements Groups {
    private final DSLContext sql;

    StoredGroups(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public Optional<Group> find(long chat) {
        return sql.fetchOptional(TEAM_GROUP, TEAM_GROUP.CHAT_ID.eq(chat)).map(StoredGroups::group);
    }

    @Override
    public Optional<Group> lock(long chat) {
        return sql.selectFrom(TEAM_GROUP)
                .where(TEAM_GROUP.CHAT_ID.eq(chat))
                .forUpdate()
                .fetchOptional(StoredGroups::group);
    }

    @Override
    public List<Group> lockAll(TeamId team) {
        return sql.selectFrom(TEAM_GROUP)
                .where(TEAM_GROUP.TEAM_ID.eq(team.value()))
                .orderBy(TEAM_GROUP.CHAT_ID)
                .forUpdate()
                .fetch(StoredGroups::group);
    }

    @Override
    public List<Group> of(TeamId team) {
        return sql.fetch(TEAM_GROUP, TEAM_GROUP.TEAM_ID.eq(team.value())).map(StoredGroups::group);
    }

    @Override
    public void save(Group group) {
        Pin pin = group.pin();
        TeamGroupRecord row = new TeamGroupRecord(
                group.chat(),
                group.team().value(),
                group.topic(),
                group.title(),
                group.connectedBy() == null ? null : group.connectedBy().value(),
                group.warned(),
                pin.message(),
                pin.text(),
                pin.nextHandover(),
                pin.hold().name().toLowerCase(Locale.ROOT),
                pin.stale());
        sql.insertInto(TEAM_GROUP)
                .set(row)
                .onConflict(TEAM_GROUP.CHAT_ID)
                .doUpdate()
                .setAllToExcluded()
                .execute();
    }

    @Override
    public void remove(long chat) {
        sql.deleteFrom(TEAM_GROUP).where(TEAM_GROUP.CHAT_ID.eq(chat)).execute();
    }

    private static Group group(TeamGroupRecord row) {
        return new Group(
                row.getChatId(),
                new TeamId(row.getTeamId()),
                row.getTopic(),
                row.getTitle(),
                row.getConnectedBy() == null ? null : new AccountId(row.getConnectedBy()),
                row.getWarned(),
                new Pin(
                        row.getPinMessage(),
                        row.getPinText(),
                        row.getPinNextHandover(),
                        Pin.Hold.valueOf(row.getPinHold().toUpperCase(Locale.ROOT)),
                        row.getStaleMessage()));
    }

    @Override
    public List<Group> all() {
        return sql.selectFrom(TEAM_GROUP)
                .orderBy(TEAM_GROUP.TEAM_ID, TEAM_GROUP.TITLE)
                .fetch(StoredGroups::group);
    }
}
