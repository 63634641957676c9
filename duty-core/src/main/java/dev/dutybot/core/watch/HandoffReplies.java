package dev.dutybot.core.watch;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.OnDuty;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.roster.Stretch;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.util.Map;

/** What people do at a handover: the incoming one confirms, and the outgoing one leaves a note. */
public final class HandoffReplies {
    public static final int MAX_NOTE = 3000;

    private final TeamEdits edits;
    private final Rosters rosters;
    private final WatchLog log;

    public HandoffReplies(TeamEdits edits, Rosters rosters, WatchLog log) {
        this.edits = edits;
        this.rosters = rosters;
        this.log = log;
    }

    /** Confirms the stretch that the account is on now. */
    public Stretch confirm(AccountId account, TeamId team, RotaId rota) {
        return edits.call(new Actor.User(account), team, Role.USER, edit -> {
            Stretch stretch = OnDuty.find(rosters, team, edit.now()).current().stream()
                    .filter(it -> it.rota().id().equals(rota)
                            && account.equals(it.person().account()))
                    .findFirst()
                    .orElseThrow(Refusal.NOT_ON_DUTY::with);
            String key = Handoffs.confirmed(stretch);
            if (!log.marks(team).containsKey(key)) {
                log.mark(team, key, edit.now());
                edit.record(
                        "confirm_handover",
                        Map.of(),
                        Map.of(
                                "person",
                                stretch.person().name(),
                                "rota",
                                stretch.rota().name()));
            }
            return stretch;
        });
    }

    /** The note goes to whoever is on duty in the rota once its author is not. */
    public void leaveNote(AccountId account, TeamId team, RotaId rota, String text) {
        edits.run(new Actor.User(account), team, Role.USER, edit -> {
            if (text.isBlank() || text.length() > MAX_NOTE) {
                throw Refusal.BAD_NOTE.with(MAX_NOTE);
            }
            Lineup lineup = rosters.lineup(team);
            Person author = lineup.personOf(account).orElseThrow(Refusal.NOT_ON_DUTY::with);
            Rota found = lineup.lines().stream()
                    .map(Lineup.Line::rota)
                    .filter(it -> it.id().equals(rota))
                    .findFirst()
                    .orElseThrow(Refusal.NOT_ON_DUTY::with);
            log.addNote(team, new WatchLog.Note(rota, author.id(), text.strip()));
            edit.record("leave_note", Map.of(), Map.of("person", author.name(), "rota", found.name()));
        });
    }
}
