package dev.dutybot.core.watch;

/** One concern of the {@link Watch}. It compares what should have happened by now with what has, and catches up. */
public interface Watcher {
    void look(Scene scene);

    default boolean looksWhileSuspended() {
        return false;
    }
}
