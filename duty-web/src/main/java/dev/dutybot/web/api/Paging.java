package dev.dutybot.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.web.http.Query;
import dev.dutybot.web.http.Reply;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** A page of a list that runs from the highest id down. */
record Paging(long before, int limit) {
    static Paging of(Query query) {
        return new Paging(
                query.number("before", 1, Long.MAX_VALUE).orElse(Long.MAX_VALUE),
                query.number("limit", 1, 200).orElse(50L).intValue());
    }

    /** One more than is shown, which tells whether another page follows. */
    int toFetch() {
        return limit + 1;
    }

    <T> ObjectNode page(String field, List<T> found, ToLongFunction<T> id, Function<T, ObjectNode> json) {
        List<T> page = found.subList(0, Math.min(limit, found.size()));
        ObjectNode body = Reply.object()
                .put("next_before", found.size() > limit ? Long.valueOf(id.applyAsLong(page.getLast())) : null);
        body.set(field, Reply.array(page, json::apply));
        return body;
    }
}
