package dev.dutybot.persistence;

import dev.dutybot.core.team.TeamId;
import java.time.ZoneId;
import java.util.Collection;
import java.util.function.ToLongFunction;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Conversions between core's values and PostgreSQL's that several stores need. */
final class Columns {
    private Columns() {}

    /** One array parameter, however many values there are. */
    static <T> Condition among(Field<Long> column, Collection<T> values, ToLongFunction<T> id) {
        return column.eq(DSL.any(ids(values, id)));
    }

    static <T> Long[] ids(Collection<T> values, ToLongFunction<T> id) {
        return values.stream().mapToLong(id).boxed().toArray(Long[]::new);
    }

    static @Nullable ZoneId zone(@Nullable String id) {
        return id == null ? null : ZoneId.of(id);
    }

    static @Nullable String zoneId(@Nullable ZoneId zone) {
        return zone == null ? null : zone.getId();
    }

    /** PostgreSQL's text cannot hold a NUL. */
    static String[] texts(Collection<String> values) {
        return values.stream().map(it -> it.replace('\0', ' ')).toArray(String[]::new);
    }

    static @Nullable TeamId team(@Nullable Long id) {
        return id == null ? null : new TeamId(id);
    }

    static @Nullable Long teamId(@Nullable TeamId team) {
        return team == null ? null : team.value();
    }
}
