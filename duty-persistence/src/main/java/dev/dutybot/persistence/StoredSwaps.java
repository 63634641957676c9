package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.SWAP;
import static dev.dutybot.persistence.jooq.Tables.SWAP_PIECE;

import dev.dutybot.core.cover.Swap;
import dev.dutybot.core.cover.Swaps;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.persistence.jooq.tables.records.SwapPieceRecord;
import dev.dutybot.persistence.jooq.tables.records.SwapRecord;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

final class StoredSwaps implements Swaps {
    private static final Condition PENDING = SWAP.STATE.in(Swap.State.OPEN.code(), Swap.State.AWAITING_APPROVAL.code());

    private final DSLContext sql;

    StoredSwaps(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public long open(TeamId team, PersonId asker, @Nullable PersonId colleague) {
        return sql.insertInto(SWAP, SWAP.TEAM_ID, SWAP.ASKER_ID, SWAP.COLLEAGUE_ID)
                .values(team.value(), asker.value(), colleague == null ? null : colleague.value())
                .returningResult(SWAP.ID)
                .fetchSingle()
                .value1();
    }

    @Override
    public void save(TeamId team, Swap swap) {
        sql.update(SWAP)
                .set(SWAP.STATE, swap.state().code())
                .set(SWAP.TAKER_ID, swap.taker() == null ? null : swap.taker().value())
                .set(
                        SWAP.MOVED_BY,
                        swap.movedBy() == null ? null : swap.movedBy().value())
                .where(SWAP.TEAM_ID.eq(team.value()), SWAP.ID.eq(swap.id()))
                .execute();
        sql.deleteFrom(SWAP_PIECE)
                .where(SWAP_PIECE.TEAM_ID.eq(team.value()), SWAP_PIECE.SWAP_ID.eq(swap.id()))
                .execute();
        List<SwapPieceRecord> rows = new ArrayList<>();
        for (boolean returned : List.of(false, true)) {
            (returned ? swap.returned() : swap.given())
                    .forEach(it -> rows.add(new SwapPieceRecord(
                            team.value(),
                            swap.id(),
                            returned,
                            it.duty(),
                            it.rota().value(),
                            it.day(),
                            it.start(),
                            it.endExclusive(),
                            it.cover())));
        }
        sql.batchInsert(rows).execute();
    }

    @Override
    public Optional<Swap> find(TeamId team, long id) {
        return where(team, SWAP.ID.eq(id)).keySet().stream().findFirst();
    }

    @Override
    public List<Swap> current(TeamId team, LocalDate from) {
        Condition ahead = DSL.exists(
                DSL.selectOne().from(SWAP_PIECE).where(SWAP_PIECE.SWAP_ID.eq(SWAP.ID), SWAP_PIECE.DAY.ge(from)));
        return List.copyOf(where(
                        team,
                        PENDING.or(SWAP.STATE.eq(Swap.State.ACCEPTED.code()).and(ahead)))
                .keySet());
    }

    List<Swap> after(TeamId team, long id, int limit) {
        var page = DSL.select(SWAP.ID)
                .from(SWAP)
                .where(SWAP.TEAM_ID.eq(team.value()), SWAP.ID.gt(id))
                .orderBy(SWAP.ID)
                .limit(limit);
        return List.copyOf(where(team, SWAP.ID.in(page)).keySet());
    }

    @Override
    public Map<Swap, Told> watched(TeamId team) {
        return where(team, PENDING.or(SWAP.STATE.ne(SWAP.TOLD_STATE)));
    }

    @Override
    public void setTold(TeamId team, long id, Told told) {
        sql.update(SWAP)
                .set(SWAP.TOLD_STATE, told.state().code())
                .set(SWAP.OFFERED_TO, Columns.ids(told.offered(), AccountId::value))
                .where(SWAP.TEAM_ID.eq(team.value()), SWAP.ID.eq(id))
                .execute();
    }

    /** One query, so that a reader without the team's lock never sees a request with another state's pieces. */
    private Map<Swap, Told> where(TeamId team, Condition condition) {
        Map<Swap, Told> found = new LinkedHashMap<>();
        sql.select()
                .from(SWAP)
                .join(SWAP_PIECE)
                .on(SWAP_PIECE.SWAP_ID.eq(SWAP.ID))
                .where(SWAP.TEAM_ID.eq(team.value()), condition)
                .orderBy(SWAP.ID, SWAP_PIECE.STARTS_AT)
                .fetchGroups(SWAP.ID)
                .values()
                .forEach(rows -> {
                    SwapRecord row = rows.getFirst().into(SWAP);
                    found.put(
                            swap(row, rows.into(SWAP_PIECE)),
                            new Told(
                                    state(row.getToldState()),
                                    Stream.of(row.getOfferedTo())
                                            .map(AccountId::new)
                                            .collect(Collectors.toSet())));
                });
        return found;
    }

    private static Swap swap(SwapRecord row, List<SwapPieceRecord> pieces) {
        return new Swap(
                row.getId(),
                state(row.getState()),
                new PersonId(row.getAskerId()),
                row.getColleagueId() == null ? null : new PersonId(row.getColleagueId()),
                row.getTakerId() == null ? null : new PersonId(row.getTakerId()),
                side(pieces, false),
                side(pieces, true),
                row.getMovedBy() == null ? null : new AccountId(row.getMovedBy()));
    }

    private static List<Swap.Piece> side(List<SwapPieceRecord> pieces, boolean returned) {
        return pieces.stream()
                .filter(it -> it.getReturned() == returned)
                .map(it -> new Swap.Piece(
                        it.getDutyId(),
                        new RotaId(it.getRotaId()),
                        it.getDay(),
                        it.getStartsAt(),
                        it.getEndsAt(),
                        it.getCoverId()))
                .toList();
    }

    private static Swap.State state(String code) {
        return Swap.State.valueOf(code.toUpperCase(Locale.ROOT));
    }
}
