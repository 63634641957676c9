package dev.dutybot.app.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The faults that are still to happen. */
final class Faults {
    private record Planned(String method, Fault fault) {}

    private final List<Planned> planned = new ArrayList<>();

    synchronized void add(String method, Fault fault) {
        planned.add(new Planned(method, fault));
    }

    synchronized Optional<Fault> take(String method, long chatId) {
        for (int i = 0; i < planned.size(); i++) {
            Fault fault = planned.get(i).fault();
            if (planned.get(i).method().equalsIgnoreCase(method) && (fault.chatId == 0 || fault.chatId == chatId)) {
                if (fault.calls == 1) {
                    planned.remove(i);
                } else {
                    planned.set(i, new Planned(method, fault.times(fault.calls - 1)));
                }
                return Optional.of(fault);
            }
        }
        return Optional.empty();
    }

    synchronized long pending() {
        return planned.stream().mapToLong(entry -> entry.fault().calls).sum();
    }

    synchronized void clear() {
        planned.clear();
    }
}
