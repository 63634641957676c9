package dev.dutybot.app.bench;

import dev.dutybot.app.wiring.Installation;
import java.util.List;

/** One measurement, given an empty installation in a JVM of its own. */
interface Benchmark {
    List<Figure> measure(Installation duty) throws Exception;

    /** A result, and the most that it may be, or else the least. */
    record Figure(String name, double value, double target, String unit, boolean floor) {
        Figure(String name, double value, double target, String unit) {
            this(name, value, target, unit, false);
        }

        static Figure atLeast(String name, double value, double target, String unit) {
            return new Figure(name, value, target, unit, true);
        }

        boolean isMet() {
            return floor ? value >= target : value <= target;
        }
    }
}
