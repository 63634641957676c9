package dev.dutybot.core.outgoing;

import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.roster.Stretch;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.watch.Scene;
import dev.dutybot.core.watch.Watcher;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells a team's destinations how the roster, and who is on duty, differ from what they last heard. */
public record Announcer(Rosters rosters, Destinations destinations, Dispatch dispatch) implements Watcher {
    @Override
    public void look(Scene scene) {
        TeamId team = scene.team().id();
        List<Destination> all = destinations.of(team);
        if (all.isEmpty()) {
            return;
        }
        for (Stretch stretch : scene.stretches()) {
            scene.lookAgainAt(stretch.start());
            scene.lookAgainAt(stretch.endExclusive());
        }
        Announced after = Announced.read(rosters, team, scene.now());
        List<Event> events = events(destinations.announced(team).orElseThrow(), after);
        events.forEach(event -> dispatch.announce(scene.team(), all, scene.now(), event));
        if (!events.isEmpty() || scene.teamChanged()) {
            destinations.setAnnounced(team, after);
        }
    }

    private static List<Event> events(Announced before, Announced after) {
        List<Event> events = new ArrayList<>();
        List<Announced.Slot> removed = before.without(after, after.at());
        List<Announced.Slot> added = after.without(before, after.at());
        if (!removed.isEmpty() || !added.isEmpty()) {
            events.add(new Event.RosterChanged(removed, added));
        }
        Map<RotaId, String> rotas = new LinkedHashMap<>();
        Stream.concat(before.slots().stream(), after.slots().stream()).forEach(it -> rotas.put(it.rotaId(), it.rota()));
        rotas.forEach((rota, name) -> {
            if (!people(before.onDuty(rota)).equals(people(after.onDuty(rota)))) {
                events.add(new Event.HandedOver(name, before.onDuty(rota), after.onDuty(rota)));
            }
        });
        return events;
    }

    private static Set<PersonId> people(List<Announced.Slot> slots) {
        return slots.stream().map(Announced.Slot::personId).collect(Collectors.toSet());
    }
}
