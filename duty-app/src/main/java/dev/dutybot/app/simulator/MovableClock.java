package dev.dutybot.app.simulator;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicReference;

/** A clock that ticks like any other, and can be put forward. */
public final class MovableClock extends Clock {
    private final AtomicReference<Instant> atNanoZero;

    public MovableClock(Instant start) {
        atNanoZero = new AtomicReference<>(start.minusNanos(System.nanoTime()));
    }

    /** Does nothing when that instant has passed. */
    public void moveTo(Instant instant) {
        Instant wanted = instant.minusNanos(System.nanoTime());
        atNanoZero.updateAndGet(present -> wanted.isAfter(present) ? wanted : present);
    }

    @Override
    public Instant instant() {
        return atNanoZero.get().plusNanos(System.nanoTime());
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        throw new UnsupportedOperationException("Zones are passed beside the clock, not in it");
    }
}
