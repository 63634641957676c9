package dev.dutybot.app.bench;

import dev.dutybot.app.wiring.Installation;
import java.util.List;

/** One measurement, given an empty installation in a JVM of its own. */
interface Benchmark {
    List<Figure> measure(Installation duty) throws Exception;

    /** A result, and the most that it may be. */
    record Figure(String name, double value, double target, String unit) {
        boolean isMet() {
            return value <= target;
        }
    }
}
