package dev.dutybot.web.http;

import dev.dutybot.core.team.TeamId;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Lines up a team's heavy requests before they read a body or take a connection, which all teams draw on. */
final class TeamTurns {
    private final Map<TeamId, Semaphore> turns = new ConcurrentHashMap<>();

    Reply take(TeamId team, Supplier<Reply> work) {
        Semaphore turn = turns.computeIfAbsent(team, id -> new Semaphore(1, true));
        turn.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            turn.release();
        }
    }
}
