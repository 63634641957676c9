package dev.dutybot.app.faults;

import java.io.IOException;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** The machine's clock plus an offset, which several processes share through a mapped file. */
final class SharedClock extends Clock {
    private final MappedByteBuffer offset;

    SharedClock(Path file) throws IOException {
        try (FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            offset = channel.map(FileChannel.MapMode.READ_WRITE, 0, Long.BYTES);
        }
    }

    synchronized void set(Instant instant) {
        offset.putLong(0, instant.toEpochMilli() - System.currentTimeMillis());
    }

    @Override
    public synchronized Instant instant() {
        return Instant.ofEpochMilli(System.currentTimeMillis() + offset.getLong(0));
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
