package dev.dutybot.app.faults;

import dev.dutybot.app.simulator.BotAction;
import dev.dutybot.app.simulator.RefusedCall;
import dev.dutybot.app.simulator.ShownMessage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Tells the messages that came twice from the rest, and demands a cause for each. */
final class Repeats {
    private final List<BotAction> distinct = new ArrayList<>();
    private int afterCrash;
    private int afterTimeOut;

    /** From just before the signal until the process was gone, by {@link System#nanoTime}. */
    record Crash(long from, long to) {
        /** A call that the process had written may reach the simulator's journal a little after its death. */
        boolean cameBetween(BotAction first, BotAction second) {
            return first.nanoTime() < to + Duration.ofSeconds(2).toNanos() && from < second.nanoTime();
        }
    }

    /** A crash excuses one repeat in each chat, and an unanswered send excuses one in its own. */
    void add(List<BotAction> actions, List<RefusedCall> refusals, Optional<Crash> crash) {
        List<Long> unanswered = new ArrayList<>(refusals.stream()
                .filter(it -> it.code() == 0 && it.method().equals("sendMessage"))
                .map(RefusedCall::chatId)
                .toList());
        Set<Long> excusedByCrash = new HashSet<>();
        Map<Long, BotAction> last = new HashMap<>();
        for (BotAction action : actions) {
            if (action.type() != BotAction.Type.SENT) {
                continue;
            }
            Long chat = action.chatId();
            BotAction before = last.put(chat, action);
            if (before == null || !isSame(before.message(), action.message())) {
                distinct.add(action);
            } else if (crash.filter(it -> it.cameBetween(before, action)).isPresent() && excusedByCrash.add(chat)) {
                afterCrash++;
            } else if (unanswered.remove(chat)) {
                afterTimeOut++;
            } else {
                throw new AssertionError("No crash or time-out explains the repeat of " + action);
            }
        }
    }

    /** What was sent to the chat, without the repeats. */
    List<String> sentTo(long chat) {
        return distinct.stream()
                .filter(it -> it.chatId() == chat)
                .map(BotAction::text)
                .toList();
    }

    int afterCrash() {
        return afterCrash;
    }

    int afterTimeOut() {
        return afterTimeOut;
    }

    @Override
    public String toString() {
        return distinct.size() + " messages, " + afterCrash + " repeats after a crash and " + afterTimeOut
                + " after a time-out";
    }

    // Buttons carry random keys, so a message that was written twice is not taken for one that was sent twice.
    private static boolean isSame(ShownMessage one, ShownMessage other) {
        return one.html().equals(other.html()) && one.buttons().equals(other.buttons());
    }
}
