package dev.dutybot.core.cover;

import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the use cases of cover share: the stores, the reader's view of a request, and the record of a move. */
public final class SwapDesk {
    final TeamEdits edits;
    final Access access;
    final Rosters rosters;
    final Covers covers;
    final Swaps swaps;

    public SwapDesk(TeamEdits edits, Access access, Rosters rosters, Covers covers, Swaps swaps) {
        this.edits = edits;
        this.access = access;
        this.rosters = rosters;
        this.covers = covers;
        this.swaps = swaps;
    }

    TimeAhead ahead(TeamId team, Instant now) {
        return new TimeAhead(rosters, covers, team, now);
    }

    boolean isReachable(TeamId team, Person person) {
        return person.account() != null
                && access.role(new Actor.User(person.account()), team).isPresent();
    }

    Function<Swap, SwapCard> reader(Actor actor, TeamId team) {
        Lineup lineup = rosters.lineup(team);
        PersonId person = lineup.personOf(actor).map(Person::id).orElse(null);
        boolean admin = access.role(actor, team).equals(Optional.of(Role.ADMIN));
        return swap -> SwapCard.of(swap, lineup, person, admin);
    }

    void record(TeamEdits.Edit edit, String action, @Nullable Swap before, Swap after) {
        swaps.save(edit.team().id(), after);
        Lineup lineup = rosters.lineup(edit.team().id());
        edit.record(action, before == null ? Map.of() : describe(before, lineup), describe(after, lineup));
    }

    private static Map<String, String> describe(Swap swap, Lineup lineup) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("state", swap.state().code());
        fields.put("person", lineup.person(swap.asker()).name());
        PersonId other = swap.taker() == null ? swap.colleague() : swap.taker();
        if (other != null) {
            fields.put("colleague", lineup.person(other).name());
        }
        describe(fields, "", SwapCard.spans(swap.given(), lineup));
        describe(fields, "return_", SwapCard.spans(swap.returned(), lineup));
        return fields;
    }

    private static void describe(Map<String, String> fields, String prefix, List<SwapCard.Span> spans) {
        if (!spans.isEmpty()) {
            Rota rota = spans.get(0).rota();
            fields.put(prefix + "rota", rota == null ? "" : rota.name());
            fields.put(prefix + "start", spans.get(0).start().toString());
            fields.put(
                    prefix + "end", spans.get(spans.size() - 1).endExclusive().toString());
        }
    }
}
