package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.ANNOUNCED;
import static dev.dutybot.persistence.jooq.Tables.DESTINATION;
import static dev.dutybot.persistence.jooq.Tables.OUTGOING_NOTICE;

import dev.dutybot.core.outgoing.Addresses;
import dev.dutybot.core.outgoing.Announced;
import dev.dutybot.core.outgoing.Destination;
import dev.dutybot.core.outgoing.Destinations;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

final class StoredDestinations implements Destinations {
    /** Between the parts of a slot. No name holds a line break. */
    private static final String GAP = "\n";

    private final DSLContext sql;

    StoredDestinations(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public Destination add(TeamId team, Addresses.Address address, Destination.Format format, @Nullable String secret) {
        long id = sql.insertInto(
                        DESTINATION,
                        DESTINATION.TEAM_ID,
                        DESTINATION.ADDRESS,
                        DESTINATION.LABEL,
                        DESTINATION.FORMAT,
                        DESTINATION.SECRET)
                .values(team.value(), address.whole(), address.label(), format.code(), secret)
                .returning(DESTINATION.ID)
                .fetchSingle()
                .getId();
        return new Destination(id, address, format, secret, 0, null, null);
    }

    @Override
    public List<Destination> of(TeamId team) {
        return where(DESTINATION.TEAM_ID.eq(team.value()));
    }

    List<Destination> where(Condition condition) {
        var waiting = DSL.field(
                DSL.selectCount().from(OUTGOING_NOTICE).where(OUTGOING_NOTICE.DESTINATION_ID.eq(DESTINATION.ID)));
        return sql.select(DESTINATION.fields())
                .select(waiting)
                .from(DESTINATION)
                .where(condition)
                .orderBy(DESTINATION.ID)
                .fetch(found -> {
                    var row = found.into(DESTINATION);
                    return new Destination(
                            row.getId(),
                            new Addresses.Address(row.getAddress(), row.getLabel()),
                            Destination.Format.of(row.getFormat()),
                            row.getSecret(),
                            found.get(waiting),
                            row.getDeliveredAt(),
                            row.getFailedAt() == null
                                    ? null
                                    : new Destination.Failure(row.getFailedAt(), row.getLastError()));
                });
    }

    @Override
    public void remove(TeamId team, long id) {
        sql.deleteFrom(DESTINATION)
                .where(DESTINATION.TEAM_ID.eq(team.value()), DESTINATION.ID.eq(id))
                .execute();
    }

    @Override
    public Optional<Announced> announced(TeamId team) {
        return sql.fetchOptional(ANNOUNCED, ANNOUNCED.TEAM_ID.eq(team.value()))
                .map(row -> new Announced(
                        row.getAt(),
                        Stream.of(row.getSlots()).map(StoredDestinations::slot).toList()));
    }

    @Override
    public void setAnnounced(TeamId team, Announced announced) {
        sql.insertInto(ANNOUNCED, ANNOUNCED.TEAM_ID, ANNOUNCED.AT, ANNOUNCED.SLOTS)
                .values(
                        team.value(),
                        announced.at(),
                        announced.slots().stream().map(StoredDestinations::text).toArray(String[]::new))
                .onConflict(ANNOUNCED.TEAM_ID)
                .doUpdate()
                .setAllToExcluded()
                .execute();
    }

    private static String text(Announced.Slot slot) {
        return Stream.<Object>of(
                        slot.rotaId().value(),
                        slot.rota(),
                        slot.personId().value(),
                        slot.person(),
                        slot.date(),
                        slot.start(),
                        slot.endExclusive())
                .map(String::valueOf)
                .collect(Collectors.joining(GAP));
    }

    private static Announced.Slot slot(String text) {
        String[] parts = text.split(GAP, -1);
        return new Announced.Slot(
                new RotaId(Long.parseLong(parts[0])),
                parts[1],
                new PersonId(Long.parseLong(parts[2])),
                parts[3],
                LocalDate.parse(parts[4]),
                Instant.parse(parts[5]),
                Instant.parse(parts[6]));
    }
}
